// Shapes as TikZ, with real text.
import { clamp, grouped, sum } from "../lib/text.js";
import { channels } from "../views/heat.js";
import { textWidth } from "../views/shapes.js";
import { TEXT_PACKAGES, texText } from "./tex-text.js";

/** @import { Paint, Shape } from "../views/shapes.js" */
/** @import { Palette } from "./palette.js" */
/** @import { Figure } from "./svg.js" */

/** TeX's memory holds a picture of about this many shapes. */
const MOST_SHAPES = 5000;
const COLOURS = [
  ..."card page ink muted edge control now now-fill read read-fill equal equal-fill differ differ-fill".split(" "),
  ...Array.from({ length: 8 }, (_, at) => `series-${at}`),
];
/** In points: the text of LaTeX's article on A4, less room for a caption. */
const A4_TEXT = { width: 344, height: 540 };
/** Points to each of the picture's units, at which its symbols are as large as the text around them. */
const POINTS = 0.6;
/** In the picture's units. A wider figure has to shrink. */
export const A4_WIDTH = A4_TEXT.width / POINTS;
/** A label is given this much more room than it takes in Latin Modern, and is never narrowed below this share. */
const [LABEL_SLACK, NARROWEST] = [1.2, 0.7];

const brief = (/** @type {number} */ number) => Math.round(number * 100) / 100;
export const colour = (/** @type {string} */ name) => `seq${name.replace("-", "")}`;

/** @typedef {{ x: number, y: number, scale: number, seen: number[], smallestType: number }} Place
 *   `seen` is left, top, right and bottom. */

/**
 * TeX cannot reach far, so groups are flattened here and what is out of sight is left out.
 * @param {Shape} shape
 * @param {Place} place
 * @returns {string[]}
 */
function commands(shape, { x, y, scale, seen, smallestType }) {
  const reach = (/** @type {number} */ value) => brief(clamp(value, -6000, 6000));
  /** @type {(px: number, py: number) => string} */
  const at = (px, py) => `(${reach(x + px * scale)},${reach(y + py * scale)})`;
  /** @type {(left: number, top: number, right: number, bottom: number) => boolean} */
  const isSeen = (left, top, right, bottom) =>
    x + right * scale >= seen[0] &&
    y + bottom * scale >= seen[1] &&
    x + left * scale <= seen[2] &&
    y + top * scale <= seen[3];
  /** @param {Paint} paint */
  const style = ({ fill, stroke, width = 1, dash }) =>
    [
      fill && `fill=${colour(fill)}`,
      stroke && `draw=${colour(stroke)},line width=${brief(width * scale)}pt`,
      dash && `dash pattern=on ${brief(dash * scale)}pt off ${brief(0.6 * dash * scale)}pt`,
    ]
      .filter(Boolean)
      .join(",");

  switch (shape.kind) {
    case "heat":
      throw new Error(
        "This figure is too large for LaTeX: it is a heat map, with no text to set. Zoom in first, or save it as SVG or PNG.",
      );
    case "group": {
      const inner = {
        x: x + shape.x * scale,
        y: y + shape.y * scale,
        scale: scale * (shape.scale ?? 1),
        seen,
        smallestType,
      };
      if (shape.clip)
        inner.seen = [inner.x, inner.y, inner.x + shape.clip[0] * inner.scale, inner.y + shape.clip[1] * inner.scale];
      const body = shape.along ? [] : shape.children.flatMap((child) => commands(child, inner));
      if (!body.length || !(shape.clip || shape.opacity)) return body;
      const [left, top, right, bottom] = inner.seen.map(brief);
      return [
        `\\begin{scope}[opacity=${shape.opacity ?? 1}]\\clip (${left},${top}) rectangle (${right},${bottom});`,
        ...body,
        "\\end{scope}",
      ];
    }
    case "rect": {
      const { x: left, y: top, w, h, r } = shape;
      if (!isSeen(left, top, left + w, top + h)) return [];
      if (2 * r >= w && w === h)
        return [`\\path[${style(shape)}] ${at(left + r, top + r)} circle (${brief(r * scale)}pt);`];
      return [
        `\\path[${style(shape)},rounded corners=${brief(Math.min(r, w / 2, h / 2) * scale)}pt] ${at(left, top)} rectangle ${at(left + w, top + h)};`,
      ];
    }
    case "path": {
      const pieces = [...shape.d.matchAll(/([MLCZ])([^MLCZ]*)/g)].map(([, letter, numbers]) => {
        const points = [...numbers.matchAll(/(\S+) (\S+)/g)].map(([, px, py]) => at(Number(px), Number(py)));
        return {
          M: `\n  ${points[0]}`,
          L: `-- ${points[0]}`,
          C: `.. controls ${points[0]} and ${points[1]} .. ${points[2]}`,
          Z: "-- cycle",
        }[letter];
      });
      return pieces.length ? [`\\path[${style(shape)}]${pieces.join(" ")};`] : [];
    }
    case "text": {
      const [size, width] = [brief(Math.max(smallestType, shape.size * scale)), textWidth(shape.text, shape.size)];
      if (!shape.text || !isSeen(shape.x - width, shape.y - shape.size, shape.x + width, shape.y + shape.size))
        return [];
      const anchor = { start: "base west", middle: "base", end: "base east" }[shape.anchor ?? "middle"];
      // A label that had to grow is narrowed to the room that it was given, or its cells would cover it.
      const share = shape.prose && shape.anchor === "start" ? (LABEL_SLACK * shape.size * scale) / size : 1;
      const narrowed = share < 1 ? `,xscale=${brief(Math.max(NARROWEST, share))}` : "";
      const font = `${shape.prose ? "\\sffamily" : "\\ttfamily"}${shape.bold ? "\\bfseries" : ""}\\fontsize{${size}}{${size}}\\selectfont`;
      return [
        `\\node[anchor=${anchor},text=${colour(shape.fill ?? "ink")},font=${font}${narrowed}] at ${at(shape.x, shape.y + (0.32 * size) / scale)} {${texText(shape.text)}};`,
      ];
    }
  }
}

