// A plot on a page, and on a slide.
import { h } from "../lib/dom.js";
import { clamp } from "../lib/text.js";
import { Painter } from "../views/painter.js";
import { drawPlot } from "./plot.js";

/** @import { Plot } from "./plot.js" */

/**
 * @param {Plot} plot
 * @param {AbortSignal} signal
 */
export function plotElement(plot, signal) {
  const painter = new Painter();
  const label = `${plot.title}: ${plot.yLabel}, against ${plot.xLabel}`;
  const element = h("div", { class: "plot", role: "img", "aria-label": label }, painter.svg);
  const observer = new ResizeObserver(([{ contentRect }]) =>
    // Not at once: changing a size from within its observer is reported as an error.
    requestAnimationFrame(() => {
      const { width, height } = contentRect;
      // The hall gives it a height, and shows it larger than it is drawn.
      const isInHall = element.closest("[data-view=present]") && height > 0;
      const drawn = isInHall ? drawPlot(plot, 900, (900 * height) / width) : drawPlot(plot, clamp(width, 340, 1000));
      painter.svg.style.maxWidth = isInHall ? "" : `${drawn.width}px`;
      painter.paint(drawn.shapes, drawn);
    }),
  );
  observer.observe(element);
  signal.addEventListener("abort", () => observer.disconnect());
  return element;
}

/**
 * @param {Plot} plot
 * @returns {import("../export/frames.js").Picture}
 */
export const plotPicture = (plot) => ({
  facts: "",
  sentence: [],
  draw: ({ width, height }) => ({ ...drawPlot(plot, width, height), isWhole: true, scale: 1 }),
});
