// All that a student writes down for one run, as one list. The boxes on screen, the boxes on paper, the key and the
// marks are made from it, and so cannot disagree. It touches no element.
import { readNumber } from "../answer/numbers.js";
import { counted, grouped, sum } from "../lib/text.js";

/** @import { Answer, Cell, Expects, GridWindow, HandTable, HandWork, Trace } from "seqstep" */

/**
 * @typedef {object} Item One box.
 * @property {string} name What is written in it is kept under this, which no wording changes.
 * @property {string} title What a sentence calls it.
 * @property {string} label What a screen reader calls it.
 * @property {Expects} expects
 * @property {[Answer]} answers
 * @property {number} step One by which it has been worked out.
 * @property {Cell} [cell] Where the picture has it.
 * @typedef {[small?: string, large?: string]} Heading
 * @typedef {object} Part
 * @property {string} name
 * @property {string} label
 * @property {"table" | "further" | "working" | "result"} role A further table is one that only later assignments ask for.
 * @property {Heading[]} top
 * @property {{ heading: Heading, items: (Item | undefined)[] }[]} rows A cell that stays empty has no item.
 * @typedef {{ parts: Part[], items: Item[], models: HandWork["models"] }} Sheet
 */

const [MOST_CELLS, LONGEST_SIDE, MOST_STEPS] = [2500, 200, 50_000];

/** @type {(cells: string[], headings: string[]) => Expects} */
function typeOf(cells, headings) {
  const filled = [...new Set(cells.filter(Boolean))];
  if (filled.every((cell) => /^−?([\d.]+|∞)$/.test(cell) && !readNumber(cell).problem)) return { type: "number" };
  if (filled.every((cell) => [...cell].length === 1) && !filled.every((cell) => headings.includes(cell)))
    return { type: "word", single: true };
  return { type: "set", labels: [...new Set([...filled, ...headings])], single: true };
}

/** @type {(table: HandTable, window: GridWindow, step: number, role: Part["role"], isFirst: boolean) => Part} */
function gridPart(
  { id, name, label, rows, cols, firstColumn },
  { cells, top, bottom, side, indices },
  step,
  role,
  isFirst,
) {
  const expects = typeOf(cells, [...top, ...bottom]);
  /** @type {(row: number, col: number) => Item | undefined} */
  function itemAt(row, col) {
    const [truth, column] = [cells[row * cols + col], bottom[col] ?? top[col] ?? firstColumn + col];
    const place = `${indices[row] ?? row}, column ${bottom[col] ?? col}`;
    if (!truth) return undefined;
    return {
      name: `${name}[${row}][${col}]`,
      title:
        rows === 1 ? `${label}[${column}]` : `row ${indices[row] ?? side[row] ?? row}, column ${column} of ${label}`,
      label: isFirst ? `Row ${place}` : `${label}, row ${place}`,
      expects,
      answers: [{ text: truth, spellings: [truth], cell: null }],
      step,
      cell: { id, row, col },
    };
  }
  const columns = Array.from({ length: cols }, (_, col) => col);
  const all = Array.from({ length: rows }, (_, row) => ({
    heading: /** @type {Heading} */ ([indices[row], side[row] ?? label]),
    items: columns.map((col) => itemAt(row, col)),
  }));
  return {
    name,
    label,
    role,
    top: columns.map((col) => [bottom[col], top[col] ?? (bottom[col] ? "" : String(firstColumn + col))]),
    // A row that the algorithm only works in has nothing to fill.
    rows: all.filter(({ items }) => items.some(Boolean)),
  };
}

/** @type {(rows: HandWork["rows"]) => Part[]} The results come last. */
function workingParts(all) {
  const names = [...new Set(all.map(({ name }) => name))].sort(
    (a, b) => Number(a === "result") - Number(b === "result"),
  );
  return names.map((name) => {
    const own = all.filter((row) => row.name === name);
    const [{ label, columns }, isResult] = [own[0], name === "result"];
    const rows = own.map(({ key, heading, blanks, step }) => ({
      heading: /** @type {Heading} */ ([undefined, heading]),
      items: blanks.map(({ expects, answer }, col) => ({
        name: `${name}:${key}:${col}`,
        title: isResult ? `“${heading}”` : `“${columns[col]}, ${heading}”`,
        label: isResult ? heading : `${label}: ${columns[col]}, ${heading}`,
        expects,
        answers: /** @type {[Answer]} */ ([answer]),
        step,
      })),
    }));
    return { name, label, role: isResult ? "result" : "working", top: columns.map((one) => [undefined, one]), rows };
  });
}

/** @param {{ rows: number, cols: number }[]} tables */
function checkSize(tables) {
  const cells = sum(tables.map(({ rows, cols }) => rows * cols));
  if (cells > MOST_CELLS || tables.some(({ rows, cols }) => Math.max(rows, cols) > LONGEST_SIDE))
    throw new Error(
      `This input makes ${counted(cells, "cell")}. The limit for checking is ${grouped(MOST_CELLS)}, and ${LONGEST_SIDE} in a row.`,
    );
}

/** @param {Part[]} parts */
export const itemsOf = (parts) =>
  parts.flatMap(({ rows }) => rows.flatMap(({ items }) => items.filter((one) => !!one)));

/**
 * It moves the trace, and throws if the run is too large.
 * @param {Trace} trace
 * @param {{ onlyTables?: boolean }} options The first edition of homework asks for the lesson's own tables alone.
 * @returns {Sheet}
 */
export function sheetOf(trace, { onlyTables = false } = {}) {
  const tables = trace.handTables().filter(({ rows, cols }) => rows * cols > 0);
  checkSize(tables);
  if (!onlyTables && trace.length > MOST_STEPS)
    throw new Error(
      `This input takes ${counted(trace.length, "step")}. The limit for checking is ${grouped(MOST_STEPS)}.`,
    );
  const work = onlyTables ? { tables: [], rows: [], models: [] } : trace.handWork();
  checkSize([
    ...work.tables.map(({ table }) => table),
    ...work.rows.map(({ blanks }) => ({ rows: 1, cols: blanks.length })),
  ]);
  const grids = [
    ...tables.map((table) => ({ table, window: trace.window({ ...table, row: 0, col: 0 }), step: trace.position })),
    ...work.tables,
  ].map(({ table, window, step }, at) => ({
    step,
    part: gridPart(table, window, step, at < tables.length ? "table" : "further", at === 0),
  }));
  // In the order in which they are worked out.
  const parts = [...grids.sort((a, b) => a.step - b.step).map(({ part }) => part), ...workingParts(work.rows)].filter(
    ({ rows }) => rows.length > 0,
  );
  return { parts, items: itemsOf(parts), models: work.models };
}

/** Whether it asks for much more than the lesson's own tables and its results. @param {Sheet} sheet */
export const isLong = ({ parts }) =>
  parts.some(({ role }) => role === "working" || (role === "further" && parts.length > 2));
