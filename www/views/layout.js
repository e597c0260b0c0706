// Shares the stage among rows of panels. All panels get one scale, so a cell is the same size everywhere.
import { clamp, sum } from "../lib/text.js";

/**
 * What a panel asks for, at scale 1. Given less than `w` × `h` it scrolls, down to `minW` × `minH`.
 * @typedef {{ w: number, h: number, minW: number, minH: number, wide?: boolean, flush?: boolean, zooms?: boolean }} Need
 *   `wide`: it can use any width. `flush`: it lines up with the rows above and below, and is not centred.
 * @typedef {{ x: number, y: number, w: number, h: number }} Box In pixels.
 */

const GAP = { x: 28, y: 14 };
/** Below this scale, scrolling is better than shrinking. */
const READABLE = 0.62;

/** In pixels. A narrower stage gets shorter labels. */
export const NARROW = 560;
/** In pixels: the stage of a phone on its side. */
const SHORT = 260;

/**
 * The room that the rows take at scale 1: whole, or at their least.
 * @param {Need[][]} rows
 * @param {"w" | "minW"} w
 * @param {"h" | "minH"} h
 */
export const extent = (rows, w = "w", h = "h") => ({
  w: Math.max(...rows.map((row) => sum(row.map((need) => need[w] + GAP.x)) - GAP.x)),
  h: sum(rows.map((row) => Math.max(...row.map((need) => need[h])) + GAP.y)) - GAP.y,
});

/**
 * Gives each its least, then shares what is left equally among those that want more.
 * @param {[least: number, most: number][]} wants
 * @param {number} room
 */
function share(wants, room) {
  const sizes = wants.map(([least]) => least);
  const order = [...wants.keys()].sort((a, b) => wants[a][1] - wants[a][0] - (wants[b][1] - wants[b][0]));
  for (const [rank, at] of order.entries()) {
    sizes[at] += clamp((room - sum(sizes)) / (order.length - rank), 0, wants[at][1] - wants[at][0]);
  }
  return sizes;
}

/**
 * Every way to break panels into rows, in their order. Panels that line up with each other never share a row.
 * @param {Need[]} needs
 * @returns {Need[][][]}
 */
function rowings([first, ...rest]) {
  if (rest.length === 0) return [[[first]]];
  return rowings(rest).flatMap(([next, ...below]) => [
    [[first], next, ...below],
    ...(first.flush && next.some(({ flush }) => flush) ? [] : [[[first, ...next], ...below]]),
  ]);
}

/**
 * @param {Need[][]} authored The rows as the lesson gives them. Others are taken if they suit the stage much better.
 * @param {Box} stage
 * @param {{ largest?: number, smallest?: number, atTop?: boolean }} wishes The scales, if not those that suit the stage.
 * @returns {{ scale: number, boxes: Box[], height: number }} One box a panel, in reading order; and the height in
 *   pixels that shows them all whole.
 */
export function layOut(authored, stage, { largest, smallest, atTop }) {
  const fitting = (/** @type {{ w: number, h: number }} */ { w, h }) => Math.min(stage.w / w, stage.h / h);
  // A projector's stage is read from afar, so there everything is larger.
  const far = Math.max(1, fitting({ w: 900, h: 480 }));
  const isSmall = stage.w < NARROW || stage.h < SHORT;
  const option = (/** @type {Need[][]} */ rows) => {
    const whole = fitting(extent(rows));
    // On a phone, small print is better than a picture that is mostly out of sight.
    const fits = whole >= (smallest ?? (isSmall ? 0.5 : READABLE * far));
    const scale = fits
      ? Math.min(whole, largest ?? 1.6 * far)
      : Math.min(smallest ?? (isSmall ? 0.7 : 0.85 * far), fitting(extent(rows, "minW", "minH")), largest ?? Infinity);
    return { rows, scale, fits, merit: fits ? scale + 0.1 : Math.sqrt(scale * whole) };
  };
  const given = option(authored);
  const [best] = rowings(authored.flat())
    .map(option)
    // Panels that must scroll are only ever stacked: side by side they would show even less.
    .filter(({ rows, fits }) => fits || rows.every((row) => row.length === 1))
    .sort((a, b) => b.merit - a.merit);
  // Where a phone must scroll something anyway, stacking spares the other panels from scrolling too.
  const margin = stage.w < NARROW && !given.fits ? 0.95 : isSmall ? 1.08 : 1.2;
  const { rows, scale } = best.merit > margin * given.merit ? best : given;

  const [roomW, roomH] = [stage.w / scale, stage.h / scale];
  const tallest = (/** @type {Need[]} */ row, /** @type {"h" | "minH"} */ h) => Math.max(...row.map((need) => need[h]));
  const heights = share(
    rows.map((row) => [tallest(row, "minH"), tallest(row, "h")]),
    roomH - GAP.y * (rows.length - 1),
  );
  const widths = rows.map((row) =>
    share(
      row.map((need) => [need.minW, need.wide ? roomW : need.w]),
      roomW - GAP.x * (row.length - 1),
    ),
  );
  const rowWidths = widths.map((row) => sum(row) + GAP.x * (row.length - 1));
  const gap = clamp((roomH - sum(heights)) / (rows.length + 1), GAP.y, 3 * GAP.y);

  /** @type {Box[]} */
  const boxes = [];
  let y = atTop ? 0 : (roomH - sum(heights) - gap * (rows.length - 1)) / 2;
  for (const [at, row] of rows.entries()) {
    let x = (roomW - (rows.every(([first]) => first.flush) ? Math.max(...rowWidths) : rowWidths[at])) / 2;
    for (const [col, need] of row.entries()) {
      const [w, h] = [widths[at][col], Math.min(need.h, heights[at])];
      boxes.push({
        x: stage.x + x * scale,
        y: stage.y + (y + (heights[at] - h) / 2) * scale,
        w: w * scale,
        h: h * scale,
      });
      x += w + GAP.x;
    }
    y += heights[at] + gap;
  }
  return { scale, boxes, height: extent(rows).h * scale };
}
