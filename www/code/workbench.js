// An editor with Run, the verdict, what was printed, and the way to step through it. Lessons and homework share it.

import { wholeEngine } from "../engine.js";
import { button, fill, h, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { errorLine } from "../lib/notices.js";
import { bringIntoView } from "../lib/scroll.js";
import { callText, caseOf, keepingPromise } from "./calls.js";
import { Trial } from "./judge.js";
import { loadingBar } from "./loading-bar.js";
import { loadEditor } from "./open-editor.js";
import { Replay } from "./replay.js";
import { Report } from "./report.js";
import { Python } from "./runner.js";
import { stepper } from "./stepper.js";
import { errorInWords } from "./words.js";

/** @import { Case } from "./calls.js" */
/** @import { Exercise } from "./exercise.js" */
/** @import { Verdict } from "./judge.js" */

const KEYS = "Ctrl+Enter runs it. Tab indents; to leave the editor, press Escape and then Tab.";
const NOT_KEPT = "This browser will not keep Python, so it needs a connection at each visit.";
const LONGEST_TO_STEP = 1000;

export class Workbench {
  program = "";
  /** Called at each edit. @type {(program: string) => void} */
  changed = () => {};
  /** Called with each verdict that is shown. @type {(verdict: Verdict) => void} */
  judged = () => {};
  runButton = button("Run", () => this.run(), { class: "primary" });
  #stopButton = button("Stop", () => this.#stop(), { hidden: true });
  tools = h("div", { class: "row" }, this.runButton);
  alert = errorLine();

  #exercise;
  #loading = loadingBar();
  #python;
  #editors = loadEditor(this.#loading.of("the editor"));
  /** @type {import("./editor.js").Editor | undefined} */
  #editor;
  #isLocked = false;
  #place = h("div", { class: "editor card" });
  #report = new Report();
  #onShow = new AbortController();
  /** @type {AbortController | undefined} */
  #running;
  #isOfOwnInput = false;

  /**
   * @param {Exercise} exercise
   * @param {AbortSignal} signal
   */
  constructor(exercise, signal) {
    this.#exercise = exercise;
    this.#python = new Python(this.#loading.of("Python"), signal);
    const writing = h("div", { class: "writing" }, this.#place, h("p", { class: "muted keys" }, KEYS));
    const [verdict, details] = this.#report.parts;
    const status = h("div", { class: "status" }, verdict, this.#stopButton);
    this.outcome = h("div", { class: "testing" }, this.tools, this.#loading.element, this.alert, status, details);
    this.element = h("div", { class: "workbench" }, writing, this.outcome);
    signal.addEventListener("abort", () => {
      this.#clear();
      this.#editor?.close();
    });
  }

  /**
   * Shows a program, with a history of its own.
   * @param {string} text
   */
  async open(text) {
    this.program = text;
    const { openEditor, problem } = await this.#editors;
    const host = h("div");
    this.#editor?.close();
    fill(this.#place, host);
    const changed = (/** @type {string} */ program) => {
      if (program === this.program) return;
      this.#edited(program);
      // So that it is there by the time of the first Run.
      if (!problem) this.#python.prepare();
    };
    const run = () => this.runButton.hidden || this.run();
    this.#editor = openEditor(host, { text: this.program, label: "Your program", changed, run });
    this.lock(this.#isLocked);
    showAlert(this.alert, problem);
  }

  /** @param {string} program */
  #edited(program) {
    this.program = program;
    if (this.#running) this.#clear();
    this.#report.withdraw();
    this.changed(program);
  }

  /** @param {boolean} isLocked */
  lock(isLocked) {
    this.#isLocked = isLocked;
    this.#editor?.lock(isLocked);
  }

  /** @param {string} text */
  replace(text) {
    if (text === this.program) return;
    this.#edited(text);
    this.#editor?.replace(text);
  }

  /** The student's own input has changed, so a verdict on it no longer holds. */
  inputChanged() {
    if (this.#isOfOwnInput) this.#clear();
  }

  /** @param {AbortController} [running] */
  #setRunning(running) {
    this.#running = running;
    this.runButton.ariaDisabled = running ? "true" : null;
    this.#stopButton.hidden = !running;
  }

  #stop() {
    this.#clear("You stopped it, so there is no verdict.");
    this.runButton.focus();
  }

  /** Ends a run, and takes away what is on show. @param {string} [words] */
  #clear(words) {
    this.#running?.abort();
    this.#setRunning();
    this.#onShow.abort();
    this.#onShow = new AbortController();
    this.#report.clear(words);
    this.#editor?.mark();
  }

  /**
   * Each trial has a clean Python. One that is stopped gives nothing.
   * @param {(trial: Trial) => Promise<Verdict>} judge
   * @param {string} program
   */
  async #trial(judge, program = this.program) {
    const running = new AbortController();
    this.#setRunning(running);
    showAlert(this.alert);
    try {
      const library = await wholeEngine();
      const verdict = await this.#python.lend(
        (runner) => judge(new Trial(library, runner, this.#exercise, program)),
        running.signal,
      );
      if (!this.#python.isKept) showAlert(this.alert, NOT_KEPT);
      if (!running.signal.aborted) return verdict;
    } catch (error) {
      if (running.signal.aborted) return;
      this.#clear();
      showAlert(this.alert, failure(error));
    } finally {
      if (this.#running === running) this.#setRunning();
    }
  }

  /** @param {import("./calls.js").Values} [own] An input of the student's, in place of all the tests. */
  async run(own) {
    await this.#editors;
    this.#clear("Running…");
    this.#isOfOwnInput = Boolean(own);
    const [exercise, program] = [this.#exercise, this.program];
    /** @type {string | undefined} */
    let remark;
    const verdict = await this.#trial((trial) => {
      if (!own) return trial.verdict();
      const promised = keepingPromise(exercise, own);
      remark = promised.remark;
      return trial.verdictOn(caseOf(trial.library, exercise, promised.values), false);
    });
    if (!verdict) return undefined;
    const line = this.#report.show(exercise, verdict, { program, remark, stepping: this.#stepping(verdict, program) });
    this.#editor?.mark(line, "differ");
    this.judged(verdict);
    return verdict;
  }

  /** @type {(verdict: Verdict, program: string) => HTMLElement} The offer to step through, where that can help. */
  #stepping({ kind, case: one, outcome }, program) {
    const place = h("div");
    const isCutShort = ["Shortcut", "MemoryError"].includes(outcome?.error?.type ?? "");
    if (!one || isCutShort || ["undecided", "no loop", "remembers"].includes(kind)) return place;
    const small = ["comparisons", "steps", "reads"].includes(kind) && this.#exercise.work?.small;
    const see = async () =>
      this.#stepThrough(small ? caseOf(await wholeEngine(), this.#exercise, small) : one, program, place);
    if (small || callText(this.#exercise, one).length <= LONGEST_TO_STEP) fill(place, button("See it run", see));
    return place;
  }

  /** @type {(one: Case, program: string, place: HTMLElement) => Promise<void>} */
  async #stepThrough(one, program, place) {
    const [exercise, { signal }, library] = [this.#exercise, this.#onShow, await wholeEngine()];
    const verdict = this.#running ? undefined : await this.#trial((trial) => trial.verdictOn(one, true), program);
    if (!verdict) return;
    const { kind, outcome, loading } = verdict;
    if (!outcome?.recording?.steps.length)
      return showAlert(this.alert, errorInWords(exercise, outcome ?? loading) || "No line of it ran.");
    const replay = new Replay(library, exercise, one, outcome, kind !== "passed");
    const showLine = (/** @type {number} */ line) => this.program === program && this.#editor?.mark(line);
    const element = stepper(replay, callText(exercise, one), { lines: program.split("\n"), showLine, signal });
    fill(place, element);
    element.focus({ preventScroll: true });
    requestAnimationFrame(() => bringIntoView(element));
  }
}
