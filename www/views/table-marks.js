// What a table draws besides its numbers: arrows, the path of a backtrack, and the heat map.
import { circle, head, inkOf, lineThrough, notesOf, path, rect } from "./shapes.js";

/** @import { Cell, Grid, GridWindow, Trace } from "seqstep" */
/** @import { Maybe, Point } from "./shapes.js" */
/** @import { Lattice } from "./table.js" */

/** A cell's flags, with the rows and columns that each one's arrow goes back. */
const ARROWS = [
  [1, 1, 1],
  [2, 1, 0],
  [4, 0, 1],
];

/** How far down a cell an arrow to the left runs: below the numbers' middle, where it would join a minus sign. */
const LOW = 0.74;

/**
 * An arrow across the edge or corner of a cell, short enough to leave both numbers free.
 * @param {Lattice} at
 * @param {number[]} cell
 * @param {number[]} back
 * @param {number} size
 */
function arrowParts({ x, y, w, h, zoom }, [row, col], [up, left], size) {
  const [cx, cy] = [x(col) + (left ? 0 : w / 2), y(row) + (up ? 0 : LOW * h)];
  const reach = ((up && left ? 7 : up ? 9 : 7.5) * h) / 46;
  /** @type {Point[]} */
  const [tail, tip] = [
    [cx + left * reach, cy + up * reach],
    [cx - left * reach, cy - up * reach],
  ];
  return {
    shaft: lineThrough([tail, [cx - (left * reach) / 3, cy - (up * reach) / 3]]),
    tip: head(tail, tip, size * zoom),
  };
}

/**
 * @param {ReturnType<typeof arrowParts>[]} parts
 * @param {string} colour
 * @param {number} width
 */
const asTwoPaths = (parts, colour, width) => [
  path(parts.map(({ shaft }) => shaft).join(""), { stroke: colour, width }),
  path(parts.map(({ tip }) => tip).join(""), { fill: colour }),
];

/**
 * @param {Grid} table
 * @param {GridWindow} part
 * @param {Lattice} at
 */
export function drawArrows(table, part, at) {
  const current = notesOf(table, "mark").findLast(({ tone }) => tone === "now");
  /** @type {ReturnType<typeof arrowParts>[][]} */
  const [faint, strong] = [[], []];
  for (const [index, flags] of part.flags.entries()) {
    const cell = [part.row + Math.floor(index / part.cols), part.col + (index % part.cols)];
    const isCurrent = current?.row === cell[0] && current.from === cell[1];
    for (const [bit, ...back] of ARROWS)
      if (flags & bit) (isCurrent ? strong : faint).push(arrowParts(at, cell, back, isCurrent ? 9 : 7));
  }
  return [...asTwoPaths(faint, "control", 1.3 * at.zoom), ...asTwoPaths(strong, "ink", 2.4 * at.zoom)];
}

/**
 * @param {Grid} table
 * @param {Lattice} at
 * @param {GridWindow | undefined} legible The cells in view, if they can be read. Then it is drawn as arrows between
 *   the numbers, and otherwise as one line.
 * @returns {Maybe[]}
 */
export function drawRoute({ route, rows }, at, legible) {
  const cells = Array.from({ length: route.length / 2 }, (_, index) => [route[2 * index], route[2 * index + 1]]);
  if (cells.length < 2 || rows === 0) return [];
  if (!legible) {
    // Only the corners: a long path is mostly straight.
    const turns = cells.filter(
      ([row, col], i) =>
        i === 0 ||
        i === cells.length - 1 ||
        2 * row !== cells[i - 1][0] + cells[i + 1][0] ||
        2 * col !== cells[i - 1][1] + cells[i + 1][1],
    );
    const line = lineThrough(turns.map(([row, col]) => [at.x(col) + at.w / 2, at.y(row) + at.h / 2]));
    return [path(line, { stroke: "card", width: 5 }), path(line, { stroke: "equal", width: 2.5 })];
  }
  const isNear = (/** @type {number[]} */ [row, col]) =>
    Math.abs(row - legible.row - legible.rows / 2) < legible.rows / 2 + 2 &&
    Math.abs(col - legible.col - legible.cols / 2) < legible.cols / 2 + 2;
  const moves = cells.slice(1).flatMap((to, index) => {
    const back = [cells[index][0] - to[0], cells[index][1] - to[1]];
    return isNear(to) && Math.max(...back) === 1 && Math.min(...back) >= 0
      ? [arrowParts(at, cells[index], back, 11)]
      : [];
  });
  return asTwoPaths(moves, "equal", 3.4 * at.zoom);
}

/**
 * @param {Grid} table
 * @param {Trace} trace
 * @param {Cell & { rows: number, cols: number }} area
 * @param {Lattice} at
 * @param {number} scale
 * @returns {Maybe[]}
 */
export function drawHeat(table, trace, area, { x, y, w, h }, scale) {
  const box = { x: x(area.col), y: y(area.row), w: area.cols * w, h: area.rows * h };
  // One sample for every two pixels each way is as much as the eye takes from a gradient.
  const [across, down] = [
    Math.min(area.cols, Math.ceil((box.w * scale) / 2)),
    Math.min(area.rows, Math.ceil((box.h * scale) / 2)),
  ];
  const marks = notesOf(table, "mark")
    .filter(({ tone }) => tone !== "plain")
    .slice(-200);
  const current = marks.findLast(({ tone }) => tone === "now");
  return [
    { kind: "heat", ...box, across, down, levels: trace.heat({ ...area, across, down }) },
    rect(box.x, box.y, box.w, box.h, { stroke: "edge", width: 1 }),
    ...marks.map(({ row, from, to, tone }) =>
      rect(x(from), y(row), Math.max(2, (to - from) * w), Math.max(2, h), { fill: inkOf(tone) }),
    ),
    current && circle(x(current.from) + w / 2, y(current.row) + h / 2, Math.max(9, w), { stroke: "now", width: 2.5 }),
  ];
}
