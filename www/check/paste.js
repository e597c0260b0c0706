// A table or a row, as a student pastes it from a spreadsheet, a program or their notes.
import { readNumber } from "../answer/numbers.js";

/** A name before a row, as in `π = `, and the call around a printed array. */
const NAME = /^[^\t\n=,;|]*\p{L}[^\t\n=,;|]*=\s*|^\s*\p{L}[^\t\n\s:]*:[ ]*|^\s*[\w.]+(?=\(\s*\[)/gmu;

/** @param {string} pasted A row of symbols, with or without anything between them. */
export function symbolsIn(pasted) {
  const text = pasted
    .normalize()
    .replace(/^\s*\p{L}+(\(.*\))?\s*[=:]\s+/u, "")
    .trim();
  const pieces = text.replace(/^[[("']+|[\])"']+$/g, "").split(/['"]?[\s,;|]+['"]?/);
  return pieces.length > 1 && pieces.every((piece) => [...piece].length === 1)
    ? pieces
    : [...text.replace(/^(["'])(.*)\1$/, "$2").replace(/\s/g, "")];
}

/**
 * @param {string} pasted Parted by tabs, semicolons, bars, commas or spaces; perhaps a list of lists.
 * @returns {string[][]}
 */
export function blockIn(pasted) {
  const text = pasted
    .replace(NAME, "")
    .replace(/[\])}]\s*,?\s*[[({]/g, "\n")
    .replace(/[[\](){}"]/g, "");
  const lines = text.split(/\r\n?|\n/).filter((line) => /[^\s|:-]/.test(line) || line.includes("\t"));
  // Between spaces, a comma is a decimal one.
  const hasCommas = /,[\s,]|^,/m.test(text) || (!text.trim().includes(" ") && !/^[^,]*,[^,]*$/.test(text));
  const mark = ["\t", ";", "|"].find((one) => text.includes(one)) ?? (hasCommas ? "," : undefined);
  const rows = lines.map((line) =>
    mark
      ? line
          .replace(/^\s*\||\|\s*$/g, "")
          .split(mark)
          .map((cell) => cell.trim())
      : line.trim().split(/\s+/),
  );
  // Spaces cannot show that a heading is empty, as that of the row for ε often is.
  if (!mark && rows.some((row) => !isNumber(row[0]) && row.some(isNumber)))
    for (const row of rows) if (isNumber(row[0])) row.unshift("");
  while (rows.length && !rows[rows.length - 1].some(Boolean)) rows.pop();
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  return rows.map((row) => row.slice(0, width));
}

const isNumber = (/** @type {string | undefined} */ cell = "") =>
  !/[^\P{L}inftyINFTY]/u.test(cell) && !readNumber(cell).problem;

/** @param {string[][]} block */
const widthOf = (block) => block.reduce((most, row) => Math.max(most, row.length), 0);

export class SidesSwapped extends Error {
  /** @param {string[][]} block Without its headings. */
  constructor(block) {
    super(`What was pasted is ${block.length} × ${widthOf(block)} cells, so its rows and columns seem to be swapped.`);
    this.block = block;
  }
}

/** The most rows or columns that are taken for headings: symbols, and their numbers. */
const HEADINGS = 2;

/**
 * Where a pasted block goes, without its headings. One that is as large as the table fills it, wherever it is pasted.
 * @param {string[][]} pasted
 * @param {{ rows: number, cols: number }} table
 * @param {{ row: number, col: number }} at
 * @returns {{ row: number, col: number, block: string[][] }}
 */
export function placeBlock(pasted, { rows, cols }, at) {
  const isColumn = rows === 1 && pasted.length > 1 && widthOf(pasted) === 1;
  let block = isColumn ? [pasted.flat()] : pasted;
  while (block.length && block[0].some(Boolean) && !block[0].some(isNumber)) block = block.slice(1);
  const isHeading = (/** @type {string[]} */ column) => column.some(Boolean) && !column.some(isNumber);
  while (isHeading(block.map((row) => row[0]))) block = block.map((row) => row.slice(1));
  const [height, width] = [block.length, widthOf(block)];
  const fits = (/** @type {number} */ spare) => spare >= 0 && spare <= HEADINGS;
  if (!width) throw new Error("What was pasted has no numbers in it.");
  // Numbered headings cannot be told from values, except by the size and by counting up. They come as a row and a column together.
  const areHeadings = block
    .slice(0, -rows)
    .every((row) => row.filter(isNumber).every((cell, at, all) => !at || Number(cell) === Number(all[at - 1]) + 1));
  if (fits(height - rows) && fits(width - cols) && (width === cols || height > rows) && areHeadings)
    return {
      row: 0,
      col: 0,
      block: block.slice(-rows).map((row) => row.slice(row.length > cols ? row.length - cols : 0)),
    };
  if (at.row + height <= rows && at.col + width <= cols) return { ...at, block };
  if (height === cols && width === rows) throw new SidesSwapped(block);
  const room = `${rows - at.row} × ${cols - at.col}`;
  throw new Error(
    `What was pasted is ${height} × ${width} cells, but from this cell the table has ${room}. Nothing was pasted.`,
  );
}
