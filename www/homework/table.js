// An exercise in which the student fills in a lesson's sheet, and hands it in once.
import { symbolsOf } from "../answer/read.js";
import { sheetToFill } from "../check/grid.js";
import { marksOf } from "../check/marking.js";
import { givenPicture, taskOfSheet } from "../check/meaning.js";
import { inOtherBooks, loadConventions } from "../check/other-books.js";
import { ownCells, showMark, spellingHints, unreadableAmong, verdictOn } from "../check/verdict.js";
import { button, fill, h } from "../lib/dom.js";
import { verdictLine } from "../lib/notices.js";
import { formatLink } from "../state/link.js";
import { howMany, tally } from "./task.js";
import { showStepsInPlace } from "./way-back.js";

/** @type {import("./exercise.js").Setter} */
export function table(player, task, work, { changed, typed }) {
  const [element, verdict, meaning] = [h("div", { class: "check" }), verdictLine(), h("div")];
  showStepsInPlace(verdict);
  const tools = h("div", { class: "row" });
  function begin() {
    const [{ trace, lesson }, { sheet }, symbols] = [player, task, symbolsOf(task.lesson, task.values)];
    if (!sheet) return;
    const { elements, boxes } = sheetToFill(sheet, work.answers, (message) => fill(verdict, message));
    const advise = () =>
      fill(
        verdict,
        "Fill in every box, or paste a table from a spreadsheet. You can hand it in once.",
        spellingHints(boxes),
      );
    for (const { name, box } of boxes)
      box.addEventListener("input", () => {
        if (work.isDone) return;
        if (box.value) work.answers[name] = box.value;
        else delete work.answers[name];
        typed();
        advise();
      });
    function mark() {
      const marks = marksOf(trace, boxes, symbols);
      for (const [at, { box }] of boxes.entries()) showMark(Object.assign(box, { readOnly: true }), marks[at]);
      const linkTo = (/** @type {number} */ step) =>
        formatLink(lesson.id, { ...task.values, step, base: task.base || undefined });
      const filled = { boxes, symbols, linkTo, tables: ownCells(/** @type {NonNullable<typeof sheet>} */ (sheet)) };
      fill(tools, h("b", {}, `Handed in: ${tally(task, work)}.`));
      fill(verdict, marks.some((one) => one !== "blank") && verdictOn(player, marks, filled, ""));
    }
    function handIn() {
      work.isDone = true;
      changed();
      mark();
    }
    /** @param {import("../check/conventions.js").Convention[]} conventions */
    function askIfUnfinished(conventions) {
      if (!sheet) return;
      const hasWrong = marksOf(trace, boxes, symbols).some((one) => one === "slip" || one === "carried");
      const elsewhere = hasWrong ? inOtherBooks(player, { sheet, boxes, conventions }) : [];
      if (elsewhere.length)
        return fill(verdict, "Not handed in yet, since it is marked by this page's convention.", elsewhere);
      const [empty, unreadable] = [
        marksOf(trace, boxes, symbols).filter((one) => one === "blank").length,
        unreadableAmong(boxes, symbols),
      ];
      if (!empty && !unreadable) return handIn();
      const left = empty > 0 && `Still empty, and so wrong: ${howMany(task, empty)}. `;
      fill(verdict, "Not handed in yet. ", unreadable, left, button("Hand it in as it is", handIn));
    }
    fill(element, givenPicture(player, sheet), elements);
    fill(meaning, taskOfSheet(task, sheet));
    // Not before the conventions are here, so that a press takes effect at once.
    const handing = h("button", { type: "button", class: "primary", disabled: true }, "Hand in this table");
    loadConventions(lesson).then((conventions) => {
      handing.addEventListener("click", () => askIfUnfinished(conventions));
      handing.disabled = false;
    });
    fill(tools, handing);
    if (work.isDone) mark();
    else advise();
  }
  // Choosing a line of the pseudocode would otherwise run to it.
  player.picker = () => {};
  return {
    parts: [meaning, h("div", { class: "card" }, element, h("div", { class: "practice checking" }, tools, verdict))],
    begin,
  };
}
