// Puts a run's question on the stage, takes an answer, and then shows the step. Typing, a button and a tap on the
// picture all fill one box, and only Check hands that in.
import { optionButtons, typeInto } from "../answer/options.js";
import { judge, LONGEST_ANSWER, symbolsOf } from "../answer/read.js";
import { afterTap } from "../answer/tap.js";
import { linkTerms } from "../document/terms.js";
import { button, fill, h } from "../lib/dom.js";
import { hasKeyboard } from "../lib/screen.js";
import { coloured } from "../player/narration.js";

/** @import { Child } from "../lib/dom.js" */
/** @typedef {Extract<import("../answer/read.js").Verdict, { kind: "right" | "wrong" }>} Judged */

export class AnswerForm {
  /** Set while an answer is awaited. @type {import("seqstep").Question | undefined} */
  question;
  field = h("input", {
    id: "answer",
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    autocorrect: "off",
    spellcheck: "false",
    maxlength: LONGEST_ANSWER,
    "aria-describedby": "feedback",
  });
  feedback = h("div", { id: "feedback", class: "feedback", "aria-live": "polite" });
  #options = h("div", { class: "options-place" });
  #check = h("button", { class: "primary" }, "Check");
  #goOn;
  #asking = new AbortController();
  /** What the feedback speaks of, so that it can go when the box changes. @type {HTMLElement | undefined} */
  #onTyped;

  /**
   * @param {import("../player/stage.js").Stage} stage
   * @param {{ answered: (verdict: Judged, typed: string) => void, goOn: () => void, typing: (typed: string) => void }} page
   * @param {HTMLElement} [more] Another button for the row.
   */
  constructor(stage, { answered, goOn, typing }, more) {
    this.stage = stage;
    // A button of its own, which ignores the second half of a double tap, so that Check never skips the explanation.
    this.#goOn = button("Go on", ({ detail }) => detail > 1 || goOn(), { class: "primary" });
    const label = h("label", { for: this.field.id }, "Your answer");
    this.element = h("form", { class: "row" }, this.#options, label, this.field, this.#check, more, this.#goOn);

    const check = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (!this.question) return;
      const [{ lesson, goodValues }, typed] = [stage.player, this.field.value];
      const verdict = judge(this.question, typed, symbolsOf(lesson, goodValues));
      if (verdict.kind === "right" || verdict.kind === "wrong") answered(verdict, typed);
      else this.#askAgain(`${verdict.problem} Nothing has been counted.`);
    };
    this.element.addEventListener("submit", check);
    // A sandboxed frame allows the click, but never lets the form submit.
    this.#check.addEventListener("click", check);
    this.element.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      if (event.repeat) event.preventDefault();
      else if (event.target !== this.field) return;
      else if (this.question) check(event);
      else {
        event.preventDefault();
        goOn();
      }
    });
    this.field.addEventListener("input", () => {
      this.#onTyped?.remove();
      typing(this.field.value);
    });
    stage.player.picker = (cell) => this.#tap(cell);
  }

  /** @param {string} why */
  #askAgain(why) {
    this.#onTyped = h("span", {}, `${why} `);
    fill(this.feedback, this.#onTyped, h("span", { class: "muted" }, this.question?.how));
  }

  /** @param {import("seqstep").Cell} cell */
  #tap(cell) {
    if (!this.question) return;
    const graphs = this.stage.player.scene.panels.flat().filter((panel) => panel.type === "graph");
    const state = graphs.find(({ id }) => id === cell.id)?.window.states.find(({ id }) => id === cell.row);
    const tapped = { cell, shown: state ? state.name : this.stage.valueOf(cell), isState: Boolean(state) };
    const typed = afterTap(this.question, tapped, this.field.value);
    if (typed !== undefined) typeInto(this.field, typed);
  }

  /**
   * @param {number} position The next question after it is asked, if there is one.
   * @param {string} typed What the box held when the reader left it.
   */
  ask(position, typed = "") {
    const { player, cameras } = this.stage;
    player.trace.seek(position);
    const question = player.trace.nextQuestion() ?? undefined;
    this.question = question;
    this.element.hidden = !question;
    this.field.value = typed;
    this.#setOpen(true);
    this.#asking.abort();
    this.#asking = new AbortController();
    fill(this.#options, question && optionButtons(question.expects, this.field, { signal: this.#asking.signal }));
    fill(this.feedback, h("span", { class: "muted" }, question?.how));
    player.questionScene = player.trace.questionScene(false) ?? undefined;
    // Each question starts from its own view of the picture, wherever the last one was left.
    cameras.clear();
    player.go(player.trace.position);
    // On a phone the keyboard would cover the picture. And a new input may be being typed.
    if (hasKeyboard() && !document.activeElement?.closest(".field")) this.field.focus({ preventScroll: true });
    return question;
  }

  /** @param {boolean} isOpen */
  #setOpen(isOpen) {
    [this.field.readOnly, this.#check.disabled, this.#goOn.hidden] = [!isOpen, !isOpen, isOpen];
    for (const one of this.#options.querySelectorAll("button")) one.disabled = !isOpen;
  }

  /** @param {import("seqstep").Span[]} spans */
  withTerms = (spans) => linkTerms(h("span", {}, coloured(spans), " "), this.stage.player.lesson.id);

  /** @param {string} typed */
  notThat(typed) {
    const isNamed = this.question?.expects.type !== "choice" && typed.length <= 30;
    return h("span", { class: "tone-differ" }, isNamed ? `Not ${typed.trim().replace(/\.$/, "")}. ` : "Not that one. ");
  }

  /**
   * Ends the question.
   * @param {Judged} verdict
   * @param {Child[]} before What to say first.
   */
  reveal(verdict, before = []) {
    if (!this.question) return;
    const [{ answers, reason }, { player }] = [this.question, this.stage];
    fill(
      this.feedback,
      before,
      verdict.kind === "right"
        ? [h("span", { class: "tone-equal" }, "Right. "), verdict.remark && `${verdict.remark} `]
        : h("b", {}, `The answer is ${answers[0].text}. `),
      reason.length > 0 && this.withTerms(reason),
      answers.length > 1 && `There is a tie here, and the algorithm takes ${answers[0].text}. `,
      hasKeyboard() && "Press Enter to go on.",
    );
    const isTyping = document.activeElement === this.field;
    this.question = undefined;
    this.#setOpen(false);
    // So that Enter goes on, however the answer was given.
    if (!isTyping) this.#goOn.focus({ preventScroll: true });
    // A question that looks further ahead keeps its picture, since its step would seem to give another answer.
    if (reason.length) return;
    player.questionScene = undefined;
    player.step(1);
  }
}
