// view=check: the lesson's sheet, empty, to be filled in from paper and checked.

import { symbolsOf } from "../answer/read.js";
import { button, fill, h, messageOf } from "../lib/dom.js";
import { verdictLine } from "../lib/notices.js";
import { hasKeyboard } from "../lib/screen.js";
import { bringIntoView } from "../lib/scroll.js";
import { givenLine } from "../practice/given.js";
import { afterNewInput } from "../practice/new-input.js";
import { addProgress } from "../state/progress.js";
import { undoLine } from "../work/undo.js";
import { sheetToFill } from "./grid.js";
import { ownerOfSheet, sheets } from "./kept-sheet.js";
import { marksOf } from "./marking.js";
import { givenPicture, taskOfSheet } from "./meaning.js";
import { inOtherBooks, loadConventions } from "./other-books.js";
import { isLong, sheetOf } from "./sheet.js";
import { howToFill, ownCells, showMark, verdictOn } from "./verdict.js";

/** @import { Child } from "../lib/dom.js" */

/** @type {import("../pages/lesson.js").Exercise} */
export async function start(stage, theatre, { setView, linkTo, newExercise }, signal) {
  const { player } = stage;
  const conventions = await loadConventions(player.lesson);
  if (signal.aborted) return;
  /** @type {import("./sheet.js").Sheet} */
  let sheet = { parts: [], items: [], models: [] };
  const [element, verdict] = [h("div", { class: "check" }), verdictLine()];
  /** @type {import("./grid.js").Box[]} */
  let boxes = [];
  /** @type {import("./kept-sheet.js").Kept} */
  let kept = { typed: {} };
  let [owner, tables] = ["", new Set([""])];
  /** What was typed for the last input that has anything. @type {typeof kept.typed} */
  let left = {};
  const advise = (/** @type {Child[]} */ ...advice) => fill(verdict, h("span", { class: "muted" }, advice));

  /** @param {Partial<typeof kept>} change */
  const save = (change) => sheets.write(owner, Object.assign(kept, change));

  /** A verdict is never older than what it judges. @param {import("./grid.js").Box} changed */
  function typedIn({ name, box, typed }) {
    save({ typed: { ...kept.typed, [name]: typed } });
    showMark(box);
    for (const other of boxes) if (/carried|first/.test(other.box.dataset.mark ?? "")) showMark(other.box, "slip");
    if (!verdict.firstElementChild?.matches(".muted") || verdict.querySelector("button")) advise(howToFill(boxes));
  }

  function begin() {
    const { trace, lesson, goodValues, remarks } = player;
    const [before, { typed }] = [owner, kept];
    owner = ownerOfSheet(player);
    if (owner !== before && Object.values(typed).some(Boolean)) left = typed;
    kept = sheets.read(owner) ?? { typed: {} };
    try {
      sheet = sheetOf(trace);
      const tell = (/** @type {string} */ message) => fill(verdict, h("b", {}, message));
      const filling = sheetToFill(sheet, kept.typed, tell);
      [boxes, tables] = [filling.boxes, ownCells(sheet)];
      // With more than the lesson's own tables there is no room to grow.
      element.classList.toggle("long", isLong(sheet));
      for (const [way, ems] of Object.entries(filling.ems)) element.style.setProperty(`--${way}`, String(ems));
      // On a phone the form has scrolled away, and not every table has the input in its headings.
      const given = givenLine(lesson, goodValues, remarks);
      const [task, isTaskFirst] = [taskOfSheet(player, sheet), isLong(sheet)];
      fill(element, given, isTaskFirst && task, givenPicture(player, sheet), filling.elements, !isTaskFirst && task);
      advise(howToFill(boxes), offerOf(left));
    } catch (error) {
      boxes = [];
      fill(element, h("p", {}, messageOf(error)));
      fill(verdict);
    }
    trace.seek(0);
    for (const one of boxes) one.box.addEventListener("input", () => typedIn(one));
    [checkButton.hidden, clearButton.hidden] = [!boxes.length, !boxes.length];
  }

  /** For a student who has typed a table, and only then finds that the input was not theirs. @param {typeof kept.typed} typed */
  function offerOf(typed) {
    const fits = boxes.some(({ name }) => typed[name]) && boxes.every((one) => !one.typed);
    const offer = h(
      "span",
      {},
      " What you typed is kept with the input before. ",
      button("Copy it here", () => replace(typed)),
    );
    return fits && offer;
  }

  /** @param {typeof kept.typed} typed */
  function replace(typed) {
    save({ typed });
    left = {};
    begin();
  }

  /** @type {(values: Record<string, string>, base: 0 | 1) => void} What was typed comes along, and is checked again. */
  function switchTo(values, base) {
    const { typed } = kept;
    player.load({ ...player.inputs, values }, 0, base);
    // After the new input has been laid out.
    queueMicrotask(() => {
      replace(typed);
      check();
    });
  }

  function check() {
    if (player.error) return fill(verdict, `Mend the input first. ${player.error.message}`);
    const symbols = symbolsOf(player.lesson, player.goodValues);
    const marks = marksOf(player.trace, boxes, symbols);
    const hasWrong = marks.includes("slip") || marks.includes("carried");
    const elsewhere = hasWrong ? inOtherBooks(player, { sheet, boxes, conventions }, switchTo) : [];
    for (const [at, { box }] of boxes.entries()) showMark(box, elsewhere.length ? undefined : marks[at]);
    if (elsewhere.length) {
      player.trace.seek(0);
      fill(verdict, elsewhere);
      return bringIntoView(verdict);
    }
    fill(verdict, verdictOn(player, marks, { boxes, symbols, linkTo, tables }));
    player.trace.seek(0);
    // In a table that scrolls, the cell that the verdict speaks of may be out of sight.
    bringIntoView(element.querySelector('[data-mark="first"]'));
    if (hasWrong) save({ isTold: true });
    const isTableRight = boxes.every(({ name }, at) => marks[at] === "right" || (tables.size > 0 && !tables.has(name)));
    if (kept.isTold || !isTableRight) return;
    addProgress(player.lesson, { tables: Number(!kept.isCounted), isEarned: marks.every((mark) => mark === "right") });
    save({ isCounted: true });
  }

  function clear() {
    const { typed } = kept;
    if (boxes.every((one) => !one.typed)) return;
    replace({});
    advise(undoLine("The boxes have been cleared.", () => replace(typed)));
  }
  function fresh() {
    [kept, left] = [{ typed: {} }, {}];
    newExercise(0);
  }
  const [checkButton, clearButton] = [button("Check", check, { class: "primary" }), button("Clear", clear)];
  const tools = h(
    "div",
    { class: "row" },
    checkButton,
    clearButton,
    button("New exercise", fresh),
    button("Practise", () => setView("practise")),
  );
  const panel = h("section", { class: "practice checking", "aria-label": "Check my table" }, tools, verdict);

  // Choosing a line of the pseudocode would otherwise run to it.
  player.picker = () => {};
  afterNewInput(player, begin, signal);
  sheets.watch((changed) => changed === owner && begin(), signal);
  signal.addEventListener("abort", () => {
    element.remove();
    panel.remove();
    player.picker = undefined;
  });
  player.go(0);
  stage.element.append(element);
  theatre.append(panel);
  begin();
  // On a phone the keyboard would cover the table.
  if (hasKeyboard()) boxes[0]?.box.focus({ preventScroll: true });
}