/**
 * @param {Figure} figure
 * @param {number} scale Points to each of its units.
 * @param {number} smallestType In points. Smaller text is set at this size.
 */
export function tikzPicture(figure, scale, smallestType = 0) {
  const [width, height] = [brief(figure.width * scale), brief(figure.height * scale)];
  const place = { x: 0, y: 0, scale, seen: [0, 0, width, height], smallestType };
  const body = figure.shapes.flatMap((shape) => commands(shape, place));
  // Each piece of a path has a line of its own, and weighs as much as a shape.
  const count = sum(body.map((command) => Math.max(1, command.split("\n").length - 1)));
  if (count > MOST_SHAPES) {
    throw new Error(
      `This figure is too large for LaTeX: it has ${grouped(count)} shapes, and the limit is ${grouped(MOST_SHAPES)}. Save it as SVG or PNG.`,
    );
  }
  const start = "\\begin{tikzpicture}[x=1pt,y=-1pt,inner sep=0pt,line join=round]";
  return [start, `\\useasboundingbox (0,0) rectangle (${width},${height});`, ...body, "\\end{tikzpicture}"].join("\n");
}

/** @param {Palette} palette */
export const preamble = (palette) => [
  ...TEXT_PACKAGES,
  "\\usepackage{tikz}",
  ...COLOURS.map((name) => `\\definecolor{${colour(name)}}{RGB}{${channels(palette(name))}}`),
];

/**
 * @param {Figure} figure
 * @param {Palette} palette
 */
export const toTikz = (figure, palette) =>
  [
    "% Compile with pdflatex. To use the figure elsewhere, copy the packages, the colours and the tikzpicture.",
    "\\documentclass[a4paper]{article}",
    ...preamble(palette),
    "\\pagestyle{empty}\n\\begin{document}\n\\noindent",
    tikzPicture(figure, Math.min(POINTS, A4_TEXT.width / figure.width, A4_TEXT.height / figure.height)),
    "\\end{document}\n",
  ].join("\n");
