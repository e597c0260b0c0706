import { button, fill, h, svg } from "../lib/dom.js";
import { clamp, grouped } from "../lib/text.js";

const BINS = 1000;
const PAGE = 20;

/**
 * The genome as a bar with a tick for each occurrence, and their positions a page at a time.
 * @param {string} title
 * @param {number} length
 * @param {Int32Array} positions
 * @param {string} tone
 * @param {(index: number) => void} open
 */
export function genomeMap(title, length, positions, tone, open) {
  const bins = new Uint8Array(BINS);
  for (const position of positions) bins[Math.floor((position * BINS) / length)] = 1;
  const ticks = [...bins].map((marked, bin) => (marked ? `M${bin + 0.5} 0v1` : "")).join("");
  const bar = svg(
    "svg",
    { viewBox: `0 0 ${BINS} 1`, preserveAspectRatio: "none", "aria-hidden": "true", class: `tone-${tone}` },
    svg("path", { d: ticks }),
  );
  const list = h("div", { class: "row" });

  /** @param {number} wanted */
  function showFrom(wanted) {
    const first = clamp(wanted, 0, positions.length - PAGE);
    const entries = [...positions.subarray(first, first + PAGE)].map((position, at) =>
      button(String(position + 1), () => open(first + at)),
    );
    const [earlier, later] = [-PAGE, PAGE].map((by) =>
      button(
        by < 0 ? "‹" : "›",
        () => {
          showFrom(first + by);
          /** @type {HTMLElement} */ (by < 0 ? list.firstChild : list.lastChild).focus();
        },
        { "aria-label": by < 0 ? "Earlier occurrences" : "Later occurrences" },
      ),
    );
    fill(list, positions.length > PAGE ? [earlier, ...entries, later] : entries);
  }
  bar.addEventListener("click", (event) => {
    const { left, width } = bar.getBoundingClientRect();
    const from = ((event.clientX - left - 4) / width) * length;
    const index = positions.findIndex((position) => position >= from);
    if (index >= 0 && positions[index] < from + (8 * length) / width) open(index);
    else showFrom(index < 0 ? Infinity : index);
  });
  showFrom(0);
  return h(
    "div",
    { class: "map" },
    h("h3", {}, title),
    bar,
    h("div", { class: "ends muted" }, h("span", {}, "1"), h("span", {}, grouped(length))),
    list,
  );
}
