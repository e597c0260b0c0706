/** Must match the rule in style/lesson.css that stacks the page. */
const isStacked = matchMedia("(width < 860px), (height < 480px)");

/**
 * On a phone the picture first shares the screen with the form. Once the reader steps, the form scrolls away and the
 * picture takes its room.
 * @param {HTMLElement} theatre
 * @param {HTMLElement} form
 * @param {import("../player/player.js").Player} player
 * @param {AbortSignal} signal
 */
export function shareSmallScreen(theatre, form, player, signal) {
  let isStepping = false;
  const measure = () =>
    theatre.style.setProperty("--above", `${isStepping ? 6 : theatre.getBoundingClientRect().top + scrollY}px`);
  // Not at once: changing sizes from within an observer is reported as an error.
  const observer = new ResizeObserver(() => requestAnimationFrame(measure));
  observer.observe(form);
  signal.addEventListener("abort", () => observer.disconnect());
  player.listen((change) => {
    const isTyping = document.activeElement?.matches(".field :is(input, textarea)");
    if (change !== "step" || !isStacked.matches || isTyping || window !== window.top) return;
    if (!isStepping) {
      isStepping = true;
      measure();
    }
    if (theatre.getBoundingClientRect().top > 8) scrollBy(0, theatre.getBoundingClientRect().top - 4);
  });
  return measure;
}
