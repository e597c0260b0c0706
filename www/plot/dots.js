// A dot plot as shapes. Its axes show positions from afar, and letters from near.
import { grouped } from "../lib/text.js";
import { group, lineThrough, path, rect, text, textWidth } from "../views/shapes.js";

/**
 * @typedef {{ row: number, col: number, span: number }} Viewpoint It sees `span` bases each way, but see `spansOf`.
 * @typedef {Viewpoint & { side: number, pixels: Uint8Array, spans?: number[] }} Dots `side` pixels each way, row by
 *   row. A pixel is 0 if it is empty, and otherwise counts in STRANDS from 1. They cover `spans` bases down and across,
 *   or else `span` each way.
 * @typedef {object} DotPlot
 * @property {string} title
 * @property {string} xLabel
 * @property {string} yLabel
 * @property {number[]} lengths Of the two sequences: down, then across.
 * @property {string[]} letters From the first base in view on each axis. Empty from afar.
 * @property {Dots} dots
 * @property {Viewpoint} [view] If it is not that of the dots, they are stretched into place.
 */

const STRANDS = [
  { colour: "read", name: "same strand", slopes: [1] },
  { colour: "differ", name: "reverse complement", slopes: [-1] },
  { colour: "ink", name: "both", slopes: [1, -1] },
];
const [LEFT, LINE, LARGEST, LEGEND] = [74, 20, 620, 190];
const SLIDE_DOT = 2.5;
const QUIET = { size: 12, fill: "muted" };

/** In bases. No view is closer. */
export const CLOSEST = 12;
/** The most that a sequence's axis is shorter than the square. */
const MOST_SLACK = 2;

/**
 * The bases that the square stands for, down and across. A sequence that would be a sliver beside the other gets a
 * scale of its own.
 * @type {(span: number, lengths: number[]) => number[]}
 */
export const spansOf = (span, lengths) =>
  [0, 1].map((axis) => Math.min(span, Math.max(CLOSEST, MOST_SLACK * lengths[axis])));

/** A drag draws the same dots many times. @type {WeakMap<Dots, { shape: string, paths: import("../views/shapes.js").Path[] }>} */
const traced = new WeakMap();

/**
 * A path for each strand, with a box for each run of pixels in a row.
 * @param {Dots} dots
 * @param {number[]} pixel Its height and its width.
 */
function pathsOf(dots, [tall, wide]) {
  const [{ side, pixels }, known, shape] = [dots, traced.get(dots), `${tall} ${wide}`];
  if (known?.shape === shape) return known.paths;
  const outlines = STRANDS.map(() => "");
  const brief = (/** @type {number} */ value) => Math.round(100 * value) / 100;
  for (let y = 0; y < side; y++) {
    for (let [x, end] = [0, 0]; x < side; x = end) {
      const pixel = pixels[y * side + x];
      while (end < side && pixels[y * side + end] === pixel) end++;
      if (!pixel) continue;
      const [left, top, right, bottom] = [x * wide, y * tall, end * wide, (y + 1) * tall].map(brief);
      outlines[pixel - 1] += `M${left} ${top}L${right} ${top}L${right} ${bottom}L${left} ${bottom}Z`;
    }
  }
  const paths = outlines.map((outline, at) => path(outline, { fill: STRANDS[at].colour }));
  traced.set(dots, { shape, paths });
  return paths;
}

/**
 * Where the square of dots stands in a figure.
 * @param {number} width
 * @param {number} [height]
 */
export function frameOf(width, height) {
  const isLegendBeside = height !== undefined && width > height + LEGEND;
  const top = 3 * LINE + 48 + (isLegendBeside ? 0 : LINE);
  const side = Math.min(width - LEFT - (isLegendBeside ? LEGEND : 2), height ? height - top - 2 : LARGEST);
  return { left: LEFT, top, side, isLegendBeside };
}

/**
 * The marks of one axis: how far along each stands, and how far out.
 * @param {number} first
 * @param {number} last
 * @param {string} letters
 * @param {number} pitch The room of one base.
 */
