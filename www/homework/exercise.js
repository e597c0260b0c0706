// One exercise of an assignment on the page: what is given, around the parts that its kind sets.
import { h } from "../lib/dom.js";
import { Player } from "../player/player.js";
import { pseudocode } from "../player/pseudocode.js";
import { givenLine } from "../practice/given.js";
import { drawing } from "./drawing.js";
import { program } from "./program.js";
import { questions } from "./questions.js";
import { table } from "./table.js";
import { givenOf } from "./task.js";

/** @import { Work } from "./receipt.js" */
/** @import { Task } from "./task.js" */

/** @typedef {{ changed: () => void, typed: () => void, goOn: () => void, signal: AbortSignal }} Page `typed` is for each key. */

/** @typedef {(player: Player, task: Task, work: Work, page: Page) => { parts: HTMLElement[], begin: () => void }} Setter */

/** @param {Task} task */
const setterOf = ({ coding, drawn, sheet }) => (coding ? program : drawn ? drawing : sheet ? table : questions);

/**
 * @param {HTMLElement} element It must be in the document, so that the answer's box can take the focus.
 * @param {Task} task
 * @param {Work} work
 * @param {Page} page
 */
export function showExercise(element, task, work, page) {
  const { engine, lesson, values, base } = task;
  const player = new Player(engine, lesson.id);
  const { parts, begin } = setterOf(task)(player, task, work, page);
  page.signal.addEventListener("abort", () => player.close());
  const code = h(
    "details",
    {},
    h("summary", {}, "Pseudocode"),
    pseudocode(player, () => {}),
  );
  player.load({ values, names: {} }, 0, base);
  const about = h(
    "p",
    { class: "muted" },
    element.firstChild?.textContent !== lesson.title && `${lesson.title}. `,
    `Positions count from ${base}.`,
  );
  const given = givenLine(givenOf(task), values, player.remarks);
  if (task.coding) element.append(...parts, code);
  else element.append(...(task.drawn ? [given, ...parts] : [about, given, ...parts, code]));
  begin();
}
