// A sheet on screen, with a box to type in for each of its items.
import { optionButtons, typeInto } from "../answer/options.js";
import { LONGEST_ANSWER } from "../answer/read.js";
import { h, messageOf } from "../lib/dom.js";
import { sum } from "../lib/text.js";
import { partElement, widthOf } from "./layout.js";
import { spread } from "./spread.js";

/** @import { Item, Part, Sheet } from "./sheet.js" */
/** @typedef {Item & { box: HTMLInputElement, typed: string }} Box */

/** @type {Record<string, [rows: number, cols: number]>} */
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {Part} part
 * @param {Record<string, string>} kept
 */
function partToFill(part, kept) {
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

  /** @type {(event: KeyboardEvent, box: HTMLInputElement, row: number, col: number) => void} */
  function move(event, box, row, col) {
    if (!Object.hasOwn(MOVES, event.key)) return;
    const [down, across] = MOVES[event.key];
    const isInsideText = across < 0 ? box.selectionStart !== 0 : across > 0 && box.selectionEnd !== box.value.length;
    if (!isInsideText) goTo(event, grid[row + down]?.[col + across]);
  }
  for (const [row, line] of grid.entries())
    for (const [col, box] of line.entries()) {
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
 * @param {(message: string) => void} tell Of a paste that does not fit as it is.
 */
export function sheetToFill({ parts }, kept, tell) {
  const filled = parts.map((part) => partToFill(part, kept));
  const boxes = filled.flatMap((one) => one.boxes);
  /** @type {(event: ClipboardEvent, name: string) => void} */
  function paste(event, name) {
    try {
      const filling = spread(parts, name, event.clipboardData?.getData("text/plain") ?? "");
      if (!filling) return;
      for (const [item, value] of filling) {
        const { box } = boxes.find((one) => one.name === item.name) ?? {};
        if (box && !box.readOnly) typeInto(box, value);
      }
      if (filling.remark) tell(filling.remark);
    } catch (error) {
      tell(messageOf(error));
    }
    event.preventDefault();
  }
  for (const [at, { box, name }] of boxes.entries()) {
    box.addEventListener("keydown", (event) => event.key === "Enter" && goTo(event, boxes[at + 1]?.box));
    box.addEventListener("paste", (event) => paste(event, name));
  }
  return {
    elements: filled.map(({ element }) => element),
    boxes,
    ems: { across: Math.max(1, ...filled.map(({ ems }) => ems.across)), down: sum(filled.map(({ ems }) => ems.down)) },
  };
}