function marksOf(first, last, letters, pitch) {
  const magnitude = 10 ** Math.floor(Math.log10(Math.max(1, 85 / pitch)));
  const every = magnitude * ([1, 2, 5].find((factor) => factor * magnitude * pitch >= 85) ?? 10);
  const marks = [];
  for (let base = Math.ceil((first + 1) / every) * every; base <= last - 20 / pitch; base += every)
    marks.push({ label: grouped(base), along: (base - 0.5 - first) * pitch, out: 18 });
  for (let at = Math.ceil(first); pitch >= 9 && at < last - 0.5; at++)
    marks.push({ label: letters[at - Math.floor(first)] ?? "", along: (at + 0.5 - first) * pitch, out: 4 });
  return marks;
}

/** @type {(x: number, y: number, isColumn: boolean) => import("../views/shapes.js").Shape[]} */
function legend(x, y, isColumn) {
  return STRANDS.flatMap(({ colour, name, slopes }) => {
    const strokes = slopes.map((slope) =>
      lineThrough([
        [x, y - 5 * slope],
        [x + 10, y + 5 * slope],
      ]),
    );
    const entry = [
      path(strokes.join(""), { stroke: colour, width: 2 }),
      text(x + 14, y, name, { size: 12, fill: colour, anchor: "start", prose: true }),
    ];
    if (isColumn) y += LINE;
    else x += 22 + textWidth(name, 12, true);
    return entry;
  });
}

/**
 * @param {DotPlot} plot
 * @param {number} width
 * @param {number} [height]
 * @returns {import("../export/svg.js").Figure}
 */
export function drawDots({ title, xLabel, yLabel, lengths, letters, dots, view = dots }, width, height) {
  const { left, top, side, isLegendBeside } = frameOf(width, height);
  const spans = spansOf(view.span, lengths);
  const [down, across] = [view.row, view.col].map((first, axis) => {
    const [last, pitch] = [Math.max(first, Math.min(lengths[axis], first + spans[axis])), side / spans[axis]];
    return {
      extent: (last - first) * pitch,
      marks: marksOf(first, last, letters[axis], pitch),
      offset: ([dots.row, dots.col][axis] - first) * pitch,
      pixel: ((dots.spans?.[axis] ?? dots.span) * pitch) / dots.side,
    };
  });
  const ownWidth = height ? width : left + side + 2;
  const indent = isLegendBeside ? (width - left - side - LEGEND) / 2 : 0;
  const room = Math.floor((ownWidth - indent - 8) / textWidth("m", 13, true));
  /** @type {(label: string, line: number) => import("../views/shapes.js").Text} */
  const about = (label, line) =>
    text(6, 14 + line * LINE, label.length > room ? `${[...label].slice(0, room - 1).join("")}…` : label, {
      ...QUIET,
      size: 13,
      anchor: "start",
      prose: true,
    });
  const place = { x: across.offset, y: down.offset };
  const scale = Math.min(down.pixel, across.pixel);
  // On a slide, an outline makes small dots large enough for the back row.
  const outline = height ? SLIDE_DOT / scale - 1 : 0;
  const paths = pathsOf(dots, [down.pixel / scale, across.pixel / scale]).map((one) =>
    outline > 0 ? { ...one, stroke: one.fill, width: outline } : one,
  );
  const shapes = [
    text(6, 14, title, { anchor: "start", bold: true, prose: true, size: 16 }),
    about(`Down${spans[0] < spans[1] ? ", stretched" : ""}: ${yLabel}`, 1),
    about(`Across${spans[1] < spans[0] ? ", stretched" : ""}: ${xLabel}`, 2),
    isLegendBeside ? legend(left + side + 20, top + 8, true) : legend(6, 14 + 3 * LINE, false),
    down.marks.map(({ label, along, out }) =>
      // Eight digits and their commas would not fit beside the letters.
      text(left - (label.length > 7 ? 2 : out), top + along, label, { ...QUIET, size: 11.5, anchor: "end" }),
    ),
    across.marks.map(({ label, along, out }) => text(left + along, top - out - 6, label, { ...QUIET, size: 11.5 })),
    rect(left, top, across.extent, down.extent, { stroke: "edge", width: 1 }),
    group({ key: "dots", x: left, y: top, clip: [across.extent, down.extent] }, [group({ ...place, scale }, paths)]),
  ];
  return { title, shapes: [group({ x: indent }, shapes)], width: ownWidth, height: height ?? top + side + 2 };
}
