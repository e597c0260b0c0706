// How much of a text fits on a slide. Widths are in average characters and heights in lines, so any format can use them.
import { clamp, sum } from "../lib/text.js";
import { blocksOf } from "./paragraphs.js";

/** @import { Frame, Frames } from "./frames.js" */
/** @import { Paragraph, Run, Table } from "./paragraphs.js" */

/**
 * @typedef {Table & { widths: number[] }} SizedTable
 * @typedef {Paragraph | SizedTable} Block
 * @typedef {{ title: string, text: Block[], pictures: Frame["pictures"], below: Paragraph[] }} Slide
 *   Only a slide with no picture has a table.
 */

/** A slide of text. */
export const [LINE, LINES] = [80, 15.5];
/** A level of a list, and both margins of a cell. */
export const [INDENT, CELL_MARGINS] = [4, 2];
/** Between paragraphs, and added to a row of a table. */
export const [PARAGRAPH_GAP, ROW_GAP] = [0.45, 0.4];
/** In characters. A longer word, such as a sequence, may be broken anywhere. */
export const LONGEST_WORD = 16;
/** Deeper lists would leave their text no room. */
export const DEEPEST = 8;
/** In lines, on either side of a figure. A longer text gets slides of its own. */
const SHORT_TEXT = 2;

/** @param {Run} run */
function widthOf({ text, code, bold }) {
  const wide = text.match(/[\p{Lu}mw%@]|[^\0-\u024f]/gu)?.length ?? 0;
  const digits = text.match(/\d/g)?.length ?? 0;
  const tabs = text.split("\t").length - 1;
  return (code ? 1.2 * text.length : (bold ? 1.1 : 1) * (0.93 * text.length + 0.5 * wide + 0.12 * digits)) + 4 * tabs;
}

const WORD = new RegExp(`\\S{1,${LONGEST_WORD}}\\s?|\\s`, "gu");

/** @param {Run[]} runs */
const wordsOf = (runs) => runs.flatMap((run) => (run.text.match(WORD) ?? []).map((text) => ({ ...run, text })));

/** @type {(runs: Run[], width: number) => Run[][]} */
function linesOf(runs, width) {
  /** @type {Run[][]} */
  const lines = [[]];
  let used = 0;
  for (const word of wordsOf(runs)) {
    if (used > 0 && used + widthOf(word) > width + 0.01) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(word);
    used += widthOf(word);
  }
  return lines;
}

/** @param {Run[]} words Neighbours in one style become one run again. */
function joined(words) {
  const styleOf = (/** @type {Run} */ run) => JSON.stringify({ ...run, text: "" });
  /** @type {Run[]} */
  const runs = [];
  for (const word of words) {
    const last = runs.at(-1);
    if (last && styleOf(last) === styleOf(word)) last.text += word.text;
    else runs.push({ ...word });
  }
  return runs;
}

/** @type {(runs: Run[], width: number, most: number) => Run[][]} In pieces of at most so many lines. */
function piecesOf(runs, width, most) {
  const lines = linesOf(runs, width);
  if (lines.length <= most) return [runs];
  return Array.from({ length: Math.ceil(lines.length / most) }, (_, at) =>
    joined(lines.slice(at * most, (at + 1) * most).flat()),
  );
}

/** @param {Paragraph} paragraph */
const roomOf = ({ depth }) => LINE - INDENT * Math.min(depth, DEEPEST);

/** @param {Paragraph} paragraph */
export const linesIn = (paragraph) => linesOf(paragraph.runs, roomOf(paragraph)).length;

/** @type {(cells: Run[][], widths: number[]) => number} */
export const heightOfRow = (cells, widths) =>
  ROW_GAP + Math.max(...cells.map((runs, col) => linesOf(runs, widths[col] - CELL_MARGINS).length));

/** @param {Block} block With the space above it. */
export const heightOf = (block) =>
  "rows" in block
    ? PARAGRAPH_GAP + sum(block.rows.map((cells) => heightOfRow(cells, block.widths)))
    : linesIn(block) + (block.isTight ? 0 : PARAGRAPH_GAP);

/**
 * A table with too many columns becomes several, each with the first column.
 * @param {Table} table
 * @returns {SizedTable[]}
 */
