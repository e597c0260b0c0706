// view=practise: runs to the next step that takes thought, and asks before showing it.
import { button, fill, h, select } from "../lib/dom.js";
import { examiner, graphOf, judge, LINE } from "./questions.js";
import { summary } from "./summary.js";
import { lightsCells, veil } from "./veil.js";

/** @import { Cell } from "seqstep" */
/** @import { Answer, Question } from "./questions.js" */

export const levelSelect = () =>
  select(
    "Level",
    [
      ["0", "Easy"],
      ["1", "Medium"],
      ["2", "Hard"],
    ],
    "1",
    () => {},
  );

/**
 * @param {import("../player/stage.js").Stage} stage
 * @param {HTMLElement} theatre
 * @param {{ leave: () => void, linkTo: (step: number) => string }} page
 * @param {AbortSignal} signal
 */
export function practise(stage, theatre, { leave, linkTo }, signal) {
  const { player } = stage;
  /** @type {import("seqstep").Trace | undefined} */
  let scout;
  /** @type {ReturnType<typeof examiner>} */
  let questionFrom;
  /** Set while an answer is awaited. @type {Question | undefined} */
  let question;
  let wasWrong = false;
  /** @type {import("./summary.js").Attempt[]} */
  let attempts = [];

  const field = h("input", {
    id: "answer",
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-describedby": "feedback",
  });
  const feedback = h("div", { id: "feedback", class: "feedback", "aria-live": "polite" });
  const submit = h("button", { class: "primary" }, "Check");
  const showMe = button("Show me", () => reveal());
  const form = h("form", { class: "row" }, h("label", { for: field.id }, "Your answer"), field, submit, showMe);
  /** @param {Event} event */
  function check(event) {
    event.preventDefault();
    if (!question) ask(player.trace.position);
    else if (field.value.trim()) answer(judge(question, field.value), field.value);
  }
  form.addEventListener("submit", check);
  // Enter clicks this button too. A sandboxed frame allows the click, but never lets the form submit.
  submit.addEventListener("click", check);
  const level = levelSelect();
  const fresh = () => player.load(player.madeUp(Number(level.value)), 0);
  const skip = button("Skip this phase", () =>
    ask(player.trace.phases[(question?.after ?? player.scene).phase + 1]?.start ?? player.trace.length),
  );
  const tools = h(
    "div",
    { class: "row" },
    button("New exercise", fresh),
    level,
    skip,
    button("Stop practising", leave),
  );
  const panel = h("section", { class: "practice", "aria-label": "Practice" }, feedback, form, tools);

  function begin() {
    scout?.free();
    scout = new player.engine.Trace(player.lesson.id, player.goodValues, { base: player.base });
    [questionFrom, attempts] = [examiner(scout), []];
    ask(player.atEnd ? 0 : player.trace.position);
  }

  /** @param {number} position */
  function ask(position) {
    question = questionFrom(position);
    [wasWrong, field.value, submit.textContent, showMe.hidden] = [false, "", "Check", true];
    form.hidden = skip.hidden = !question;
    fill(feedback, question ? h("span", { class: "muted" }, question.how) : summary(attempts, linkTo));
    player.veil = question && veil(question, false);
    player.go(question?.before.position ?? Infinity);
    // On a phone the keyboard would cover the picture. And a new input may be being typed.
    if (matchMedia("(pointer: fine)").matches && !document.activeElement?.closest(".field"))
      field.focus({ preventScroll: true });
  }

  /**
   * @param {Answer | undefined} right The right answer that was given, if one was.
   * @param {string} given
   */
  function answer(right, given) {
    if (!question) return;
    if (right) return reveal(right);
    [wasWrong, showMe.hidden] = [true, false];
    const hint = lightsCells(question)
      ? "Read the cells that are lit now"
      : "Look at the picture and the pseudocode again";
    fill(
      feedback,
      h("span", { class: "tone-differ" }, `Not ${given.slice(0, 30)}. `),
      `${hint}, and try once more. ${question.how}`,
    );
    field.select();
    player.veil = veil(question, true);
    player.tell("look");
  }

  /** @param {Answer} [right] */
  function reveal(right) {
    if (!question) return;
    const { kind, answers, after } = question;
    attempts.push({ kind, step: after.position, right: !wasWrong });
    const verdict = right
      ? h("span", { class: "tone-equal" }, "Right. ")
      : h("b", {}, `The answer is ${answers[0].text}. `);
    fill(
      feedback,
      verdict,
      answers.length > 1 && `There is a tie here, and the algorithm takes ${answers[0].text}. `,
      "Press Enter to go on.",
    );
    // So that Enter goes on, however the answer was given.
    if (document.activeElement !== field) submit.focus({ preventScroll: true });
    [question, player.veil, field.value, submit.textContent, showMe.hidden] = [undefined, undefined, "", "Go on", true];
    player.go(after.position);
  }

  /** @param {Cell} cell */
  function pick(cell) {
    if (!question) return;
    const graph = graphOf(player.scene);
    const shown =
      graph?.id === cell.id ? (graph.window.states.find(({ id }) => id === cell.row)?.name ?? "") : stage.valueOf(cell);
    const chosen = question.answers.find(
      (one) => one.cell?.id === cell.id && one.cell.row === cell.row && one.cell.col === cell.col,
    );
    // A cell of another grid stands for its value, as when the answer is read from a table.
    const byValue = shown && question.answers[0].cell?.id !== cell.id ? judge(question, shown) : undefined;
    answer(chosen ?? byValue, "that one");
  }

  player.picker = {
    cell: pick,
    line: (line) => question?.kind === LINE && answer(judge(question, String(line + 1)), `line ${line + 1}`),
  };
  // After the page has dealt with the new input. Until then the old question must not be drawn over it.
  const stopListening = player.listen(
    (change) => change === "input" && queueMicrotask(() => signal.aborted || begin()),
  );
  signal.addEventListener("abort", () => {
    stopListening();
    scout?.free();
    panel.remove();
    [player.veil, player.picker] = [undefined, undefined];
    player.tell("look");
  });
  theatre.append(panel);
  begin();
}
