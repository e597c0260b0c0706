// view=draw: the drawing board in place of the picture, with what the lesson makes of the automaton.
import { wholeEngine } from "../engine.js";
import { button, fill, h } from "../lib/dom.js";
import { verdictLine } from "../lib/notices.js";
import { addLaterStyles } from "../lib/styles.js";
import { coloured } from "../player/narration.js";
import { afterNewInput } from "../practice/new-input.js";
import { inputsFrom } from "../state/inputs.js";
import { Board } from "./board.js";
import { BLANK } from "./drawing.js";

/** @type {import("../pages/lesson.js").Exercise} */
export async function start(stage, theatre, { setView }, signal) {
  const { player } = stage;
  const field = player.lesson.fields.find(({ holdsAutomaton }) => holdsAutomaton);
  if (!field) throw new Error("This lesson has no automaton to draw.");
  const [{ readAutomaton }] = await Promise.all([wholeEngine(), addLaterStyles()]);
  if (signal.aborted) return;
  const inUse = field.when ? { [field.when[0]]: field.when[1] } : {};
  const write = (/** @type {string} */ text) => player.change({ ...inUse, [field.name]: text }, Infinity);
  const board = new Board(readAutomaton, write, signal);
  const verdict = verdictLine();
  function stepThrough() {
    setView();
    player.go(player.trace.phases.at(-1)?.start ?? 0);
    player.step(1);
  }
  const panel = h("section", { class: "practice checking", "aria-label": "Draw an automaton" }, verdict);

  function update() {
    // The reader has gone back to an expression.
    if (field?.when && player.settled[field.when[0]] !== field.when[1] && !player.error) return setView();
    const problem = board.show(player.inputs.values[field?.name ?? ""] || BLANK) ?? player.error?.message;
    if (!problem) player.go(Infinity);
    fill(
      verdict,
      problem
        ? h("span", { class: "tone-differ" }, problem)
        : [coloured(player.scene.say), " ", button("Step through it", stepThrough)].flat(),
    );
  }
  afterNewInput(player, update, signal);
  signal.addEventListener("abort", () => {
    board.element.remove();
    panel.remove();
  });
  stage.element.append(board.element);
  theatre.append(panel);
  // Not by `write`: to open the board is no edit, and must not put a blank before the reader's last drawing.
  const { values, names } = player.inputs;
  const opening = inputsFrom(player.lesson, { ...values, ...inUse, [field.name]: values[field.name] || BLANK });
  player.load({ ...opening, names }, Infinity);
}
