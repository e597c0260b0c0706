// What stands on a PowerPoint slide, as DrawingML. The schemas of ECMA-376 fix the order of every element's children.
import { sum } from "../../lib/text.js";
import { element, escaped } from "../xml.js";

/** @import { Paragraph, Run } from "../paragraphs.js" */

/**
 * @typedef {{ x: number, y: number, w: number, h: number }} Box In points.
 * @typedef {{ size: number, gap?: number, indent?: number, align?: string, hex: (colour: string) => string }} Type
 *   In points: its size, the space before a paragraph, and a level of a list.
 * @typedef {(id: number) => string} Shape
 */

/** @param {number} points */
export const emu = (points) => Math.round(points * 12_700);

/** The schema's bounds on a list's level and on its first number. */
const [DEEPEST_LEVEL, HIGHEST_START] = [8, 32_767];
/** @type {Record<string, string>} */
const ALIGNS = { left: "l", center: "ctr", right: "r" };
const RECTANGLE = '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>';

/** @type {(box: Box, tag?: string) => string} */
const placed = ({ x, y, w, h }, tag = "a:xfrm") =>
  element(tag, {}, element("a:off", { x: emu(x), y: emu(y) }), element("a:ext", { cx: emu(w), cy: emu(h) }));

/** @type {(colour: string, type: Type) => string} */
const filled = (colour, { hex }) => element("a:solidFill", {}, element("a:srgbClr", { val: hex(colour) }));

/** @type {(run: Run, type: Type) => string[]} */
function runXml({ text, bold, italic, struck, code, colour }, type) {
  const style = element(
    "a:rPr",
    { sz: 100 * type.size, b: bold && 1, i: italic && 1, strike: struck && "sngStrike" },
    colour ? filled(colour, type) : "",
    // Impress keeps the font of the run before, unless each names its own.
    element("a:latin", { typeface: code ? "Courier New" : "+mn-lt" }),
  );
  // Within one run, Office reads _x0041_ as an escape for A.
  const pieces = text.split(/(?<=_)(?=x[\da-f]{4}_)/i).filter(Boolean);
  return pieces.map((piece) => element("a:r", {}, style, element("a:t", {}, escaped(piece))));
}

/**
 * PowerPoint counts on through neighbours with the same first number, so each item names the first of its run.
 * @param {Paragraph[]} paragraphs
 * @returns {(number | undefined)[]} Nothing where PowerPoint cannot be made to count right.
 */
function startsOf(paragraphs) {
  /** By depth. @type {({ start: number, next: number } | undefined)[]} */
  const counts = [];
  return paragraphs.map(({ depth, marker, runs }) => {
    const count = counts[depth];
    counts.length = depth;
    // It does not number an empty paragraph.
    if (typeof marker !== "number" || !runs.length || depth > DEEPEST_LEVEL) return undefined;
    const start = count?.next === marker ? count.start : marker;
    if (start < 1 || marker > HIGHEST_START || (start === count?.start && count.next !== marker)) return undefined;
    counts[depth] = { start, next: marker + 1 };
    return start;
  });
}

/** @type {(paragraphs: Paragraph[], type: Type) => string[]} */
function paragraphsXml(paragraphs, type) {
  const { size, gap = 0, indent = 0, align = "left" } = type;
  const starts = startsOf(paragraphs);
  return paragraphs.map(({ runs, depth, marker, isTight }, at) => {
    const [level, startAt] = [Math.min(depth, DEEPEST_LEVEL), starts[at]];
    const isTyped = typeof marker === "number" && !startAt;
    const bullet = startAt
      ? element("a:buAutoNum", { type: "arabicPeriod", startAt })
      : marker === "•"
        ? '<a:buChar char="•"/>'
        : "<a:buNone/>";
    const layout = {
      marL: emu(level * indent),
      lvl: Math.max(0, level - 1),
      indent: marker === undefined ? 0 : -emu(indent),
      algn: ALIGNS[align],
      defTabSz: emu(2.4 * size),
    };
    const space = element("a:spcPts", { val: at && !isTight ? Math.round(100 * gap) : 0 });
    return element(
      "a:p",
      {},
      element("a:pPr", layout, element("a:spcBef", {}, space), bullet),
      [...(isTyped ? [{ text: `${marker}.\t` }] : []), ...runs].flatMap((run) => runXml(run, type)),
      element("a:endParaRPr", { sz: 100 * size }),
    );
  });
}