function sized({ rows, aligns }) {
  /** @param {(runs: Run[]) => number[]} measure */
  const widest = (measure) =>
    aligns.map((_, col) => CELL_MARGINS + Math.max(1.5, ...rows.flatMap((cells) => measure(cells[col]))));
  const least = widest((runs) => [Math.max(0, ...wordsOf(runs).map(widthOf))]);
  const wanted = widest((runs) => [Math.min(LINE, sum(runs.map(widthOf)) + 0.5)]);
  const groups = [[0]];
  for (let col = 1; col < aligns.length; col++) {
    if (sum(groups[groups.length - 1].map((one) => least[one])) + least[col] > LINE) groups.push([0]);
    groups[groups.length - 1].push(col);
  }
  return groups.map((cols) => {
    // The widest columns give way first, so that a short cell stays on one line.
    const upTo = (/** @type {number} */ most) => cols.map((col) => clamp(most, least[col], wanted[col]));
    let most = LINE;
    while (most > 0 && sum(upTo(most)) > LINE) most--;
    return {
      rows: rows.map((cells) => cols.map((col) => cells[col])),
      aligns: cols.map((col) => aligns[col]),
      widths: upTo(most),
    };
  });
}

/**
 * A table that is too tall for a slide becomes several, each with the head.
 * @param {SizedTable} table
 */
function shortened(table) {
  const [{ widths }, [head, ...body]] = [table, table.rows];
  const most = Math.max(1, Math.floor(LINES - PARAGRAPH_GAP - ROW_GAP - heightOfRow(head, widths)));
  const tables = [{ ...table, rows: [head] }];
  for (const cells of body) {
    const pieces = cells.map((runs, col) => piecesOf(runs, widths[col] - CELL_MARGINS, most));
    for (let at = 0; pieces.some((all) => at in all); at++) {
      const [row, last] = [pieces.map((all) => all[at] ?? []), tables[tables.length - 1]];
      if (last.rows.length > 1 && heightOf(last) + heightOfRow(row, widths) > LINES)
        tables.push({ ...table, rows: [head, row] });
      else last.rows.push(row);
    }
  }
  return tables;
}

/** @type {(block: Paragraph | Table) => Block[]} In pieces that each fit on a slide. */
const fitted = (block) =>
  "rows" in block
    ? sized(block).flatMap(shortened)
    : piecesOf(block.runs, roomOf(block), Math.floor(LINES - PARAGRAPH_GAP)).map((runs, at) =>
        at ? { runs, depth: block.depth } : { ...block, runs },
      );

/** @param {(Paragraph | Table)[]} blocks */
function pagesOf(blocks) {
  /** @type {Block[][]} */
  const pages = [];
  let used = Infinity;
  for (const block of blocks.flatMap(fitted)) {
    if (used + heightOf(block) > LINES) {
      pages.push([]);
      used = 0;
    }
    pages[pages.length - 1].push(block);
    used += heightOf(block);
  }
  return pages;
}

/** @param {(Paragraph | Table)[]} blocks Nothing, unless they are short enough to stand with a figure. */
function ifShort(blocks) {
  const paragraphs = blocks.filter((block) => "runs" in block);
  return paragraphs.length === blocks.length && sum(paragraphs.map(linesIn)) <= SHORT_TEXT ? paragraphs : undefined;
}

/**
 * @param {Frames} frames
 * @returns {AsyncGenerator<Slide>}
 */
export async function* slidesFrom(frames) {
  let told;
  for await (const { title, text, pictures, after = [], isLast } of frames) {
    // Of a long text, the last block stays with the figure if it can, since it holds the caption.
    const cut = pictures.length ? [0, text.length - 1].find((at) => ifShort(blocksOf(text.slice(at)))) : undefined;
    const [earlier, above] = [text.slice(0, cut), text.slice(cut ?? text.length)].map((trees) => blocksOf(trees));
    const later = blocksOf(after);
    const below = ifShort(later);
    /** @param {Block[]} page */
    const alone = (page) => ({ title, text: page, pictures: [], below: [] });
    if (!pictures.length) yield* (earlier.length ? pagesOf(earlier) : [[]]).map(alone);
    else {
      if (text !== told) yield* pagesOf(earlier).map(alone);
      yield { title, text: ifShort(above) ?? [], pictures, below: below ?? [] };
      if (!below && isLast) yield* pagesOf(later).map(alone);
    }
    told = text;
  }
}
