// An exercise in which the student fills in a lesson's tables, and hands them in once.
import { tablesToFill } from "../check/grid.js";
import { marksOf } from "../check/marking.js";
import { infinityHint, showMark, verdictOn } from "../check/verdict.js";
import { button, fill, h } from "../lib/dom.js";
import { verdictLine } from "../lib/notices.js";
import { counted } from "../lib/text.js";
import { formatLink } from "../state/link.js";
import { LONGEST_ANSWER } from "./receipt.js";
import { tally } from "./task.js";

/** In milliseconds. A platform is not asked to save at every key. */
const SAVE_DELAY = 400;

/** @type {import("./exercise.js").Setter} */
export function table(player, task, work, { changed, signal }) {
  const [sheet, verdict] = [h("div", { class: "check" }), verdictLine()];
  const tools = h("div", { class: "row" });
  function begin() {
    const { trace, lesson } = player;
    const { elements, boxes } = tablesToFill(trace, (message) => fill(verdict, message));
    let timer = 0;
    for (const [at, { box }] of boxes.entries()) {
      const { name } = task.items[at];
      Object.assign(box, { value: work.answers[name] ?? "", maxLength: LONGEST_ANSWER });
      box.addEventListener("input", () => {
        if (work.isDone) box.value = work.answers[name] ?? "";
        else if (box.value) work.answers[name] = box.value.slice(0, LONGEST_ANSWER);
        else delete work.answers[name];
        clearTimeout(timer);
        timer = setTimeout(changed, SAVE_DELAY);
      });
    }
    addEventListener("pagehide", changed, { signal, capture: true });
    function mark() {
      const marks = marksOf(trace, boxes);
      for (const [at, { box }] of boxes.entries()) showMark(Object.assign(box, { readOnly: true }), marks[at]);
      const linkTo = (/** @type {number} */ step) =>
        formatLink(lesson.id, { ...task.values, step, base: task.base || undefined });
      fill(tools, h("b", {}, `Handed in: ${tally(task, work)}.`));
      fill(verdict, marks.some((one) => one !== "blank") && verdictOn(player, boxes, marks, linkTo, ""));
    }
    function handIn() {
      work.isDone = true;
      changed();
      mark();
    }
    function askIfUnfinished() {
      const empty = boxes.filter(({ typed }) => !typed.trim()).length;
      if (!empty) return handIn();
      fill(verdict, `Still empty, and so wrong: ${counted(empty, "cell")}. `, button("Hand it in as it is", handIn));
    }
    fill(sheet, elements);
    fill(tools, button("Hand in this table", askIfUnfinished, { class: "primary" }));
    fill(
      verdict,
      "Fill in every cell, or paste them from a spreadsheet. You can hand it in once.",
      infinityHint(boxes),
    );
    if (work.isDone) mark();
  }
  // Choosing a line of the pseudocode would otherwise run to it.
  player.picker = () => {};
  return {
    parts: [h("div", { class: "card" }, sheet, h("div", { class: "practice checking" }, tools, verdict))],
    begin,
  };
}
