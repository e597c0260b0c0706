// The inputs that go on paper. It touches no element.
import { questionsOfKind, taskOf } from "../homework/task.js";
import { hashOf } from "../lib/text.js";
import { inputsFrom } from "../state/inputs.js";

/** @import { Task } from "../homework/task.js" */

const TRIES = 40;

/** @param {Task} task */
export const inputOf = ({ values }) => JSON.stringify(values);

/**
 * A version's run of an exercise, on an input that no other version has, if one can be found.
 * @param {import("seqstep-built").Engine} engine
 * @param {string} href
 * @param {import("../homework/task.js").Variation | undefined} variation
 * @param {Set<string>} taken The other versions' inputs.
 */
export function ownRun(engine, href, variation, taken) {
  let run = taskOf(engine, href, { variation });
  for (let turn = 1; variation && turn < TRIES && !run.coding && !run.drawn && taken.has(inputOf(run)); turn++)
    run = taskOf(engine, href, { variation: { ...variation, seed: `${variation.seed} ${turn}` } });
  return run;
}

/**
 * On paper a later picture of one run would show an earlier answer. So each question after the first is asked of a
 * made-up input with the same settings.
 * @param {Task} run
 * @param {{ level: number, seed: string }} variation
 * @returns {Task[]} Each with one item. A question is left out if no other input raises its kind.
 */
export function questionsApart(run, { level, seed }) {
  const { engine, lesson, values, items } = run;
  const taken = new Set([inputOf(run)]);
  return items.flatMap((item, at) => {
    if (at === 0) return { ...run, items: [item] };
    for (let turn = 0; turn < TRIES; turn++) {
      // A small input may never raise the kind.
      const input = engine.randomInput(
        lesson.id,
        hashOf(`${at} ${turn} ${seed}`) >>> 1,
        Math.min(2, level + Math.floor((3 * turn) / TRIES)),
        values,
      );
      const other = { ...run, values: inputsFrom(lesson, input).values };
      const asked = taken.has(inputOf(other)) ? [] : questionsOfKind(other, [item.kindId], 1);
      if (!asked.length) continue;
      taken.add(inputOf(other));
      return { ...other, items: asked };
    }
    return [];
  });
}
