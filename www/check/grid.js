// A lesson's tables, with a box for each cell that the algorithm fills.
import { h, messageOf } from "../lib/dom.js";
import { inked, sum } from "../lib/text.js";
import { blockIn, placeBlock } from "./cells.js";
import { cellsOf, tablesOf } from "./tables.js";

/** @typedef {import("./marking.js").Entry & { box: HTMLInputElement, name: string }} Box */

/** @type {Record<string, [rows: number, cols: number]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {import("seqstep").Trace} trace
 * @param {import("seqstep").HandTable} table
 * @param {boolean} isFirst The cells of any other table have its label in their names.
 * @param {(message: string) => void} complain
 */
function tableToFill(trace, table, isFirst, complain) {
  const { id, label, rows, cols } = table;
  const { cells, top, bottom, side, indices } = trace.window({ id, row: 0, col: 0, rows, cols });
  // A phone's number pad has no letters, and may have no minus sign.
  const inputmode = cells.some((cell) => /[^\d.]/.test(cell)) ? "text" : "decimal";
  /** @type {Box[]} */
  const boxes = cellsOf(trace, table).map(({ place, ...cell }) => {
    const name = isFirst ? `Row ${place}` : `${label}, row ${place}`;
    const box = h("input", { type: "text", "aria-label": name, autocomplete: "off", autocapitalize: "off", inputmode });
    return {
      ...cell,
      box,
      get typed() {
        return box.value;
      },
    };
  });
  const byPlace = new Map(boxes.map(({ row, col, box }) => [`${row} ${col}`, box]));
  /** @type {(row: number, col: number) => HTMLInputElement | undefined} */
  const boxAt = (row, col) => byPlace.get(`${row} ${col}`);

  /** @type {(event: ClipboardEvent, at: Box) => void} */
  function paste(event, at) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const pasted = at.isSymbol ? [[...text.normalize().replace(/\s/g, "")]] : blockIn(text);
    if (pasted.flat().length < 2) return;
    event.preventDefault();
    try {
      const { row, col, block } = at.isSymbol ? { ...at, block: pasted } : placeBlock(pasted, table, at);
      for (const [down, line] of block.entries())
        for (const [across, value] of line.entries()) {
          const box = boxAt(row + down, col + across);
          if (!box) continue;
          box.value = value;
          box.dispatchEvent(new Event("input", { bubbles: true }));
        }
    } catch (error) {
      complain(messageOf(error));
    }
  }
  /** @type {(event: KeyboardEvent, at: number) => void} */
  function move(event, at) {
    const [{ row, col, box }, [down, across] = [0, 0]] = [boxes[at], MOVES[event.key]];
    const isInsideText = across < 0 ? box.selectionStart !== 0 : across > 0 && box.selectionEnd !== box.value.length;
    const next = event.key === "Enter" ? boxes[at + 1]?.box : !isInsideText && boxAt(row + down, col + across);
    if (!next || next === box) return;
    event.preventDefault();
    next.focus();
    next.select();
  }
  for (const [at, one] of boxes.entries()) {
    one.box.addEventListener("paste", (event) => paste(event, one));
    one.box.addEventListener("keydown", (event) => move(event, at));
  }

  /** @type {(scope: string, small: string | undefined, large: string | undefined) => HTMLElement} */
  const heading = (scope, small, large) => h("th", { scope }, h("small", {}, small), inked(large ?? ""));
  const columns = Array.from({ length: cols }, (_, col) => col);
  // A row that the algorithm only works in has nothing to fill.
  const body = [...new Set(boxes.map(({ row }) => row))].map((row) =>
    h(
      "tr",
      {},
      heading("row", indices[row], side[row] ?? label),
      columns.map((col) => h("td", {}, boxAt(row, col))),
    ),
  );
  const head = h(
    "tr",
    {},
    h("td", {}, rows > 1 && label),
    columns.map((col) => heading("col", bottom[col], top[col] ?? (bottom[col] ? "" : String(col)))),
  );
  const element = h("table", { "aria-label": label }, h("thead", {}, head), h("tbody", {}, body));
  const digits = cells.reduce((most, cell) => Math.max(most, cell.replace("∞", "inf").length), 2);
  element.style.setProperty("--digits", String(digits));
  const ems = { across: cols * (0.6 * digits + 1.2) + 6, down: 2.3 * (body.length + 1) };
  return { element: rows > 1 ? element : h("div", { class: "one-row" }, element), boxes, ems };
}

/**
 * It throws if they are too large. `ems` is roughly their size, one under another, in units of their type.
 * @param {import("seqstep").Trace} trace
 * @param {(message: string) => void} complain Of a paste that does not fit.
 */
export function tablesToFill(trace, complain) {
  const grids = tablesOf(trace).map((table, at) => tableToFill(trace, table, at === 0, complain));
  return {
    elements: grids.map(({ element }) => element),
    boxes: grids.flatMap((grid) => grid.boxes),
    ems: { across: Math.max(1, ...grids.map(({ ems }) => ems.across)), down: sum(grids.map(({ ems }) => ems.down)) },
  };
}
