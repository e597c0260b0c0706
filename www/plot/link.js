// A plot in its link, with its measurements or its dots, so that it needs neither the genome nor the machine that made it.
import { formatLink } from "../state/link.js";

/** @import { Plot } from "./plot.js" */

/** Dots with `spans` need the second, since a copy of the site that knows only the first would misplace them. */
const [SQUARE, STRETCHED] = [1, 2];
const [MOST_SERIES, MOST_POINTS, LONGEST_LABEL, MOST_PIXELS, MOST_BASES] = [16, 1000, 200, 1000, 1e9];
/** A pixel's value, as the letter that starts a run of it. The run's length follows in base 36, unless it is 1. */
const PIXELS = "ABCD";

/** @param {Uint8Array} pixels */
function runsOf(pixels) {
  let runs = "";
  for (let [at, end] = [0, 0]; at < pixels.length; at = end) {
    while (pixels[end] === pixels[at]) end++;
    runs += PIXELS[pixels[at]] + (end - at > 1 ? (end - at).toString(36) : "");
  }
  return runs;
}

/**
 * @param {string} runs
 * @param {number} count
 * @returns {Uint8Array | undefined} Nothing unless the runs hold just so many.
 */
function pixelsOf(runs, count) {
  const pixels = new Uint8Array(count);
  let at = 0;
  for (const [, letter, length] of runs.matchAll(/([A-D])([0-9a-z]*)/g)) {
    const end = at + Number.parseInt(length || "1", 36);
    pixels.fill(PIXELS.indexOf(letter), at, end);
    at = end;
  }
  return at === count ? pixels : undefined;
}

/** @param {Plot} plot */
export const plotLink = (plot) =>
  formatLink("plot", {
    data: JSON.stringify({ version: "dots" in plot && plot.dots.spans ? STRETCHED : SQUARE, ...plot }, (_, value) => {
      if (value instanceof Uint8Array) return runsOf(value);
      return typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(4)) : value;
    }),
  });

/** @param {unknown} text */
const isLabel = (text) => typeof text === "string" && text.length <= LONGEST_LABEL;

/** @param {unknown} value */
const isAmount = (value) => typeof value === "number" && (value === 0 || (value >= 1e-9 && value <= 1e18));

/** @param {unknown} points */
const arePoints = (points) =>
  Array.isArray(points) &&
  points.length <= MOST_POINTS &&
  points.every((point) => Array.isArray(point) && point.length === 2 && point.every(isAmount));

/** @type {(value: number, least: number, most?: number) => boolean} */
const isWhole = (value, least, most = MOST_BASES) => Number.isInteger(value) && value >= least && value <= most;

/** @param {import("./curves.js").Curves} data */
function curvesIn({ log, series }) {
  const isSound = (/** @type {import("./curves.js").Series} */ { name, formula, style, measured, theory }) =>
    [name, formula].every(isLabel) && isWhole(style, 0) && [measured, theory].every(arePoints);
  return series.length <= MOST_SERIES && series.every(isSound) && { log: Boolean(log), series };
}

/** @param {import("./dots.js").DotPlot} data Its pixels are still runs. */
function dotsIn({ lengths, letters, dots: { row, col, span, spans, side, pixels: runs } }) {
  const isSound =
    [row, col, lengths[0], lengths[1]].every((value) => isWhole(value, 0)) &&
    [letters[0], letters[1]].every(isLabel) &&
    [span, ...(spans ? [spans[0], spans[1]] : [])].every((value) => isWhole(value, 1)) &&
    isWhole(side, 1, MOST_PIXELS);
  const pixels = isSound && pixelsOf(String(runs), side * side);
  return pixels && { lengths, letters, dots: { row, col, span, spans, side, pixels } };
}

/**
 * @param {URLSearchParams} params
 * @returns {Plot}
 */
export function plotIn(params) {
  try {
    const { version, title, xLabel, yLabel, ...data } = JSON.parse(params.get("data") ?? "");
    const content = "dots" in data ? dotsIn(data) : curvesIn(data);
    if ([SQUARE, STRETCHED].includes(version) && [title, xLabel, yLabel].every(isLabel) && content)
      return { title, xLabel, yLabel, ...content };
  } catch {
    // Whatever is missing, the advice is the same.
  }
  throw new Error("This plot's link is damaged, perhaps cut short, or is from a later seqstep.");
}
