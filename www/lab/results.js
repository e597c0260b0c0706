// A result that was waited for. It says when its inputs have changed, and comes back after a reload if they have not.
import { version } from "../lib/assets.js";
import { h, showAlert } from "../lib/dom.js";
import { hashOf } from "../lib/text.js";
import { keepLarge, recallLarge } from "../work/large.js";
import { keyOfGenome } from "./memory.js";
import { LabWorker } from "./worker-client.js";

/** @import { Ask } from "./worker-client.js" */
/** @typedef {(ask: Ask, progress: (words: string, share?: number) => void) => Promise<void>} Task */

/**
 * @param {import("./setup.js").Setup} setup
 * @param {object} part
 * @param {string} part.name
 * @param {() => Record<string, unknown>} part.inputs All that it depends on besides the genome, by what each is called.
 * @param {Task} part.task Empties its place before it first asks. After a reload it is run again, and gets
 *   the answers that the worker gave before.
 * @param {AbortSignal} signal
 */
export function keptResult(setup, { name, inputs, task }, signal) {
  const worker = new LabWorker(signal);
  const note = h("p", { class: "outdated", role: "status", hidden: true });
  /** @type {() => Record<string, unknown>} */
  const current = () => ({ "the genome": keyOfGenome(setup.genome), ...inputs() });
  const keyNow = () => `result-${name}-${hashOf(JSON.stringify([version, current()])).toString(36)}`;
  /** The inputs of what is on show. @type {Record<string, unknown> | undefined} */
  let shown;

  function mark() {
    const changed = Object.entries(current()).flatMap(([what, value]) =>
      shown && shown[what] !== value ? [what] : [],
    );
    const list = new Intl.ListFormat("en-GB").format(changed);
    const words = list && `Out of date: you have changed ${list} since this was measured.`;
    if (note.textContent !== words) showAlert(note, words);
  }

  function start() {
    const [key, given] = [keyNow(), current()];
    worker.run({ a: setup.genome?.sequence ?? "" }, async (ask, progress) => {
      // They changed while the worker was starting.
      if (key !== keyNow()) return start();
      /** @type {unknown[]} */
      const answers = [];
      /** @type {Ask} */
      const noting = async (job, details) => {
        shown = given;
        mark();
        const answer = await ask(job, details);
        answers.push(answer);
        return answer;
      };
      await task(noting, progress);
      setup.memory.set(name, key);
      await keepLarge(key, answers);
    });
  }

  async function restore() {
    const key = keyNow();
    const answers = !shown && setup.memory.get(name) === key && (await recallLarge(key));
    if (!Array.isArray(answers) || shown || key !== keyNow()) return;
    shown = current();
    await task(
      async () => answers.shift(),
      () => {},
    );
  }
  setup.listen(mark);
  return { start, restore, parts: [worker.element, note] };
}
