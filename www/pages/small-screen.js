import { isFramed } from "../lib/frame.js";
import { isStacked } from "../lib/screen.js";

/** In pixels, between the screen's edge and what stands at it. */
const MARGIN = 4;

/**
 * On a phone the picture first shares the screen with the form. Once the run is under way, the form scrolls away and
 * the picture takes its room.
 * @param {{ form: HTMLElement, theatre: HTMLElement, controls: HTMLElement }} parts
 * @param {import("../player/playback.js").Playback & { error?: unknown }} player
 * @param {AbortSignal} signal
 * @returns {() => void} To be called when a link has been opened.
 */
export function shareSmallScreen({ form, theatre, controls }, player, signal) {
  const remarks = form.querySelector(".remarks") ?? theatre;
  const topOf = (/** @type {Element} */ part) => part.getBoundingClientRect().top;
  /** What stands at the top of the screen, once the form has gone. @type {Element | undefined} */
  let first;
  function measure() {
    const above = topOf(theatre) + (first ? MARGIN - topOf(first) : scrollY);
    theatre.style.setProperty("--taken", `${Math.ceil(above) + controls.offsetHeight + MARGIN}px`);
  }
  /**
   * @param {Element} part
   * @param {boolean} mayGoBack A step does not scroll up, since the reader may be following the pseudocode.
   */
  function startScreenAt(part, mayGoBack = false) {
    const isTyping = document.activeElement?.matches(".field :is(input, textarea)");
    // In a frame, scrolling would move the host's page too.
    if (!isStacked.matches || isTyping || isFramed) return;
    if (first !== part) {
      first = part;
      measure();
    }
    if (mayGoBack || topOf(part) > 2 * MARGIN) scrollBy(0, topOf(part) - MARGIN);
  }
  // Not at once: changing sizes from within an observer is reported as an error.
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  for (const part of [form, controls]) observer.observe(part);
  signal.addEventListener("abort", () => observer.disconnect());
  // After the other parts have changed, so that the browser lays the page out only once.
  player.listen((change) => change === "step" && queueMicrotask(() => startScreenAt(theatre)));

  // An error is shown in the form, which must then stay in view.
  const isUnderWay = () => player.trace.position > 0 && !player.error;
  // A run can also be driven by the buttons among the remarks, which then stay in reach.
  remarks.addEventListener("click", () => isUnderWay() && startScreenAt(remarks));
  return () => {
    measure();
    if (isUnderWay()) startScreenAt(theatre, true);
  };
}
