// The views draw with these few shapes, as plain data. The screen and every export are painted from the same list.
// Colours are the names of the custom properties in style/tokens.css.

/** @import { Tone } from "seqstep" */

/**
 * @typedef {{ key?: string, fill?: string, stroke?: string, width?: number, dash?: number }} Paint
 * @typedef {{ key?: string, size?: number, fill?: string, anchor?: "start" | "middle" | "end", bold?: boolean, prose?: boolean }} Type
 * @typedef {{ kind: "rect", key?: string, x: number, y: number, w: number, h: number, r: number } & Paint} Rect
 * @typedef {{ kind: "path", key?: string, d: string } & Paint} Path `d` uses absolute M, L, C and Z only.
 * @typedef {{ kind: "text", key?: string, x: number, y: number, text: string, size: number } & Type} Text `y` is its middle.
 * @typedef {object} Group
 * @property {"group"} kind
 * @property {string} [key] Groups with the same key are the same thing from one step to the next.
 * @property {number} x
 * @property {number} y
 * @property {number} [scale]
 * @property {number} [opacity]
 * @property {boolean} [glides] It moves to a new place, and does not jump.
 * @property {string} [along] It is seen only while it travels this path, once. Exports leave it out.
 * @property {[w: number, h: number]} [clip]
 * @property {Shape[]} children
 * @typedef {{ kind: "heat", key?: string, x: number, y: number, w: number, h: number, across: number, down: number, levels: Uint8Array }} Heat
 * @typedef {Rect | Path | Text | Heat | Group} Shape
 * @typedef {Shape | false | undefined} Maybe
 * @typedef {[x: number, y: number]} Point
 */

export const THUMBNAIL = { width: 640, height: 360 };

/** @type {(x: number, y: number, w: number, h: number, paint: Paint, r?: number) => Rect} */
export const rect = (x, y, w, h, paint, r = 0) => ({ kind: "rect", x, y, w, h, r, ...paint });

/** @type {(x: number, y: number, r: number, paint: Paint) => Rect} */
export const circle = (x, y, r, paint) => rect(x - r, y - r, 2 * r, 2 * r, paint, r);

/** @type {(x: number, y: number, text: string, type?: Type) => Text} */
export const text = (x, y, text, type = {}) => ({
  kind: "text",
  x,
  y,
  text,
  size: 14,
  fill: "ink",
  anchor: "middle",
  ...type,
});

/** @type {(options: Partial<Group>, children: (Maybe | Maybe[])[]) => Group} */
export function group(options, children) {
  // A plain loop: this runs for every cell of every step, and flat() is slow.
  const shapes = [];
  for (const child of children) {
    if (Array.isArray(child)) for (const one of child) one && shapes.push(one);
    else if (child) shapes.push(child);
  }
  return { kind: "group", x: 0, y: 0, ...options, children: shapes };
}

/** @param {Point[]} points */
const spell = (points) => points.map(([x, y]) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`).join(" ");

/** @param {Point[]} points */
export const lineThrough = (points) => points.map((point, at) => `${at ? "L" : "M"}${spell([point])}`).join("");

/** @param {Point[]} points A start, then two control points and an end for each cubic piece. */
export function curveThrough(points) {
  let d = `M${spell([points[0]])}`;
  for (let at = 1; at < points.length; at += 3) d += `C${spell(points.slice(at, at + 3))}`;
  return d;
}

/** @type {(d: string, paint: Paint) => Path} */
export const path = (d, paint) => ({ kind: "path", d, ...paint });

/**
 * The outline of an arrow's head, with its tip at `to`.
 * @param {Point} from
 * @param {Point} to
 * @param {number} size
 */
export function head([fromX, fromY], [x, y], size) {
  const length = Math.hypot(x - fromX, y - fromY) || 1;
  const [dx, dy] = [((x - fromX) * size) / length, ((y - fromY) * size) / length];
  return `${lineThrough([
    [x, y],
    [x - dx - 0.45 * dy, y - dy + 0.45 * dx],
    [x - dx + 0.45 * dy, y - dy - 0.45 * dx],
  ])}Z`;
}

/**
 * @param {Point[]} points Two for a straight arrow, else as for `curveThrough`.
 * @param {string} colour
 * @param {{ width?: number, dash?: number, size?: number }} style
 */
export function arrow(points, colour, { width = 1.8, dash = 0, size = 8 } = {}) {
  const [before, tip] = points.slice(-2);
  // The line stops inside the head, or its blunt end would show at the tip.
  const back = Math.min(1, (0.6 * size) / (Math.hypot(tip[0] - before[0], tip[1] - before[1]) || 1));
  const shaft = points.with(-1, [tip[0] + (before[0] - tip[0]) * back, tip[1] + (before[1] - tip[1]) * back]);
  return [
    path(points.length === 2 ? lineThrough(shaft) : curveThrough(shaft), { stroke: colour, width, dash }),
    path(head(before, tip, size), { fill: colour }),
  ];
}

/**
 * A close estimate, so that a layout needs no browser and is the same in every export.
 * @param {string} label
 * @param {number} size
 * @param {boolean} prose
 */
export function textWidth(label, size, prose = false) {
  let ems = 0;
  for (const symbol of label) ems += symbol >= "\u2e80" ? 1.2 : prose ? 0.57 : 0.61;
  return ems * size;
}

/**
 * Each tone has an edge of its own, so colour is never the only sign.
 * @type {Record<Tone, Paint>}
 */
export const TONES = {
  plain: { fill: "card", stroke: "edge", width: 1 },
  skipped: { fill: "page", stroke: "edge", width: 1 },
  now: { fill: "now-fill", stroke: "now", width: 2.8 },
  read: { fill: "read-fill", stroke: "read", width: 1.6, dash: 4 },
  equal: { fill: "equal-fill", stroke: "equal", width: 1.4 },
  differ: { fill: "differ-fill", stroke: "differ", width: 2.8 },
};

/** @param {Tone} tone */
export const inkOf = (tone) => (tone === "plain" || tone === "skipped" ? "muted" : tone);

/**
 * @template {import("seqstep").Note["type"]} Kind
 * @param {{ notes: import("seqstep").Note[] }} grid
 * @param {Kind} type
 */
export const notesOf = (grid, type) =>
  /** @type {Extract<import("seqstep").Note, { type: Kind }>[]} */ (grid.notes.filter((note) => note.type === type));

/**
 * @param {{ notes: import("seqstep").Note[] }} grid
 * @returns {(row: number, col: number) => Tone}
 */
export function tonesOf(grid) {
  const marks = notesOf(grid, "mark");
  return (row, col) => marks.findLast((mark) => mark.row === row && mark.from <= col && col < mark.to)?.tone ?? "plain";
}
