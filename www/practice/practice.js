// view=practise: runs to the next step that takes thought, and asks before showing it.
import { button, fill, h, select } from "../lib/dom.js";
import { addProgress, isGoodRun } from "../state/progress.js";
import { undoLine } from "../work/undo.js";
import { AnswerForm } from "./answer-form.js";
import { newRun, ownerOfRun, runs } from "./kept-run.js";
import { afterNewInput } from "./new-input.js";
import { summary } from "./summary.js";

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

/** @type {import("../pages/lesson.js").Exercise} */
export function start(stage, theatre, { setView, linkTo, newExercise }, signal) {
  const { player } = stage;
  let [owner, run] = ["", newRun()];
  /** The step that answers the open question, and the wrong answers that it has had. */
  let [step, misses] = [0, 0];

  const showMe = button("Show me", () => reveal({ kind: "wrong" }));
  const typing = (/** @type {string} */ typed) => save({ position: step - 1, typed });
  const form = new AnswerForm(stage, { answered, goOn: () => moveTo(step), typing }, showMe);
  const level = levelSelect();
  const skip = button("Skip this phase", () =>
    moveTo(player.trace.phases[player.scene.phase + 1]?.start ?? player.trace.length),
  );
  const again = button("Start again", startAgain);
  const tools = h(
    "div",
    { class: "row" },
    button("New exercise", () => newExercise(Number(level.value))),
    level,
    skip,
    again,
    button("Check my table", () => setView("check")),
    button("Stop practising", () => setView(), { class: "stop" }),
  );
  const panel = h("section", { class: "practice", "aria-label": "Practice" }, form.feedback, form.element, tools);

  /** @param {Partial<typeof run>} change */
  function save(change) {
    runs.write(owner, Object.assign(run, change));
  }

  /** @param {number} position Where the reader stands. From the start, they go on where they left off. */
  function begin(position = player.trace.position) {
    owner = ownerOfRun(player);
    run = runs.read(owner) ?? newRun();
    player.trace.seek(position);
    const isElsewhere = position > 0 && player.trace.nextQuestion() && player.trace.position !== run.position;
    if (isElsewhere) moveTo(position);
    else ask(run.position, run.typed);
    if (!isElsewhere && form.question && run.attempts.length)
      form.feedback.append(
        h("span", { class: "muted" }, " You are where you left off. "),
        button("Start again", startAgain),
      );
  }

  /** @param {number} position */
  function moveTo(position) {
    ask(position);
    save({ position: player.trace.position, typed: "" });
  }

  function startAgain() {
    const before = { ...run };
    run.attempts = [];
    moveTo(0);
    function undo() {
      save(before);
      begin(0);
    }
    form.feedback.append(" ", undoLine("You have started again.", undo));
  }

  /** @type {(position: number, typed?: string) => void} */
  function ask(position, typed) {
    const question = form.ask(position, typed);
    step = player.trace.position + 1;
    misses = Number(run.attempts.some((one) => one.step === step && !one.right));
    [showMe.hidden, showMe.disabled, skip.hidden, again.hidden] = [!misses, false, !question, Boolean(question)];
    if (!question) fill(form.feedback, summary(run.attempts, linkTo));
  }

  /** Only the first try at a question counts, and it counts at once. @param {boolean} right */
  function count(right) {
    if (!form.question || run.attempts.some((one) => one.step === step)) return;
    const isNew = !run.counted.includes(step);
    run.attempts.push({ step, kind: form.question.kind, right });
    save({ position: step - 1, counted: isNew ? [...run.counted, step] : run.counted });
    if (!isNew) return;
    // In a second round the answers have been seen.
    const isEarned = run.attempts.length === run.counted.length && isGoodRun(run.attempts, isWhole);
    addProgress(player.lesson, { asked: 1, right: Number(right), isEarned });
  }

  /** Whether every question of the run has been tried. */
  function isWhole() {
    const { trace } = player;
    const tried = run.attempts.map((one) => one.step).sort((a, b) => a - b);
    const isLeft = [0, ...tried].some((from) => {
      trace.seek(from);
      return trace.nextQuestion() && !tried.includes(trace.position + 1);
    });
    trace.seek(step - 1);
    return !isLeft;
  }

  /** @type {(verdict: import("./answer-form.js").Judged, typed: string) => void} */
  function answered(verdict, typed) {
    count(verdict.kind === "right");
    if (verdict.kind === "right" || !form.question) return reveal(verdict);
    const [{ hint, how }, { slip }] = [form.question, verdict];
    // A second miss gets the hint as well as the slip.
    const help = [slip?.say ?? [], !slip || misses > 0 ? hint : []].map(form.withTerms);
    [misses, showMe.hidden] = [misses + 1, false];
    fill(form.feedback, form.notThat(typed), help, h("span", { class: "muted" }, how));
    if (document.activeElement === form.field) form.field.select();
    player.questionScene = player.trace.questionScene(true) ?? undefined;
    player.tell("look");
  }

  /** @param {import("./answer-form.js").Judged} verdict */
  function reveal(verdict) {
    save({ position: step, typed: "" });
    form.reveal(verdict);
    showMe.disabled = true;
  }

  afterNewInput(player, begin, signal);
  runs.watch((changed) => changed === owner && begin(0), signal);
  signal.addEventListener("abort", () => {
    panel.remove();
    [player.questionScene, player.picker] = [undefined, undefined];
    player.tell("look");
  });
  theatre.append(panel);
  begin();
}
