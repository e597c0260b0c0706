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

/**
 * The largest scale at which the rows fit.
 * @param {Need[][]} rows
 * @param {Box} stage
 * @param {"w" | "minW"} w
 * @param {"h" | "minH"} h
 */
function fittingScale(rows, stage, w, h) {
  const width = Math.max(...rows.map((row) => sum(row.map((need) => need[w] + GAP.x)) - GAP.x));
  const height = sum(rows.map((row) => Math.max(...row.map((need) => need[h])) + GAP.y)) - GAP.y;
  return Math.min(stage.w / width, stage.h / height);
}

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
 * @param {Need[][]} authored The rows as the lesson gives them. A tall stage may stack them instead.
 * @param {Box} stage
 * @returns {{ scale: number, boxes: Box[] }} One box a panel, in reading order.
 */
export function layOut(authored, stage) {
  const largest = Math.max(1.5, Math.min(stage.w, 1.8 * stage.h) / 560);
  const option = (/** @type {Need[][]} */ rows) => {
    const whole = fittingScale(rows, stage, "w", "h");
    const scale =
      whole >= READABLE
        ? Math.min(whole, largest)
        : Math.min(stage.w < 560 ? 0.7 : 0.85, fittingScale(rows, stage, "minW", "minH"));
    return { rows, scale, merit: whole >= READABLE ? 1 + scale : scale };
  };
  const [given, stacked] = [option(authored), option(authored.flat().map((need) => [need]))];
  const { rows, scale } = stacked.merit > given.merit + 0.05 ? stacked : given;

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
  let y = (roomH - sum(heights) - gap * (rows.length - 1)) / 2;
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
  return { scale, boxes };
}
