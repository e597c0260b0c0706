// Text as a slide holds it: flat paragraphs of styled runs, and tables.
import { textOf } from "../document/tree.js";

/** @import { Tree } from "../document/tree.js" */

/**
 * @typedef {{ text: string, bold?: boolean, italic?: boolean, struck?: boolean, code?: boolean, colour?: string }} Run
 * @typedef {object} Paragraph
 * @property {Run[]} runs
 * @property {number} depth It counts the lists and quotations around it.
 * @property {number | "•"} [marker] If it starts an item of a list.
 * @property {boolean} [isTight] It is the next line of the paragraph before, with no space between them.
 * @typedef {{ rows: Run[][][], aligns: string[] }} Table Its first row is its head.
 */

/** @type {Record<string, Partial<Run>>} */
const STYLES = {
  strong: { bold: true },
  b: { bold: true },
  th: { bold: true },
  em: { italic: true },
  s: { struck: true },
  code: { code: true },
};
const INLINE = /^(strong|b|em|code|a|s|br)$/;

/**
 * @param {import("seqstep").Span[]} spans
 * @returns {Run[]}
 */
export const runsOfSentence = (spans) =>
  spans.map(({ text, tone, symbols }) => ({
    text,
    code: symbols,
    ...(tone !== "plain" && { colour: tone, bold: true }),
  }));

/** @type {(tree: Tree, style: Partial<Run>) => Run[]} A line break is a run of its own. */
function runsOf(tree, style) {
  if (typeof tree === "string") return tree ? [{ ...style, text: tree }] : [];
  const { tag, href = "", children } = tree;
  const isAway = tag === "a" && /^https?:\/\//i.test(href) && textOf(tree) !== href;
  const after = isAway ? ` (${href})` : tag === "br" ? "\n" : "";
  return [...children.flatMap((child) => runsOf(child, { ...style, ...STYLES[tag] })), ...runsOf(after, style)];
}

/** @param {Tree} tree */
const elementsIn = (tree) => (typeof tree === "string" ? [] : tree.children.filter((one) => typeof one !== "string"));

/** @type {(tree: Tree) => Table} */
function tableOf(tree) {
  const rows = elementsIn(tree).flatMap(elementsIn).map(elementsIn);
  return {
    rows: rows.map((cells) => cells.map((cell) => runsOf(cell, {}))),
    aligns: rows[0].map(({ align = "left" }) => align),
  };
}

/** @type {(list: Exclude<Tree, string>, depth: number) => (Paragraph | Table)[]} */
const itemsOf = ({ tag, start = 1, children }, depth) =>
  children.flatMap((item, at) => {
    const [marker, blocks] = [tag === "ol" ? start + at : /** @type {const} */ ("•"), blocksOf([item], depth)];
    const [first, ...rest] = blocks;
    return first && "runs" in first && first.depth === depth
      ? [{ ...first, marker }, ...rest]
      : [{ runs: [], depth, marker }, ...blocks];
  });

/**
 * @param {Tree[]} trees
 * @returns {(Paragraph | Table)[]}
 */
export function blocksOf(trees, depth = 0, style = {}) {
  /** @type {(Paragraph | Table)[]} */
  const blocks = [];
  /** @type {Paragraph | undefined} */
  let open;
  for (const tree of trees) {
    if (typeof tree === "string" || INLINE.test(tree.tag)) {
      for (const run of runsOf(tree, style)) {
        if (!open || run.text === "\n") {
          open = { runs: [], depth, isTight: open !== undefined };
          blocks.push(open);
        }
        const text = open.runs.length || run.code ? run.text : run.text.replace(/^ +/, "");
        if (text && text !== "\n") open.runs.push({ ...run, text });
      }
      continue;
    }
    open = undefined;
    if (tree.tag === "pre")
      for (const [at, text] of textOf(tree).trimEnd().split("\n").entries())
        blocks.push({ runs: [{ text, code: true }], depth, isTight: at > 0 });
    else if (tree.tag === "table") blocks.push(tableOf(tree));
    else if (/^[uo]l$/.test(tree.tag)) blocks.push(...itemsOf(tree, depth + 1));
    else if (tree.tag === "blockquote") blocks.push(...blocksOf(tree.children, depth + 1, style));
    else blocks.push(...blocksOf(tree.children, depth, /^h\d$/.test(tree.tag) ? { bold: true } : style));
  }
  return blocks;
}
