// Scrolling that stays within this page. The browser's own scrollIntoView also moves a platform's page around our frame.

/** @type {(start: number, end: number, from: number, to: number) => number} How far to scroll a stretch into a view. */
function shortest(start, end, from, to) {
  if (start < from) return start - from;
  return end > to ? Math.min(end - to, start - from) : 0;
}

/**
 * @param {Element | null | undefined} element
 * @param {{ toTop?: boolean }} options By default it moves as little as it can.
 */
export function bringIntoView(element, { toTop = false } = {}) {
  if (!element?.isConnected) return;
  for (let around = element.parentElement; around && around !== document.body; around = around.parentElement) {
    const style = getComputedStyle(around);
    if (!/auto|scroll/.test(style.overflow)) continue;
    const [own, view] = [element.getBoundingClientRect(), around.getBoundingClientRect()];
    const margin = Number.parseFloat(style.scrollPaddingTop) || 0;
    around.scrollBy(
      shortest(own.left, own.right, view.left + margin, view.right - margin),
      shortest(own.top, own.bottom, view.top + margin, view.bottom - margin),
    );
  }
  // A dialog does not move with the page.
  if (element.closest("dialog")) return;
  const { top, bottom } = element.getBoundingClientRect();
  const by = toTop ? top : shortest(top, bottom, 0, document.documentElement.clientHeight);
  scrollBy(0, by > 0 ? Math.ceil(by) : Math.floor(by));
}
