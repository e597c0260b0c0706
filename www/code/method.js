// Holds the work that a program does on a large input against its algorithm's bound.
import { MOST_STEPS } from "./caller.js";
import { caseOf } from "./calls.js";

/** @import { Caller } from "./caller.js" */
/** @import { Case, Outcome } from "./calls.js" */
/** @import { Finding } from "./judge.js" */

const MEASURES = /** @type {const} */ (["comparisons", "steps", "reads"]);
export const READS_OF_A_SYMBOL = 10;

/** A pair may be tested twice running, by a loop and then by an `if`. @param {number} bound */
export const allowed = (bound) => 2 * bound + 10;

/** @type {(caller: Caller, large: Case) => Promise<Finding | undefined>} */
export async function faultInMethod(caller, large) {
  const { seeks, work, inputs } = caller.exercise;
  const [sought, text] = [seeks && large.values[seeks], large.values[inputs[0].name]];
  const watching = { sought, budget: MOST_STEPS };
  const found = await caller.result(large, watching);
  const { outcome } = found;
  if (outcome.error?.type === "TooManySteps" && work) return { kind: "steps", ...found };
  if (caller.isWrong(found)) return { kind: "wrong", ...found };
  if (sought && (outcome.steps ?? 0) < 3) return { kind: "no loop", ...found };
  if (!work) return undefined;

  const most = {
    comparisons: allowed(work.comparisons ?? Infinity),
    steps: work.steps ?? Infinity,
    reads: sought ? READS_OF_A_SYMBOL * text.length : Infinity,
  };
  const excess = (/** @type {Outcome} */ counts) => MEASURES.find((measure) => (counts[measure] ?? 0) > most[measure]);
  let counts = outcome;
  // Preparing the pattern is not held against a search. A text as short as the pattern shows what that takes.
  if (sought && excess(counts)) {
    const values = { ...large.values, [inputs[0].name]: text.slice(0, sought.length) };
    const short = await caller.result(caseOf(caller.library, caller.exercise, values), watching);
    if (caller.isWrong(short)) return { kind: "wrong", ...short };
    counts = Object.fromEntries(MEASURES.map((name) => [name, (outcome[name] ?? 0) - (short.outcome[name] ?? 0)]));
  }
  const kind = excess(counts);
  return kind && { kind, ...found };
}
