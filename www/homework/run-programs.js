// Runs the programs in a class's receipts, once the lecturer has asked for that.
import { loadExercise } from "../code/exercise.js";
import { LONGEST_PROGRAM, Trial } from "../code/judge.js";
import { loadingBar } from "../code/loading-bar.js";
import { Python } from "../code/runner.js";
import { wholeEngine } from "../engine.js";
import { button, fill, h } from "../lib/dom.js";
import { formatLink } from "../state/link.js";
import { noteVerdict } from "./program-verdicts.js";

/** @typedef {{ id: string, program: string, student: { id: string }, exercise: number }} HandedIn */

const NO_MARK =
  "These programs were given no mark, since the clock stopped them or Python broke down, and that may be this computer's doing. Press Run to try them again, or read each one and decide.";

/** The list that the last run left beside each status. @type {WeakMap<HTMLElement, HTMLElement>} */
const lists = new WeakMap();

/** @type {(programs: HandedIn[], decided: () => void) => HTMLElement} */
function undecidedList(programs, decided) {
  /** @param {HandedIn} handedIn */
  function row({ id, program, student, exercise }) {
    const choice = (/** @type {string} */ label, /** @type {boolean} */ isPassed) =>
      button(label, () => {
        noteVerdict(id, program, isPassed);
        said.textContent = `You have counted it as ${isPassed ? "passed" : "not passed"}.`;
        decided();
      });
    const [link, said] = [formatLink(id, { view: "code", code: program }), h("span", { role: "status" })];
    return h(
      "p",
      { class: "row" },
      h("a", { href: link, target: "_blank" }, `${student.id.slice(0, 100)}, exercise ${exercise}`),
      choice("Count as passed", true),
      choice("Count as not passed", false),
      said,
    );
  }
  return h("div", { class: "undecided" }, h("p", { class: "error", role: "alert" }, NO_MARK), programs.map(row));
}

/**
 * @param {HandedIn[]} programs
 * @param {HTMLElement} status
 * @param {AbortSignal} signal
 * @param {() => void} decided Called when the lecturer has given a mark that the judge could not.
 */
export async function runPrograms(programs, status, signal, decided) {
  const [bar, count, done, library] = [loadingBar(), h("span"), new AbortController(), await wholeEngine()];
  const python = new Python(bar.of("Python"), done.signal);
  /** @type {HandedIn[]} */
  const undecided = [];
  lists.get(status)?.remove();
  fill(status, count, bar.element);
  try {
    for (const [at, handedIn] of programs.entries()) {
      const { id, program } = handedIn;
      count.textContent = `Running ${at + 1} of ${programs.length}…`;
      const [exercise, isTooLong] = [await loadExercise(id), [...program].length > LONGEST_PROGRAM];
      if (signal.aborted) return;
      const mark = isTooLong
        ? undefined
        : await python.lend((runner) => new Trial(library, runner, exercise, program).mark(), signal);
      if (mark?.kind === "undecided") undecided.push(handedIn);
      else noteVerdict(id, program, mark?.kind === "passed");
    }
  } finally {
    done.abort();
  }
  if (!undecided.length) return;
  const list = undecidedList(undecided, decided);
  lists.set(status, list);
  status.after(list);
}
