// An exercise in which the student draws an automaton. It is judged as they go, and the last drawing counts.
import { Board } from "../draw/board.js";
import { wholeEngine } from "../engine.js";
import { button, fill, h, messageOf } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { verdictLine } from "../lib/notices.js";
import { coloured } from "../player/narration.js";
import { verdictOnDrawing } from "./task.js";

/** @type {import("./exercise.js").Setter} */
export function drawing(_, task, work, { changed, signal }) {
  const name = task.drawn ?? "";
  const [place, tools] = [h("div"), h("div", { class: "row" })];
  const verdict = verdictLine();
  const handing = h("button", { type: "button", class: "primary" }, "Hand in this automaton");
  const current = () => work.answers[name] ?? task.values[name];
  function judge() {
    try {
      fill(verdict, coloured(verdictOnDrawing(task, current()).say));
    } catch (error) {
      fill(verdict, messageOf(error));
    }
  }
  /** @param {string} text */
  function keep(text) {
    work.answers[name] = text;
    changed();
    judge();
    fill(tools, handing);
  }
  async function begin() {
    const board = new Board((await wholeEngine()).readAutomaton, keep, signal);
    fill(place, board.element);
    // A platform may have had no room for a wrong drawing.
    if (board.show(current())) board.show(task.values[name]);
    judge();
    function close() {
      board.element.inert = true;
      fill(tools, h("b", {}, "Handed in."));
    }
    function handIn() {
      work.isDone = true;
      keep(current());
      close();
    }
    function askIfWrong() {
      if (task.items[0].isRight(current())) return handIn();
      fill(tools, handing, "Not handed in, since it is not right yet.", button("Hand it in as it is", handIn));
    }
    handing.addEventListener("click", askIfWrong);
    fill(tools, handing);
    if (work.isDone) close();
  }
  return {
    parts: [
      h(
        "p",
        {},
        task.isOwnLanguage &&
          h("b", {}, "This target language is your own, and takes the place of any that the text above describes. "),
        "Change this automaton until it accepts just the target language, and then hand it in.",
      ),
      h("div", { class: "card" }, place, h("div", { class: "practice checking" }, verdict, tools)),
    ],
    begin: () => void begin().catch((error) => fill(verdict, failure(error))),
  };
}
