// A lesson's part of the wasm is too small to know other notations for an automaton, such as a table. So for a text of
// the reader's own, the whole module is asked. A run in the whole module makes the same remark by itself.
import { wholeEngine } from "../engine.js";
import { button, fill, h } from "../lib/dom.js";

/**
 * A remark that appears once the module has loaded, if there is anything to say.
 * @param {import("../player/player.js").Player} player
 * @param {import("./entry.js").Entry} entry
 */
export function rewriteRemark({ engine, lesson, inputs, settled, error }, entry) {
  const field = lesson.fields.find(({ holdsAutomaton }) => holdsAutomaton);
  if (!field || "rewriteAutomaton" in engine) return undefined;
  const text = inputs.values[field.name];
  const isInUse = error?.field === field.name || !field.when || settled[field.when[0]] === field.when[1];
  if (!text || !isInUse || lesson.examples.some(({ input }) => input[field.name] === text)) return undefined;
  const remark = h("p", { class: "hint", hidden: true });
  wholeEngine().then(
    ({ rewriteAutomaton }) => {
      const [readings, rewrite] = (remark.isConnected && rewriteAutomaton(text)) || [];
      fill(remark, readings, " ", rewrite && button("Rewrite it", () => entry.accept(field, rewrite)));
      remark.hidden = !readings;
    },
    // Without a connection the lesson still runs, and the next edit asks again.
    () => {},
  );
  return remark;
}
