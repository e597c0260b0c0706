// Which boxes a paste fills. Every value gets a box or the paste is refused, so nothing is dropped in silence.
import { counted } from "../lib/text.js";
import { blockIn, placeBlock, SidesSwapped, symbolsIn } from "./paste.js";

/** @import { Item, Part } from "./sheet.js" */
/** @typedef {[Item, string][] & { remark?: string }} Filling */
/** @typedef {(Item | undefined)[][]} Grid */

/** @param {string} text */
const linesOf = (text) => text.split(/\r\n?|\n/).filter((line) => line.trim());

/** @type {(grid: Grid, block: string[][], at: { row: number, col: number }, mayOverlap?: boolean) => Filling} */
function laid(grid, block, { row, col }, mayOverlap = false) {
  const filling = block.flatMap((line, down) =>
    line.map((value, across) => /** @type {const} */ ([grid[row + down]?.[col + across], value])),
  );
  const left = filling.filter(([item, value]) => !item && value).length;
  if (left && !mayOverlap)
    throw new Error(`What was pasted has ${counted(left, "value")} for which there is no box, so nothing was pasted.`);
  return filling.flatMap(([item, value]) => (item ? [/** @type {[Item, string]} */ ([item, value])] : []));
}

/** Rows that bear the table's own headings go to those rows, in whatever order they come. @type {(block: string[][], rows: Part["rows"]) => string[][]} */
function inOwnOrder(block, rows) {
  const headings = rows.map(({ heading }) => heading[1]);
  const sorted = headings.map((heading) => block.find(([first]) => first === heading));
  return new Set(headings).size === block.length && sorted.every((row) => !!row) ? sorted : block;
}

/** A whole table that only fits with its sides swapped is turned over. @type {(...paste: Parameters<typeof placeBlock>) => ReturnType<typeof placeBlock> & { remark?: string }} */
function placedEitherWay(block, size, at) {
  try {
    return placeBlock(block, size, at);
  } catch (error) {
    if (size.rows === 1 || !(error instanceof SidesSwapped)) throw error;
    return {
      remark: "Your table has its sides swapped, as in some books, so it has been turned over.",
      row: 0,
      col: 0,
      block: error.block[0].map((_, col) => error.block.map((row) => row[col] ?? "")),
    };
  }
}

/** @type {(rows: Part["rows"], text: string, at: { row: number, col: number }) => Filling | undefined} */
function ofNumbers(rows, text, at) {
  const grid = rows.map(({ items }) => items);
  const [size, items] = [{ rows: grid.length, cols: grid[0].length }, grid.flat().filter((one) => !!one)];
  const areDigits = size.cols > 2 && items.every(({ answers }) => answers[0].text.length === 1);
  // A row of single digits may have nothing between them.
  const tight = new RegExp(`(?<![\\w.,-])\\d{${size.cols}}$`, "gm");
  const spaced = areDigits
    ? text.replace(/\r/g, "").replace(tight, (row) => [...row].join(text.includes("\t") ? "\t" : " "))
    : text;
  const named = linesOf(spaced).map((line) => [...(/^\s*([^\s=:]+)[\s=:]+(.*)/.exec(line) ?? []).slice(1), line]);
  const block = blockIn(
    inOwnOrder(named, rows)
      .map((line) => line.at(-1))
      .join("\n") + (/\n\s*$/.test(text) ? "\n" : ""),
  );
  if (block.flat().length < 2) return undefined;
  // A dash stands for an entry that a book leaves undefined, and is no heading.
  const dashed = blockIn(text.replace(/(?<=^|[\s,;[])[-–—_](?=[\s,;\]]|$)/g, "?"));
  if (size.rows === 1 && dashed.length === 1 && dashed[0].length === size.cols && dashed[0].includes("?"))
    return laid(grid, [dashed[0].map((value) => value.replace("?", ""))], { row: 0, col: 0 });
  // A row with gaps in it, of which only the values were written.
  const rest = grid[at.row].slice(at.col).filter((one) => !!one);
  if (block.length === 1 && block[0].length === rest.length && rest.length < size.cols - at.col)
    return laid([rest], block, { row: 0, col: 0 });
  const placed = placedEitherWay(block, size, at);
  // A whole table may have values in the cells that the algorithm leaves empty.
  return Object.assign(
    laid(grid, placed.block, placed, placed.block.length === size.rows && placed.block[0].length === size.cols),
    { remark: placed.remark },
  );
}

/** Its answers may have commas and spaces in them. @type {(grid: Grid, text: string, at: { row: number, col: number }) => Filling | undefined} */
function ofWorking(grid, text, at) {
  const [cols, type] = [grid[0].length, grid[at.row][at.col]?.expects.type ?? ""];
  const words = (/** @type {string} */ line) => line.trim().split(/[\s,;]+/);
  const isTerse = /^(number|state|bits)$/.test(type);
  // An empty line keeps its row.
  const block = text
    .trimEnd()
    .split(/\r\n?|\n/)
    .map((line) =>
      line.includes("\t")
        ? line.split("\t").map((cell) => cell.trim())
        : isTerse && cols > 1 && words(line).length === cols
          ? words(line)
          : [line.trim()],
    );
  if (block.flat().length > 1) return laid(grid, block, at);
  // One line with a value for each row.
  const column = words(text).map((value) => [value]);
  return type !== "bits" && isTerse && column.length > 1 && column.length === grid.length - at.row
    ? laid(grid, column, at)
    : undefined;
}

/**
 * It throws if the paste does not fit.
 * @param {Part[]} parts
 * @param {string} name Of the item in whose box it is pasted.
 * @param {string} text
 * @returns {Filling | undefined} Nothing if it is one answer, for that box.
 */
export function spread(parts, name, text) {
  const isOwn = (/** @type {Item | undefined} */ item) => item?.name === name;
  const index = parts.findIndex(({ rows }) => rows.some(({ items }) => items.some(isOwn)));
  const { role, rows } = parts[index];
  const [grid, row] = [rows.map(({ items }) => items), rows.findIndex(({ items }) => items.some(isOwn))];
  const at = { row, col: grid[row].findIndex(isOwn) };
  const type = grid[row][at.col]?.expects.type;
  if (role === "working") return ofWorking(grid, text, at);
  // Without a line of bars between the rows of an alignment.
  const lines = linesOf(text).filter((line) => /[^\s|:.*]/.test(line));
  if (role === "result")
    return type === "gapped" && lines.length === 2
      ? laid(
          grid,
          lines.map((line) => [line.trim()]),
          at,
        )
      : undefined;
  if (type !== "number") {
    const block = type === "word" ? [symbolsIn(text)] : blockIn(text);
    return block.flat().length > 1 ? laid(grid, block, at) : undefined;
  }
  // Rows that stand one under another are pasted as one table.
  const isAlike = (/** @type {Part} */ part) =>
    part.rows.length === 1 &&
    part.rows[0].items.length === grid[0].length &&
    part.rows[0].items.some((one) => one?.cell);
  const below = parts.slice(index, index + linesOf(text).length);
  try {
    return ofNumbers(rows, text, at);
  } catch (error) {
    if (below.length < 2 || !below.every(isAlike)) throw error;
    return ofNumbers(
      below.flatMap((part) => part.rows),
      text,
      at,
    );
  }
}
