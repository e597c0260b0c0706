// An exercise in which the student writes a program. They may run it as often as they like before they hand it in.
import { loadExercise, taskText } from "../code/exercise.js";
import { onDemand } from "../lib/assets.js";
import { button, fill, h } from "../lib/dom.js";
import { errorNotice } from "../lib/notices.js";
import { noteVerdict, PROGRAM } from "./program-verdicts.js";

/** @type {import("./exercise.js").Setter} */
export function program(_, { lesson, coding }, work, { changed, signal }) {
  const [place, handing] = [h("div"), h("span", { class: "row" })];
  async function begin() {
    const [exercise, { Workbench }] = await Promise.all([
      loadExercise(lesson.id),
      onDemand(import("../code/workbench.js")),
    ]);
    if (signal.aborted) return;
    const bench = new Workbench(exercise, signal);
    bench.changed = (text) => {
      work.answers[PROGRAM] = text;
      changed();
      // What was said of handing in was said of another program.
      if (!work.isDone) offer();
    };
    function close() {
      bench.lock(true);
      fill(handing, h("b", {}, "Handed in."));
    }
    /** @type {(text: string, isPassed?: boolean) => void} Nothing is known of a program that the clock stopped. */
    function handIn(text, isPassed) {
      if (text !== bench.program) return offer();
      Object.assign(work, { isDone: true, isPassed });
      if (isPassed !== undefined) noteVerdict(lesson.id, text, isPassed);
      bench.changed(text);
      close();
    }
    async function runFirst() {
      const text = bench.program;
      const { kind } = (await bench.run()) ?? {};
      if (kind === "passed") return handIn(text, true);
      if (text !== bench.program) return;
      const isJudged = kind !== undefined && kind !== "undecided";
      offer();
      handing.append(
        isJudged
          ? "Not handed in, since it has not passed."
          : "Not handed in, since it has no verdict. Your lecturer's computer runs it again for the mark.",
        button("Hand it in as it is", () => handIn(text, isJudged ? false : undefined)),
      );
    }
    const offer = () => fill(handing, button("Hand in this program", runFirst));
    offer();
    bench.tools.append(handing);
    fill(
      place,
      taskText(exercise, coding?.isBug),
      coding?.isBug && h("p", {}, "This program has one mistake. Mend it."),
      bench.element,
    );
    await bench.open(
      work.answers[PROGRAM] ?? coding?.program ?? (coding?.isBug ? exercise.bug.program : exercise.starter),
    );
    if (work.isDone) close();
  }
  return {
    parts: [place],
    begin: () => void begin().catch((error) => fill(place, errorNotice(error))),
  };
}
