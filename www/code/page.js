// view=code: a lesson's coding exercise. `task=bug` opens its program with a mistake, and `code=` a program of the link's.
import { wholeEngine } from "../engine.js";
import { onDemand } from "../lib/assets.js";
import { button, fill, h, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { errorLine } from "../lib/notices.js";
import { menu } from "../lib/popups.js";
import { hashOf } from "../lib/text.js";
import { courseMenu, header, modes, themeButton } from "../pages/header.js";
import { codeText } from "../player/pseudocode.js";
import { showLinkToShare } from "../present/share.js";
import { codeLessonOf, outlineOfCode } from "../state/course.js";
import { formatLink } from "../state/link.js";
import { loadExercise, taskText } from "./exercise.js";
import { inputForm } from "./input-form.js";
import { keyOf, NOT_SAVED, readProgram, saveProgram } from "./store.js";
import { Workbench } from "./workbench.js";

/** @import { Outline } from "seqstep-built" */
/** @import { Exercise } from "./exercise.js" */

const codeLink = (/** @type {{ id: string }} */ { id }, more = {}) => formatLink(id, { view: "code", ...more });

/** @type {(lesson: Outline, ...actions: HTMLElement[]) => HTMLElement} */
const codeHeader = (lesson, ...actions) =>
  header(
    courseMenu(lesson, (one) => (codeLessonOf(one) ? codeLink(codeLessonOf(one) ?? one) : `#/${one.id}`)),
    h(
      "div",
      { class: "tabs" },
      modes(
        h("a", { href: `#/learn/${lesson.id}` }, "Learn"),
        h("a", { href: `#/${lesson.id}` }, "Step"),
        h("a", { href: formatLink(lesson.id, { view: "practise" }) }, "Practise"),
      ),
    ),
    h(
      "div",
      { class: "actions" },
      menu("More", () => [...actions, themeButton()]),
    ),
  );

/** @type {(lesson: Outline, code: string | null) => import("../router.js").Page} */
function noExercise(lesson, code) {
  const own = codeLessonOf(lesson);
  const links = (own ? [own] : outlineOfCode).map((one) => h("li", {}, h("a", { href: codeLink(one) }, one.title)));
  const main = h(
    "main",
    { class: "prose", tabindex: -1 },
    h("h1", {}, lesson.title),
    h(
      "p",
      {},
      own
        ? "This topic's coding exercise is for another of its methods:"
        : "This topic has no coding exercise. These have one:",
    ),
    h("ul", {}, links),
    code && h("pre", { class: "own-line", tabindex: 0 }, code),
  );
  return { title: lesson.title, element: h("div", {}, codeHeader(lesson), main) };
}

/**
 * First an input that breaks the program, and only then the mending.
 * @type {(exercise: Exercise, bench: Workbench, guide: HTMLElement, isFound: boolean) => (verdict?: import("./judge.js").Verdict) => void}
 */
function bugHunt(exercise, bench, guide, isFound) {
  function mend(opening = "Now mend it. ") {
    bench.lock(false);
    bench.runButton.hidden = false;
    fill(guide, h("b", {}, opening), "“See it run” shows where it goes wrong. Change the program, and press Run.");
  }
  async function giveUp() {
    if (await bench.run()) mend();
  }
  bench.runButton.hidden = !isFound;
  bench.judged = ({ tried }) => tried && fill(guide, h("b", {}, "Mended. "), exercise.bug.lesson);
  if (isFound) fill(guide, "This is the program as you left it.");
  else
    fill(
      guide,
      h("b", {}, "This program has one mistake. "),
      "First find an input that breaks it. ",
      button("Show me one", giveUp),
    );
  return (verdict) => verdict?.kind === "wrong" && bench.runButton.hidden && mend("You have broken it. Now mend it. ");
}

/**
 * @param {Outline} lesson
 * @param {URLSearchParams} params
 * @returns {Promise<import("../router.js").Page>}
 */
export async function codePage(lesson, params) {
  const linked = params.get("code");
  if (!lesson.hasCode) return noExercise(lesson, linked);
  const [exercise, library] = await Promise.all([loadExercise(lesson.id), wholeEngine()]);
  const closing = new AbortController();
  const { signal } = closing;
  const isBug = linked === null && params.get("task") === "bug";
  const first = linked ?? (isBug ? exercise.bug.program : exercise.starter);
  // A link's program never takes the place of the student's own.
  const key = keyOf(lesson.id, linked !== null ? `link-${hashOf(linked).toString(36)}` : isBug ? "bug" : "own");
  const kept = readProgram(key);
  const bench = new Workbench(exercise, signal);
  const [guide, unsaved] = [h("p", { class: "guide", "aria-live": "polite" }), errorLine()];
  const notice = h("p", { class: "notice", role: "status" });
  bench.changed = (program) => showAlert(unsaved, !saveProgram(key, program) && NOT_SAVED);
  // Another tab has gone on with it, and the next key here would undo that.
  function follow() {
    const program = readProgram(key);
    if (program !== undefined && program !== bench.program) bench.replace(program);
  }
  addEventListener("focus", follow, { signal });

  const tried = isBug ? bugHunt(exercise, bench, guide, kept !== undefined) : undefined;
  if (linked !== null)
    fill(
      guide,
      `This program came with the link${kept === undefined ? "" : ", and has your changes"}. It runs only when you press Run.`,
    );
  const form = inputForm(exercise, (values) => bench.run(values).then(tried));
  bench.tools.append(isBug ? form : h("details", {}, h("summary", {}, "Try an input of your own"), form));
  bench.outcome.prepend(guide, unsaved, notice);

  const here = () => codeLink(lesson, isBug ? { task: "bug" } : linked === null ? {} : { code: linked });
  const addStop = () =>
    onDemand(import("../deck/add.js")).then(
      ({ addToDeck }) => fill(notice, addToDeck(`${lesson.topic} in Python`, here())),
      (error) => fill(notice, failure(error)),
    );
  const actions = [
    button("Start again", () => bench.replace(first)),
    button("Share", () => showLinkToShare("Link to this program", codeLink(lesson, { code: bench.program }))),
    button("Add to deck", addStop),
  ];
  const trace = new library.Trace(lesson.id, { ...exercise.fixed, ...exercise.cases[0] });
  const listing = h(
    "ol",
    {},
    trace.pseudocode.map((line) => h("li", {}, codeText(line))),
  );
  trace.free();
  bench.outcome.append(
    h(
      "details",
      { class: "listing", open: true },
      h("summary", {}, "The lesson's pseudocode, which may do more than is asked"),
      listing,
    ),
  );
  const tab = (/** @type {string} */ label, /** @type {boolean} */ isCurrent, more = {}) =>
    h("a", { href: codeLink(lesson, more), "aria-current": isCurrent && "page" }, label);
  const tasks = [tab("Write it yourself", !isBug && linked === null), tab("Find the bug", isBug, { task: "bug" })];
  const main = h(
    "main",
    { class: "coding", tabindex: -1 },
    h(
      "div",
      { class: "row" },
      h("h1", {}, `${lesson.topic} in Python`),
      h("nav", { class: "variants", "aria-label": "Exercises" }, tasks),
    ),
    taskText(exercise, isBug),
    bench.element,
  );
  return {
    title: `${lesson.topic} in Python`,
    element: h("div", {}, codeHeader(lesson, ...actions), main),
    shown() {
      bench.lock(isBug && kept === undefined);
      return bench.open(kept ?? first);
    },
    close: () => closing.abort(),
  };
}
