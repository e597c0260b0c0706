// A sheet on screen, with a box to type in for each of its items.
import { optionButtons, typeInto } from "../answer/options.js";
import { LONGEST_ANSWER } from "../answer/read.js";
import { h, messageOf } from "../lib/dom.js";
import { sum } from "../lib/text.js";
import { partElement, widthOf } from "./layout.js";
import { blockIn, placeBlock, symbolsIn } from "./paste.js";

/** @import { Item, Part, Sheet } from "./sheet.js" */
/** @typedef {Item & { box: HTMLInputElement, typed: string }} Box */

/** @type {Record<string, [rows: number, cols: number]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {Part} part
 * @param {Record<string, string>} kept
 * @param {(message: string) => void} complain
 */
function partToFill(part, kept, complain) {
  const items = part.rows.flatMap((row) => row.items.filter((one) => !!one));
  // A phone's number pad has no letters, and may have no minus sign.
  const areDigits = items.every(
    ({ expects, answers }) => /^(number|bits)$/.test(expects.type) && /^[\d.]+$/.test(answers[0].text),
  );
  /** @type {Box[]} */
  const boxes = items.map((item) => {
    const box = h("input", {
      type: "text",
      "aria-label": item.label,
      "data-item": item.name,
      autocomplete: "off",
      autocapitalize: "off",
      autocorrect: "off",
      spellcheck: "false",
      maxlength: LONGEST_ANSWER,
      inputmode: areDigits ? "decimal" : "text",
    });
    box.value = Object.hasOwn(kept, item.name) ? kept[item.name] : "";
    return {
      ...item,
      box,
      get typed() {
        return box.value;
      },
    };
  });
  const byName = new Map(boxes.map(({ name, box }) => [name, box]));
  const grid = part.rows.map((row) => row.items.map((item) => item && byName.get(item.name)));
  const size = { rows: grid.length, cols: grid[0].length };

  /** @type {(event: ClipboardEvent, row: number, col: number) => void} */
  function paste(event, row, col) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const { expects } = part.rows[row].items[col] ?? items[0];
    const isSymbol = expects.type === "word" && expects.single;
    const isOneAnswer =
      part.role === "result" ||
      (part.role === "working" && !/[\t\n]/.test(text.trim()) && (size.cols === 1 || expects.type !== "number"));
    const pasted = isSymbol ? [symbolsIn(text)] : blockIn(text);
    if (isOneAnswer || pasted.flat().length < 2) return;
    event.preventDefault();
    try {
      const hasNumbers = items.every((item) => /^(number|bits)$/.test(item.expects.type));
      const placed = hasNumbers ? placeBlock(pasted, size, { row, col }) : { row, col, block: pasted };
      for (const [down, line] of placed.block.entries())
        for (const [across, value] of line.entries()) {
          const box = grid[placed.row + down]?.[placed.col + across];
          if (box && !box.readOnly) typeInto(box, value);
        }
    } catch (error) {
      complain(messageOf(error));
    }
  }
  /** @type {(event: KeyboardEvent, box: HTMLInputElement, row: number, col: number) => void} */
  function move(event, box, row, col) {
    if (!Object.hasOwn(MOVES, event.key)) return;
    const [down, across] = MOVES[event.key];
    const isInsideText = across < 0 ? box.selectionStart !== 0 : across > 0 && box.selectionEnd !== box.value.length;
    if (!isInsideText) goTo(event, grid[row + down]?.[col + across]);
  }
  for (const [row, line] of grid.entries())
    for (const [col, box] of line.entries()) {
      box?.addEventListener("paste", (event) => paste(event, row, col));
      box?.addEventListener("keydown", (event) => move(event, box, row, col));
    }

  const element = partElement(part, (item) => {
    const box = item && byName.get(item.name);
    return [
      box,
      box && item.expects.type === "choice" && optionButtons(item.expects, box, { label: `${item.label}: choices` }),
    ];
  });
  return { element, boxes, ems: { across: size.cols * (0.6 * widthOf(part) + 1.2) + 6, down: 2.3 * (size.rows + 1) } };
}

/** @type {(event: Event, box: HTMLInputElement | undefined) => void} */
function goTo(event, box) {
  if (!box) return;
  event.preventDefault();
  box.focus();
  box.select();
}

/**
 * `ems` is roughly the size of its parts, one under another, in units of their type.
 * @param {Sheet} sheet
 * @param {Record<string, string>} kept What was typed before, by the items' names.
 * @param {(message: string) => void} complain Of a paste that does not fit.
 */
export function sheetToFill({ parts }, kept, complain) {
  const filled = parts.map((part) => partToFill(part, kept, complain));
  const boxes = filled.flatMap((one) => one.boxes);
  for (const [at, { box }] of boxes.entries())
    box.addEventListener("keydown", (event) => event.key === "Enter" && goTo(event, boxes[at + 1]?.box));
  return {
    elements: filled.map(({ element }) => element),
    boxes,
    ems: { across: Math.max(1, ...filled.map(({ ems }) => ems.across)), down: sum(filled.map(({ ems }) => ems.down)) },
  };
}
