import { isStacked } from "../lib/screen.js";

/**
 * On a phone the picture first shares the screen with the form. Once the run is under way, the form scrolls away and
 * the picture takes its room.
 * @param {{ form: HTMLElement, theatre: HTMLElement, controls: HTMLElement }} parts
 * @param {import("../player/player.js").Player} player
 * @param {AbortSignal} signal
 * @returns {() => void} To be called when a link has been opened.
 */
export function shareSmallScreen({ form, theatre, controls }, player, signal) {
  let isUnderWay = false;
  function measure() {
    const above = isUnderWay ? 4 : theatre.getBoundingClientRect().top + scrollY;
    theatre.style.setProperty("--taken", `${Math.ceil(above) + controls.offsetHeight + 4}px`);
  }
  function giveScreenToPicture() {
    const isTyping = document.activeElement?.matches(".field :is(input, textarea)");
    // In a frame, scrolling would move the host's page too.
    if (!isStacked.matches || isTyping || window !== window.top) return;
    if (!isUnderWay) {
      isUnderWay = true;
      measure();
    }
    if (theatre.getBoundingClientRect().top > 8) scrollBy(0, theatre.getBoundingClientRect().top - 4);
  }
  // Not at once: changing sizes from within an observer is reported as an error.
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  for (const part of [form, controls]) observer.observe(part);
  signal.addEventListener("abort", () => observer.disconnect());
  player.listen((change) => change === "step" && giveScreenToPicture());
  return () => {
    measure();
    // An error is shown in the form, which must then stay in view.
    if (player.trace.position > 0 && !player.error) giveScreenToPicture();
  };
}
