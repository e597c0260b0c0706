// Cuts a failing input down. How far it gets depends on counts alone, and so is the same on every device.
import { casesOf, smallerInputs } from "./cases.js";

/** @import { Caller, Result } from "./caller.js" */

const [MOST_CALLS, MOST_STEPS] = [2000, 2_000_000];
/** Most cuts fail early, so they are not all tried at once. */
const BATCH = 16;

/**
 * @param {Caller} caller
 * @param {Result} failure
 * @returns {Promise<Result>}
 */
export async function shrunk(caller, failure) {
  const lastStep = caller.steps + MOST_STEPS;
  let [smallest, calls] = [failure, 0];
  let waiting = smallerInputs(caller.exercise, smallest.case.values);
  while (waiting.length && calls < MOST_CALLS && caller.steps < lastStep) {
    const cases = casesOf(caller.library, caller.exercise, waiting.splice(0, BATCH));
    calls += cases.length;
    const next = await caller.firstFailure(cases);
    // By itself, so that what is reported can be seen again.
    const alone = next && (await caller.result(next.case));
    if (!alone || !caller.isWrong(alone)) continue;
    smallest = alone;
    waiting = smallerInputs(caller.exercise, smallest.case.values);
  }
  return smallest;
}
