// What a student is told about a sheet that they have filled in.
import { judge } from "../answer/read.js";
import { linkTerms } from "../document/terms.js";
import { h } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";
import { coloured } from "../player/narration.js";
import { explainFirst, isBackwards } from "./marking.js";

/** @import { Symbols } from "../answer/read.js" */
/** @import { Child } from "../lib/dom.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Box } from "./grid.js" */
/** @import { Mark } from "./marking.js" */

/** What is not plain from the boxes themselves. @param {import("./sheet.js").Item[]} items */
export const spellingHints = (items) =>
  [
    // No keyboard has the sign.
    items.some(({ answers }) => answers[0].text === "−∞") && " For −∞, type -inf.",
    items.some(({ cell, expects }) => !cell && /^(numbers|set|state)$/.test(expects.type)) &&
      " Where there is nothing to list, write none.",
    items.some(({ cell, expects }) => !cell && expects.type === "word") && " For the empty word, write ε or empty.",
  ]
    .filter(Boolean)
    .join("");

/** @param {Box[]} boxes */
export const howToFill = (boxes) =>
  `Type your answers, or paste a table from a spreadsheet into its first cell. Boxes may be left empty.${spellingHints(boxes)}`;

/** @type {Partial<Record<Mark, string>>} */
const MEANINGS = { slip: "Wrong", carried: "Wrong only through an earlier slip", unreadable: "Cannot be read" };

/** @type {(box: HTMLInputElement, mark?: Mark) => void} */
export function showMark(box, mark) {
  const meaning = mark && MEANINGS[mark];
  box.dataset.mark = mark ?? "";
  box.title = meaning ?? "";
  box.ariaInvalid = meaning ? "true" : null;
}

/** @type {(boxes: Box[], symbols: Symbols) => string} Nothing if all can be read. */
export function unreadableAmong(boxes, symbols) {
  const all = boxes.flatMap((box) => {
    const verdict = judge(box, box.typed, symbols);
    return verdict.kind === "unreadable"
      ? `“${box.typed.slice(0, 20)}” in ${box.title} cannot be read. ${verdict.problem} `
      : [];
  });
  return all.length > 1 ? `${all[0]}Nor can ${counted(all.length - 1, "other")}. ` : (all[0] ?? "");
}

/** @param {Box[]} boxes */
const howMany = (boxes) =>
  boxes.every(({ cell }) => cell) ? counted(boxes.length, "cell") : counted(boxes.length, "answer");

/**
 * @param {Player} player
 * @param {Box[]} wrong Those to choose the first from.
 * @param {{ boxes: Box[], symbols: Symbols, linkTo: (step: number) => string }} sheet
 * @returns {Child[]}
 */
function firstSlip({ trace, lesson }, wrong, { boxes, symbols, linkTo }) {
  const { entry, step, slip, say, cards } = explainFirst(trace, wrong, symbols);
  entry.box.dataset.mark = "first";
  const working =
    cards?.cards.map(({ left, right, tone }) => h("li", { class: `tone-${tone}` }, `${left}: ${right}`)) ?? [];
  const ownTable = boxes.filter(({ cell, step }) => cell && cell.id === entry.cell?.id && step === entry.step);
  const first = h(
    "p",
    {},
    entry.cell
      ? `Of the wrong cells, the algorithm first fills ${entry.title}. `
      : `The first to look at is ${entry.title}. `,
    `It should be ${entry.answers[0].text}, and you have ${entry.typed.trim()}. `,
    ownTable.length > 0 && isBackwards(ownTable, symbols) && "Your row is right, but written backwards. ",
    coloured(slip),
    h("br"),
    coloured(say),
    " ",
    h("a", { href: linkTo(step) }, "See this step"),
  );
  return [linkTerms(first, lesson.id), working.length > 0 && h("ul", { "aria-label": cards?.heading }, working)];
}

/**
 * @param {Player} player
 * @param {Mark[]} marks
 * @param {Parameters<typeof firstSlip>[2] & { tables: Set<string> }} sheet `tables` names the cells of the lesson's own.
 * @returns {Child[]}
 */
export function verdictOn(player, marks, sheet, opening = "Not yet: ") {
  const { boxes, symbols, tables } = sheet;
  const marked = (/** @type {Mark[]} */ ...some) => boxes.filter((_, at) => some.includes(marks[at]));
  const [right, blank, slips, carried] = [marked("right"), marked("blank"), marked("slip"), marked("carried")];
  const [wrong, unreadable] = [marked("slip", "carried"), unreadableAmong(marked("unreadable"), symbols)];
  if (blank.length === boxes.length) return [`Nothing is filled in yet. ${howToFill(boxes)}`];
  const left = blank.length > 0 && `Still empty: ${howMany(blank)}. `;
  if (!wrong.length) {
    if (unreadable) return [h("b", {}, "Not all could be checked. "), unreadable, left];
    // A student may have come with the table alone.
    const isTableAlone = right.length === tables.size && right.every(({ name }) => tables.has(name));
    if (blank.length && !isTableAlone) return [h("b", { class: "tone-equal" }, "Right so far. "), left];
    const all = right.length === 1 ? "That agrees" : `All ${howMany(right)} agree`;
    return [
      h("b", { class: "tone-equal" }, "Right. "),
      `${all} with the algorithm.`,
      blank.length > 0 && ` Still empty in the rest: ${howMany(blank)}.`,
    ];
  }
  const counts = h(
    "p",
    {},
    h("b", { class: "tone-differ" }, `${opening}${howMany(wrong)} ${wrong.length === 1 ? "is" : "are"} wrong. `),
    carried.length > 0 &&
      `${grouped(carried.length)} of them, dashed, only ${carried.length === 1 ? "follows" : "follow"} from an earlier slip: the rule was used rightly there. `,
    unreadable,
    left,
  );
  return [counts, ...firstSlip(player, slips.length ? slips : carried, sheet)];
}

/** @param {import("./sheet.js").Sheet} sheet */
export const ownCells = ({ parts }) =>
  new Set(
    parts.flatMap(({ role, rows }) =>
      role === "table" ? rows.flatMap(({ items }) => items.flatMap((one) => one?.name ?? [])) : [],
    ),
  );
