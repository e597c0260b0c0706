// What came of a run: the verdict and what was printed. A verdict goes as soon as what it judged is changed.

import { fill, h } from "../lib/dom.js";
import { bringIntoView } from "../lib/scroll.js";
import { callText } from "./calls.js";
import { inWords, remarkOnMain } from "./words.js";

/** @import { Outcome } from "./calls.js" */
/** @import { Exercise } from "./exercise.js" */
/** @import { Verdict } from "./judge.js" */

/** Past this, a fact has a box that scrolls. */
const LONG_FACT = 200;

/** @param {[string, string][]} facts */
const factList = (facts) =>
  facts.length > 0 &&
  h(
    "dl",
    { class: "own-facts" },
    facts.flatMap(([name, fact]) => {
      const long = String(fact).length > LONG_FACT ? { class: "long", tabindex: 0 } : {};
      return [h("dt", {}, name), " ", h("dd", long, String(fact)), " "];
    }),
  );

/** @type {(heading: string, from?: Outcome) => HTMLElement | undefined} */
const printed = (heading, from) =>
  from?.printed
    ? h(
        "div",
        {},
        h("h2", {}, heading),
        h("pre", { tabindex: 0 }, String(from.printed), from.isPrintCut && "\n… (the rest is left out)"),
      )
    : undefined;

export class Report {
  #verdict = h("div", { class: "verdict", role: "status", "aria-label": "Verdict" });
  #details = h("div", { class: "details" });
  parts = [this.#verdict, this.#details];
  /** What stays true of the last failure when the program changes. @type {[string, string][]} */
  #toMend = [];
  #isOnShow = false;

  /** @param {string} [words] To stand in the verdict's place. */
  clear(words) {
    this.#isOnShow = false;
    fill(this.#verdict, words && h("p", { class: "muted" }, words));
    fill(this.#details);
  }

  /**
   * @param {Exercise} exercise
   * @param {Verdict} verdict
   * @param {{ program: string, remark?: string, stepping: HTMLElement }} more
   * @returns {number | undefined} The line at fault.
   */
  show(exercise, verdict, { program, remark, stepping }) {
    const { kind, loading, outcome, tried, case: one } = verdict;
    const { says, facts, notes, line } = inWords(exercise, verdict);
    const opening = kind !== "passed" ? "Not yet. " : tried ? "Passed. " : "";
    const tone = kind === "passed" ? "tone-equal" : kind !== "undecided" && "tone-differ";
    const remarks = [remark, remarkOnMain(program)].filter(Boolean).join(" ");
    fill(
      this.#verdict,
      h("p", {}, h("b", { class: tone }, opening), says),
      factList(facts),
      notes &&
        h(
          "ul",
          {},
          notes.map((note) => h("li", {}, note, " ")),
        ),
      remarks && h("p", { class: "muted" }, remarks),
    );
    fill(
      this.#details,
      stepping,
      printed("Printed", loading),
      one && printed(`Printed by ${callText(exercise, one).slice(0, 80)}`, outcome),
    );
    this.#toMend = kind === "passed" ? [] : facts.slice(0, 2);
    this.#isOnShow = true;
    bringIntoView(this.#verdict);
    return line;
  }

  /** The input that failed stays in view, since the student is mending the program for it. */
  withdraw() {
    if (!this.#isOnShow) return;
    const kept = this.#toMend.length ? [...this.#details.children] : [];
    this.clear();
    fill(
      this.#details,
      h("p", { class: "muted" }, "The program has changed since its last run.", kept.length > 0 && " That run had:"),
      factList(this.#toMend),
      kept,
    );
  }
}