/** @type {(id: number, name: string, role: string, place: string, body: string[]) => string} */
const shapeXml = (id, name, role, place, body) =>
  element(
    "p:sp",
    {},
    element("p:nvSpPr", {}, element("p:cNvPr", { id, name: `${name} ${id}` }), role),
    element("p:spPr", {}, place),
    element("p:txBody", {}, body),
  );

/** @param {string} anchor */
const bodyOf = (anchor) =>
  element("a:bodyPr", { wrap: "square", lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor }, "<a:normAutofit/>");

/** @type {(paragraphs: Paragraph[], box: Box, type: Type) => Shape} */
export const textBox = (paragraphs, box, type) => (id) =>
  shapeXml(id, "Text", '<p:cNvSpPr txBox="1"/><p:nvPr/>', placed(box) + RECTANGLE, [
    bodyOf("t"),
    "<a:lstStyle/>",
    ...paragraphsXml(paragraphs, type),
  ]);

/**
 * @param {string} text
 * @param {{ box?: Box, size?: number }} own What is not given comes from the master.
 * @returns {Shape}
 */
export const titleShape =
  (text, { box, size } = {}) =>
  (id) =>
    shapeXml(
      id,
      "Title",
      '<p:cNvSpPr><a:spLocks noGrp="1"/></p:cNvSpPr><p:nvPr><p:ph type="title"/></p:nvPr>',
      box ? placed(box) + RECTANGLE : "",
      [
        box ? bodyOf("ctr") : "<a:bodyPr/>",
        "<a:lstStyle/>",
        element(
          "a:p",
          {},
          text && element("a:r", {}, element("a:rPr", { sz: size && 100 * size }), element("a:t", {}, escaped(text))),
        ),
      ],
    );

/** @type {(relation: string, description: string, box: Box) => Shape} */
export const pictureShape = (relation, description, box) => (id) =>
  element(
    "p:pic",
    {},
    element(
      "p:nvPicPr",
      {},
      element("p:cNvPr", { id, name: `Picture ${id}`, descr: description }),
      '<p:cNvPicPr><a:picLocks noChangeAspect="1"/></p:cNvPicPr><p:nvPr/>',
    ),
    element("p:blipFill", {}, element("a:blip", { "r:embed": relation }), "<a:stretch><a:fillRect/></a:stretch>"),
    element("p:spPr", {}, placed(box), RECTANGLE),
  );

/**
 * @param {import("../paragraphs.js").Table} table
 * @param {{ x: number, y: number, widths: number[], heights: number[], margin: number }} place In points.
 * @param {Type} type
 * @returns {Shape}
 */
export function tableShape({ rows, aligns }, { x, y, widths, heights, margin }, type) {
  /** @type {(runs: Run[], row: number, col: number) => string} */
  const cell = (runs, row, col) =>
    element(
      "a:tc",
      {},
      element(
        "a:txBody",
        {},
        "<a:bodyPr/><a:lstStyle/>",
        paragraphsXml([{ runs, depth: 0 }], { ...type, align: aligns[col] }),
      ),
      element(
        "a:tcPr",
        { marL: emu(margin), marR: emu(margin), marT: emu(2), marB: emu(2) },
        ["a:lnL", "a:lnR", "a:lnT", "a:lnB"].map((side) => element(side, { w: emu(1) }, filled("control", type))),
        row ? "<a:noFill/>" : filled("page", type),
      ),
    );
  const grid = element(
    "a:tbl",
    {},
    '<a:tblPr firstRow="1"/>',
    element(
      "a:tblGrid",
      {},
      widths.map((width) => element("a:gridCol", { w: emu(width) })),
    ),
    rows.map((cells, row) =>
      element(
        "a:tr",
        { h: emu(heights[row]) },
        cells.map((runs, col) => cell(runs, row, col)),
      ),
    ),
  );
  const uri = "http://schemas.openxmlformats.org/drawingml/2006/table";
  return (id) =>
    element(
      "p:graphicFrame",
      {},
      element(
        "p:nvGraphicFramePr",
        {},
        element("p:cNvPr", { id, name: `Table ${id}` }),
        "<p:cNvGraphicFramePr/><p:nvPr/>",
      ),
      placed({ x, y, w: sum(widths), h: sum(heights) }, "p:xfrm"),
      element("a:graphic", {}, element("a:graphicData", { uri }, grid)),
    );
}

/** @param {Shape[]} shapes In the order in which they are read. */
export const shapeTree = (shapes) =>
  element(
    "p:spTree",
    {},
    '<p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>',
    shapes.map((shape, at) => shape(at + 2)),
  );
