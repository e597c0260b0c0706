// What stands around a sheet's boxes: the task, and the part of the input that only a picture can give.
import { loadTopic } from "../document/topic.js";
import { fill, h } from "../lib/dom.js";
import { figureOf, givenPanels, unmarked } from "../worksheet/pictures.js";
import { isLong } from "./sheet.js";

const COUNTING_RULE =
  " Count the comparisons too. Leave preprocessing out. If the same two symbols are compared twice in a row, that counts as one.";

/**
 * The task and its conventions.
 * @param {{ lesson: import("seqstep").Lesson, base: number }} run
 * @param {import("./sheet.js").Sheet} sheet
 */
export async function taskText({ lesson, base }, { items }) {
  const task = (await loadTopic(lesson)).onPaper[lesson.id];
  const counts = items.some(({ name }) => name.startsWith("result:comparisons:"));
  return `${task.replace(/\{([^{}|]*)\|([^{}|]*)\}/g, base ? "$2" : "$1")}${counts ? COUNTING_RULE : ""}`;
}

/** @type {(...sheet: Parameters<typeof taskText>) => HTMLElement} Its conventions decide the marks, so it starts open. */
export function taskOfSheet(run, sheet) {
  const element = h("details", { hidden: true, open: true }, h("summary", {}, "What the cells mean"));
  taskText(run, sheet).then(
    (task) => {
      element.append(h("p", {}, `${task} Here, enter only what has a box.`));
      element.hidden = false;
    },
    // The pseudocode says it too.
    () => {},
  );
  return element;
}

/**
 * @param {import("../player/player.js").Player} player
 * @param {import("./sheet.js").Sheet} sheet
 */
export function givenPicture({ engine, lesson, goodValues, base }, sheet) {
  const element = h("div", { class: "given-picture" });
  // The lesson's own tables need no picture, and the words of the input are spelt out above.
  if (!isLong(sheet) && sheet.parts[0]?.role === "table") return element;
  const trace = new engine.Trace(lesson.id, goodValues, { base });
  const panels = givenPanels(trace, goodValues, sheet).filter(({ type }) => type !== "tapes");
  figureOf(panels, unmarked(trace))
    .then((picture) => fill(element, picture))
    // One that is too large to draw whole can be seen under Step.
    .catch(() => {})
    .finally(() => trace.free());
  return element;
}
