// Find the bug: first an input that breaks the program, and only then the mending.
import { button, fill, h, whenChanged } from "../lib/dom.js";

/** @import { Desk } from "./desk.js" */
/** @import { Exercise } from "./exercise.js" */
/** @import { Workbench } from "./workbench.js" */

/**
 * @param {Exercise} exercise
 * @param {Workbench} bench
 * @param {Desk} desk
 * @param {HTMLElement} guide
 * @returns {() => void} Shows how far the hunt has got.
 */
export function bugHunt({ bug }, bench, desk, guide) {
  bench.judged = ({ kind, tried }) => {
    if (tried) desk.keep({ hunt: "mended" });
    else if (kind !== "passed" && kind !== "undecided") desk.keep({ hunt: "broken" });
  };
  const words = {
    unbroken: [
      h("b", {}, "This program has one mistake. "),
      "First find an input that breaks it. ",
      button("Show me one", () => bench.run()),
    ],
    broken: [
      h("b", {}, "You have broken it. Now mend it. "),
      "“See it run” shows where it goes wrong. Change the program, and press Run.",
    ],
    mended: [h("b", {}, "Mended. "), bug.lesson],
  };
  const show = whenChanged((/** @type {keyof words} */ hunt) => {
    bench.lock(hunt === "unbroken");
    bench.runButton.hidden = hunt === "unbroken";
    fill(guide, words[hunt]);
  });
  return () => show(desk.kept.hunt ?? "unbroken");
}
