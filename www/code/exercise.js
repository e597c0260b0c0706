// The coding exercises, which the build gathers from the topics' folders.
import { fetchAsset } from "../lib/assets.js";
import { h } from "../lib/dom.js";

/** @import { Values } from "./calls.js" */

/**
 * @typedef {object} Input
 * @property {string} name
 * @property {string} label
 * @property {"sequence" | "symbol" | "number" | "automaton"} kind
 * @property {string[]} [choices] The values to try, for a number or for a sequence that is not made up.
 * @property {string} [madeBy] The lesson whose result it must be, for some text.
 * @property {boolean} [filled] It is never empty, since the lesson would put another in its place.
 * @property {boolean} [isPenalty] Some books give it the other sign.
 * @typedef {{ over: string, upTo: Record<string, number> }} Every All the inputs over some symbols, up to these lengths.
 * @typedef {object} Convention How the right answer becomes that of another book. The changes are made in this order.
 * @property {string} says
 * @property {[number, number?]} [slice]
 * @property {string} [without]
 * @property {number | number[]} [add] To every number, or to each column.
 * @property {boolean} [isNegated]
 * @property {boolean} [isTransposed]
 * @property {number[]} [columns] Those that are kept of each row. One alone is a plain number.
 * @property {any} [before] A list or a string, as the answer is.
 * @property {any} [after]
 * @typedef {object} Work How much the algorithm may do on the large inputs.
 * @property {string} [formula] Of its comparisons.
 * @property {number} [comparisons]
 * @property {number} [steps]
 * @property {string} advice
 * @property {Values} small An input like the large ones, to step through.
 * @typedef {object} Exercise See docs/adding-an-algorithm.md.
 * @property {string} id
 * @property {string} name
 * @property {string[]} parameters
 * @property {string} task
 * @property {Input[]} inputs
 * @property {Values} [fixed]
 * @property {string} [ending]
 * @property {string} [sortsFirst]
 * @property {Record<string, string>} [derived]
 * @property {string} returns
 * @property {boolean} [inAnyOrder]
 * @property {string} [seeks]
 * @property {"result" | "working"} [table]
 * @property {Values[]} cases
 * @property {Every[]} every
 * @property {number} [overlapsUpTo]
 * @property {Values[]} large
 * @property {boolean} [hashes]
 * @property {Convention[]} [conventions]
 * @property {Work} [work]
 * @property {string} starter
 * @property {{ program: string, lesson: string }} bug
 */

/** @type {Promise<Record<string, Exercise>> | undefined} */
let loading;

/** @param {string} id */
export async function loadExercise(id) {
  loading ??= fetchAsset("exercises.json").then(async (file) => JSON.parse(await file.text()));
  const all = await loading.catch((error) => {
    loading = undefined;
    throw error;
  });
  if (!Object.hasOwn(all, id)) throw new Error("This lesson has no coding exercise.");
  return all[id];
}

/**
 * What is asked, as a paragraph.
 * @type {(exercise: Exercise, isBug?: boolean) => { tag: string, children: (string | { tag: string, children: string[] })[] }}
 */
export function taskTree({ name, parameters, task, seeks }, isBug) {
  const opening = isBug ? "The task was to write" : "Write the Python function";
  const sentences = [
    `${opening} \`${name}(${parameters.join(", ")})\`. ${task}`,
    task.includes("position") && "Positions count from 0.",
    seeks && !isBug && "Do not let `find`, `count`, `in` or `re` search the text for you.",
  ];
  const parts = sentences.filter(Boolean).join(" ").split("`");
  return { tag: "p", children: parts.map((part, at) => (at % 2 ? { tag: "code", children: [part] } : part)) };
}

/** @type {(exercise: Exercise, isBug?: boolean) => HTMLElement} */
export const taskText = (exercise, isBug) =>
  h(
    "p",
    { class: "task" },
    taskTree(exercise, isBug).children.map((part) => (typeof part === "string" ? part : h("code", {}, part.children))),
  );
