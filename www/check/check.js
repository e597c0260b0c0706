// view=check: the lesson's tables, empty, to be filled in from paper and checked.
import { button, fill, h, messageOf } from "../lib/dom.js";
import { verdictLine } from "../lib/notices.js";
import { hasKeyboard } from "../lib/screen.js";
import { givenLine } from "../practice/given.js";
import { afterNewInput } from "../practice/new-input.js";
import { addProgress } from "../state/progress.js";
import { tablesToFill } from "./grid.js";
import { marksOf } from "./marking.js";
import { cellsMeaning } from "./meaning.js";
import { howToFill, showMark, verdictOn } from "./verdict.js";

/** @import { Box } from "./grid.js" */

/** What has been typed during this visit. It outlasts a look at the steps, or a change of the scoring. */
const typedBefore = new Map();

/** @type {import("../pages/lesson.js").Exercise} */
export function start(stage, theatre, { setView, linkTo }, signal) {
  const { player } = stage;
  const sheet = h("div", { class: "check" });
  const verdict = verdictLine();
  /** @type {Box[]} */
  let boxes = [];
  const meaning = cellsMeaning(player.lesson);
  let isCounted = false;
  const keyOf = (/** @type {Box} */ { name }) => `${player.lesson.topic} ${name}`;

  function begin() {
    const { trace, lesson, goodValues, remarks } = player;
    const complain = (/** @type {string} */ message) => fill(verdict, h("span", { class: "tone-differ" }, message));
    let refusal = "There is no table to fill in here. Practise asks about each step instead.";
    /** @type {ReturnType<typeof tablesToFill>} */
    let tables = { elements: [], boxes: [], ems: { across: 1, down: 1 } };
    try {
      tables = tablesToFill(trace, complain);
    } catch (error) {
      refusal = messageOf(error);
    }
    trace.seek(0);
    boxes = tables.boxes;
    for (const one of boxes) {
      one.box.value = typedBefore.get(keyOf(one)) ?? "";
      one.box.addEventListener("input", () => {
        typedBefore.set(keyOf(one), one.typed);
        showMark(one.box);
      });
    }
    for (const [way, ems] of Object.entries(tables.ems)) sheet.style.setProperty(`--${way}`, String(ems));
    // On a phone the form has scrolled away, and not every table has the input in its headings.
    const given = givenLine(lesson, goodValues, remarks);
    fill(sheet, boxes.length ? [given, ...tables.elements, meaning] : h("p", {}, refusal));
    fill(verdict, boxes.length > 0 && h("span", { class: "muted" }, howToFill(boxes)));
    [checkButton.hidden, clearButton.hidden, isCounted] = [!boxes.length, !boxes.length, false];
  }

  function check() {
    if (player.error) return fill(verdict, `Mend the input first. ${player.error.message}`);
    const marks = marksOf(player.trace, boxes);
    for (const [at, { box }] of boxes.entries()) showMark(box, marks[at]);
    fill(verdict, verdictOn(player, boxes, marks, linkTo));
    player.trace.seek(0);
    // In a table that scrolls, the cell that the verdict speaks of may be out of sight.
    sheet.querySelector('[data-mark="first"]')?.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (isCounted || marks.some((mark) => mark !== "right")) return;
    isCounted = true;
    addProgress(player.lesson, { tables: 1 });
  }

  function clear() {
    for (const one of boxes) typedBefore.delete(keyOf(one));
    begin();
  }
  function fresh() {
    clear();
    player.load(player.madeUp(0), 0);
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
  signal.addEventListener("abort", () => {
    sheet.remove();
    panel.remove();
    player.picker = undefined;
  });
  player.go(0);
  stage.element.append(sheet);
  theatre.append(panel);
  begin();
  // On a phone the keyboard would cover the table.
  if (hasKeyboard()) boxes[0]?.box.focus({ preventScroll: true });
}
