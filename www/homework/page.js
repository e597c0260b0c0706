// view=homework of a deck: who you are, then a page for each stop, then the receipt.

import { slidesOf } from "../deck/slides.js";
import { liveFigure } from "../document/figure.js";
import { render } from "../document/render.js";
import { engineFor } from "../engine.js";
import { button, fill, h, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { errorLine } from "../lib/notices.js";
import { bringIntoView } from "../lib/scroll.js";
import { header, themeButton } from "../pages/header.js";
import { noteInHistory } from "../state/address.js";
import { assignmentOf } from "./assignment.js";
import { browserStore } from "./browser-store.js";
import { ending } from "./ending.js";
import { showExercise } from "./exercise.js";
import { platformStore } from "./platform-store.js";
import { noteVerdict, PROGRAM } from "./program-verdicts.js";
import { newReceipt, plainId, tasksOf } from "./receipt.js";
import { askFirst, signIn } from "./sign-in.js";
import { isExercise } from "./task.js";
import { offerWayBack, withdrawWayBack } from "./way-back.js";

/** @import { Student } from "./receipt.js" */

/** In milliseconds. A platform is not asked to save at every key. */
const PLATFORM_DELAY = 400;

/**
 * @param {string[]} parts
 * @param {URLSearchParams} params
 * @returns {import("../router.js").Page}
 */
export function homeworkPage(parts, params) {
  const assignment = assignmentOf(parts, params.get("vary"), params.get("edition"));
  const isPackage = params.get("platform") === "scorm";
  const store = (isPackage && platformStore(assignment)) || browserStore(assignment);
  const all = parts.flatMap(slidesOf);
  const opening = parts[0] && !all[0].href ? all.shift() : undefined;
  const exercises = all.filter(({ href }) => isExercise(href));
  const [body, alert] = [h("div"), errorLine()];
  const notice = h("p", { class: "frame-warning", role: "status", hidden: true });
  store.onProblem?.((problem) => showAlert(alert, problem));
  const address = location.hash;
  const closing = new AbortController();
  let [onShow, atWork] = [new AbortController(), new AbortController()];

  /** A student's work so far, or a fresh start. Nothing if they find the id is another's. @param {Student} student */
  async function workOf(student) {
    // A package that takes the place of the first release's lets a student finish what they were asked.
    if (store.isOfFirstEdition?.()) {
      const first = { ...assignment, edition: 1 };
      const tasks = await tasksOf(engineFor, first, student.id);
      const kept = store.load(student, tasks, first);
      if (kept) return { receipt: { ...newReceipt(first, student, tasks), ...kept }, tasks };
    }
    const fresh = await tasksOf(engineFor, assignment, student.id);
    const blank = newReceipt(assignment, student, fresh);
    const kept = store.load(student, fresh, assignment);
    const title = kept?.assignment?.title ?? assignment.title;
    /** @type {(question: string, labels: [string, string]) => Promise<boolean>} */
    const ask = (question, labels) => new Promise((answer) => fill(body, askFirst(question, labels, answer)));
    const { name } = kept?.student ?? student;
    // One id is often a slip of the finger away from another.
    const taken = `The id ${student.id} has begun this homework here under the name “${name}”. Is that you?`;
    if (
      plainId(name) !== plainId(student.name) &&
      !(await ask(taken, ["Yes, that is my work", "No, let me type my id again"]))
    )
      return undefined;
    const earlier = `You have unfinished work on the same exercises, under the title “${title.slice(0, 100)}”.`;
    if (
      !kept ||
      (title !== assignment.title && (kept.finished || !(await ask(earlier, ["Go on with that work", "Start afresh"]))))
    )
      return { receipt: blank, tasks: fresh };
    try {
      const receipt = { ...blank, ...kept, assignment, student };
      if (receipt.work.length !== fresh.length) throw new Error("It is of other exercises.");
      return { receipt, tasks: await tasksOf(engineFor, assignment, student.id, receipt.work) };
    } catch {
      store.setAside?.(student);
      return { receipt: blank, tasks: fresh };
    }
  }

  /**
   * @param {Student} student
   * @param {AbortSignal} signal
   * @param {number} [stop] The one on show, if this only follows another tab.
   */
  async function begin(student, signal, stop) {
    // Another tab has gone on with it, and the next answer here would undo that.
    store.watch?.(student, () => start(student, current), signal);
    let current = stop;
    const found = await workOf(student);
    if (signal.aborted) return;
    if (!found) return leave();
    const { receipt, tasks } = found;
    showAlert(notice, store.notice?.());
    for (const [at, { answers, isPassed }] of receipt.work.entries())
      if (isPassed) noteVerdict(tasks[at].lesson.id, answers[PROGRAM], true);
    const workOn = (/** @type {number} */ at) => receipt.work[exercises.indexOf(all[at])];
    const [stops, page] = [h("nav", { class: "row", "aria-label": "Stops" }), h("section", { class: "text" })];
    const unfinished = all.findIndex((_, at) => workOn(at)?.isDone === false);
    const isUntouched = receipt.work.every(({ answers, draft }) => !draft && !Object.keys(answers).length);
    // Until all is done, a reload stays at its stop.
    current ??= unfinished < 0 ? all.length : Number(history.state?.stop ?? (isUntouched ? 0 : unfinished));

    function listStops() {
      /** Exercises have the numbers that the receipt and the grades give them. @param {number} at */
      function label(at) {
        if (at === all.length) return store.isPlatform ? "Result" : "Receipt";
        return workOn(at) ? `${exercises.indexOf(all[at]) + 1}${workOn(at).isDone ? " done" : ""}` : "Read";
      }
      const one = (/** @type {number} */ at) =>
        button(label(at), () => show(at), { title: all[at]?.title, "aria-current": at === current && "step" });
      fill(
        stops,
        Array.from({ length: all.length + 1 }, (_, at) => one(at)),
      );
    }
    function changed() {
      if (receipt.work.every(({ isDone }) => isDone)) receipt.finished ||= new Date().toISOString();
      showAlert(alert, store.save(receipt, tasks));
      listStops();
    }
    let timer = 0;
    function typed() {
      clearTimeout(timer);
      if (store.isPlatform) timer = setTimeout(changed, PLATFORM_DELAY);
      else changed();
    }
    /** @param {number} at */
    function show(at) {
      onShow.abort();
      [current, onShow] = [at, new AbortController()];
      noteInHistory({ stop: at });
      listStops();
      if (at === all.length) fill(page, ending(receipt, tasks, store));
      else {
        const [{ title, text, href }, figures] = [all[at], { signal: onShow.signal, isEager: true }];
        fill(page, h("h2", {}, title), render(text, figures), href && !workOn(at) && liveFigure(href, [], figures));
      }
      Object.assign(page.querySelector("h2") ?? page, { tabIndex: -1 }).focus({ preventScroll: true });
      const goOn = () => show(at + 1);
      if (workOn(at))
        showExercise(page, tasks[exercises.indexOf(all[at])], workOn(at), {
          changed,
          typed,
          goOn,
          signal: onShow.signal,
        });
      if (at < all.length) page.append(h("p", {}, button(at + 1 < all.length ? "Next stop" : "Finish", goOn)));
      // Once its picture has taken its height. A platform's frame is high enough to keep the heading too.
      setTimeout(
        () => bringIntoView(store.isPlatform ? main.firstElementChild : who, { toTop: !store.isPlatform }),
        100,
      );
    }
    const who = h(
      "p",
      { class: "muted" },
      `${student.name} (${student.id}) `,
      store.leave && button("Not you?", leave),
    );
    fill(body, who, stops, page);
    // Saving what another tab has just saved would set that one off in turn.
    if (stop === undefined) changed();
    show(current);
  }

  function leave() {
    store.leave?.();
    noteInHistory({ stop: undefined });
    start();
  }

  /** @type {(student?: Student, stop?: number) => Promise<void>} */
  async function start(student = store.student, stop = undefined) {
    onShow.abort();
    atWork.abort();
    atWork = new AbortController();
    const ask = () => fill(body, signIn(assignment, store.known?.() ?? [], start));
    showAlert(alert);
    try {
      await (student ? begin(student, atWork.signal, stop) : ask());
    } catch (error) {
      showAlert(alert, failure(error));
      if (!store.isPlatform) ask();
    }
  }
  const main = h(
    "main",
    { class: "reading homework", tabindex: -1 },
    h("h1", {}, assignment.title),
    h("div", { class: "text" }, render(opening?.text ?? [], { signal: closing.signal, isEager: false })),
    isPackage &&
      !store.isPlatform &&
      h("p", { class: "frame-warning" }, "No learning platform answers, so hand in a receipt instead."),
    h("div", { class: "warnings" }, notice, alert),
    body,
  );
  return {
    title: assignment.title,
    element: h("div", {}, !store.isPlatform && header(h("div", { class: "actions" }, themeButton())), main),
    shown() {
      withdrawWayBack();
      start();
    },
    close() {
      if (isPackage) offerWayBack(address);
      for (const one of [closing, onShow, atWork]) one.abort();
    },
  };
}
