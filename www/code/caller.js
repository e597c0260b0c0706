// Calls one program on cases. What the clock or a crash cuts short is thrown, so that it is never taken for a result.
import { isRight } from "./calls.js";
import { sizeOf } from "./cases.js";

/** @import { Call, Case, Library, Outcome, Runner } from "./calls.js" */
/** @import { Exercise } from "./exercise.js" */

/** @typedef {{ case: Case, outcome: Outcome }} Result */

export const MOST_STEPS = 600_000;

/** @type {(one: Case) => number} Room for a cubic algorithm, or for a table with a column for each of 256 symbols. */
const budgetOf = (one) => Math.min(MOST_STEPS, 40_000 + 400 * sizeOf(one) ** 2);

/** Python was ended for a reason that may lie in the device. */
export class CutShort extends Error {
  /** @param {{ case?: Case, outcome: Outcome }} where */
  constructor(where) {
    super("Python was ended.");
    this.where = where;
  }
}

export class Caller {
  /** What loading the program did, the first time. @type {Outcome | undefined} */
  loading;
  /** Over all its calls. */
  steps = 0;
  #runner;
  #program;

  /**
   * @param {Library} library
   * @param {Runner} runner
   * @param {Exercise} exercise
   * @param {string} program
   */
  constructor(library, runner, exercise, program) {
    this.library = library;
    this.exercise = exercise;
    this.#runner = runner;
    this.#program = program;
  }

  /**
   * Loads the program afresh. An error is the last result, and one in loading is that of the first case.
   * @param {Case[]} cases
   * @param {Partial<Call>} [watching] With this, comparisons are counted too.
   * @returns {Promise<Result[]>}
   */
  async results(cases, watching) {
    const calls = cases.map((one) => ({ arguments: one.arguments, budget: budgetOf(one), ...watching }));
    const request = { program: this.#program, name: this.exercise.name, isWatched: Boolean(watching), cases: calls };
    const all = await this.#runner.run(request);
    const [[loading, ...outcomes], last] = [all, all[all.length - 1]];
    this.loading ??= loading;
    if (["OutOfTime", "Crash"].includes(last.error?.type ?? ""))
      throw new CutShort({ case: cases[outcomes.length - 1], outcome: last });
    for (const { steps = 0 } of all) this.steps += steps;
    return (loading.error ? [loading] : outcomes).map((outcome, at) => ({ case: cases[at], outcome }));
  }

  /** @type {(one: Case, watching?: Partial<Call>) => Promise<Result>} */
  result = async (one, watching) => (await this.results([one], watching))[0];

  /** @param {Result} result */
  isWrong = (result) => !isRight(this.exercise, result.case, result.outcome);

  /** @param {Case[]} cases */
  firstFailure = async (cases) => (cases.length ? (await this.results(cases)).find(this.isWrong) : undefined);
}
