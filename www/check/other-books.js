// Tells a student that what looks wrong is right by another convention, and offers to switch.
import { typeInto } from "../answer/options.js";
import { symbolsOf } from "../answer/read.js";
import { loadTopic } from "../document/topic.js";
import { button, h } from "../lib/dom.js";
import { conventionsIn, isRightOn } from "./conventions.js";
import { itemsOf, sheetOf } from "./sheet.js";

/** @import { Player } from "../player/player.js" */
/** @import { Box } from "./grid.js" */
/** @import { Sheet } from "./sheet.js" */

/** A lesson's own conventions. Without them, those that hold in any lesson are still known. @param {import("seqstep").Lesson} lesson */
export const loadConventions = (lesson) =>
  loadTopic(lesson).then(
    ({ conventions }) => conventions,
    () => [],
  );

/** @type {(player: Player, values: Record<string, string>, base: 0 | 1, onlyTables: boolean) => Sheet | undefined} */
function sheetFor({ engine, lesson }, values, base, onlyTables) {
  let trace;
  try {
    trace = new engine.Trace(lesson.id, values, { base });
    return sheetOf(trace, { onlyTables });
  } catch {
    // The lesson refuses that setting with this input.
    return undefined;
  } finally {
    trace?.free();
  }
}

/** The input with each other value of each of its settings. @param {Player} player */
const otherSettings = ({ lesson, goodValues }) =>
  lesson.fields
    .filter(({ group, kind }) => group && kind === "choice")
    .flatMap(({ name, label, choices, resets }) =>
      choices.map(([value, text]) => ({
        say: `${label}: ${text}`,
        values: { ...goodValues, ...Object.fromEntries(resets.map((other) => [other, ""])), [name]: value },
      })),
    );

/**
 * @param {Player} player
 * @param {{ sheet: Sheet, boxes: Box[], conventions: import("./conventions.js").Convention[] }} filledIn It has a wrong box.
 * @param {(values: Record<string, string>, base: 0 | 1) => void} [switchTo] None in homework, whose settings are the task.
 * @returns {HTMLElement[]} Nothing if no convention explains it.
 */
export function inOtherBooks(player, { sheet, boxes, conventions }, switchTo) {
  const { lesson, goodValues, base } = player;
  const [typed, symbols] = [
    Object.fromEntries(boxes.map((one) => [one.name, one.typed])),
    symbolsOf(lesson, goodValues),
  ];
  const [otherBase, onlyTables] = [base ? 0 : 1, sheet.parts.every(({ role }) => role === "table")];
  const counted = sheetFor(player, goodValues, /** @type {0 | 1} */ (otherBase), onlyTables) ?? sheet;
  const counting = `You count positions from ${otherBase}, and this page from ${base}.`;
  /** @type {(what: string, why: string, offer: HTMLElement) => HTMLElement} */
  const line = (what, why, offer) => h("p", {}, h("b", {}, `${what} right by another convention. `), `${why} `, offer);
  /** @param {import("./sheet.js").Item[]} items */
  const rewriting = (items) =>
    button("Rewrite it this page's way", () => {
      for (const { name, answers } of items) {
        const { box } = boxes.find((one) => one.name === name) ?? {};
        if (box) typeInto(box, answers[0].spellings[0]);
      }
    });

  if (isRightOn(sheet, counted, typed, symbols)) {
    const switching =
      switchTo && button(`Count from ${otherBase}`, () => switchTo(goodValues, /** @type {0 | 1} */ (otherBase)));
    return [line("That is", counting, switching ?? rewriting(sheet.items.filter(({ name }) => typed[name].trim())))];
  }
  for (const { say, values } of switchTo ? otherSettings(player) : []) {
    const other = sheetFor(player, values, base, onlyTables);
    // One number fits some setting too easily.
    if (other && Object.values(typed).filter(Boolean).length > 1 && isRightOn(sheet, other, typed, symbols))
      return [
        line(
          "That is",
          `It is what this setting gives. ${say}.`,
          button("Switch to that", () => switchTo?.(values, base)),
        ),
      ];
  }
  return conventionsIn([sheet, counted], conventions, typed, symbols).map(({ part, say, isOtherBase }) =>
    line(
      `Your “${part.label}” is`,
      [say, isOtherBase && counting].filter(Boolean).join(" "),
      rewriting(itemsOf([part])),
    ),
  );
}
