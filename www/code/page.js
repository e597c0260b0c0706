// view=code: a lesson's coding exercise. `task=bug` opens its program with a mistake, and `code=` a program of the link's.
import { wholeEngine } from "../engine.js";
import { onDemand } from "../lib/assets.js";
import { button, fill, h } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { menu } from "../lib/popups.js";
import { hashOf } from "../lib/text.js";
import { courseMenu, header, modes, themeButton } from "../pages/header.js";
import { codeText } from "../player/pseudocode.js";
import { showLinkToShare } from "../present/share.js";
import { codeLessonOf, outlineOfCode } from "../state/course.js";
import { formatLink } from "../state/link.js";
import { keptLine } from "../work/forgetting.js";
import { bugHunt } from "./bug-hunt.js";
import { Desk } from "./desk.js";
import { loadExercise, taskText } from "./exercise.js";
import { inputForm } from "./input-form.js";
import { Workbench } from "./workbench.js";

/** @import { Outline } from "seqstep-built" */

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
  const slot = linked !== null ? `link-${hashOf(linked).toString(36)}` : isBug ? "bug" : "own";
  const bench = new Workbench(exercise, signal);
  const desk = new Desk(
    bench,
    `${lesson.id}.${slot}`,
    { program: first, hunt: isBug ? "unbroken" : undefined },
    signal,
  );
  const [guide, notice] = [
    h("p", { class: "guide", "aria-live": "polite" }),
    h("p", { class: "notice", role: "status" }),
  ];
  const showHunt = isBug ? bugHunt(exercise, bench, desk, guide) : undefined;
  if (linked !== null)
    fill(
      guide,
      `This program came with the link${desk.kept.program === linked ? "" : ", and has your changes"}. It runs only when you press Run.`,
    );
  const form = inputForm(exercise, {
    use: (values) => bench.run(values),
    edited(input) {
      bench.inputChanged();
      desk.keep({ input });
    },
  });
  desk.changed = ({ input }) => {
    showHunt?.();
    if (input && form.show(input)) bench.inputChanged();
  };
  desk.changed(desk.kept);
  const summary = h("summary", {}, "Try an input of your own");
  bench.tools.append(isBug ? form.element : h("details", { open: Boolean(desk.kept.input) }, summary, form.element));
  bench.outcome.prepend(guide, ...desk.notices, notice);

  const here = () => codeLink(lesson, isBug ? { task: "bug" } : linked === null ? {} : { code: linked });
  const addStop = () =>
    onDemand(import("../deck/add.js")).then(
      ({ addToDeck }) => fill(notice, addToDeck(`${lesson.topic} in Python`, here())),
      (error) => fill(notice, failure(error)),
    );
  const actions = [
    button("Start again", () => desk.startAgain(first)),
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
    keptLine("Your program"),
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
    shown: () => bench.open(desk.kept.program),
    close: () => closing.abort(),
  };
}
