// Tests a program against the library: first its answers, and then how it gets them. It touches no element.
import { grouped } from "../lib/text.js";
import { Caller, CutShort } from "./caller.js";
import { casesOf, smallCases } from "./cases.js";
import { tryCollisions } from "./collisions.js";
import { conventionsOf } from "./conventions.js";
import { faultInMethod } from "./method.js";
import { shrunk } from "./shrink.js";

/** @import { Case, Library, Outcome, Runner } from "./calls.js" */
/** @import { Exercise } from "./exercise.js" */

/**
 * @typedef {object} Tried What a program that passed has been through.
 * @property {number} small
 * @property {number} large
 * @property {string} symbols Those of the small inputs.
 * @property {boolean} [isCheckTested] Whether it has told apart two words with the same hash.
 * @typedef {object} Finding It is "undecided" if Python had to be ended, which says nothing of the program.
 * @property {"passed" | "undecided" | "unloaded" | "wrong" | "remembers" | "collides" | "comparisons" | "steps" | "reads" | "no loop"} kind
 * @property {Case} [case] The input that shows it.
 * @property {Outcome} [outcome]
 * @property {string[]} [conventions] The differences that explain all its answers.
 * @property {Tried} [tried]
 * @typedef {Finding & { loading: Outcome }} Verdict
 */

export const LONGEST_PROGRAM = 20_000;
/** Most wrong programs fail on the first few cases, and are spared the rest. */
const FIRST_CASES = 100;

/** One press of Run. */
export class Trial {
  #caller;

  /**
   * @param {Library} library
   * @param {Runner} runner
   * @param {Exercise} exercise
   * @param {string} program
   */
  constructor(library, runner, exercise, program) {
    const { length } = [...program];
    if (length > LONGEST_PROGRAM)
      throw new Error(`This program has ${grouped(length)} characters, and the limit is ${grouped(LONGEST_PROGRAM)}.`);
    this.library = library;
    this.exercise = exercise;
    this.program = program;
    this.#caller = new Caller(library, runner, exercise, program);
  }

  /** @type {(find: () => Promise<Finding>) => Promise<Verdict>} */
  async #verdictOf(find) {
    const finding = await find().catch((error) => {
      if (error instanceof CutShort) return /** @type {Finding} */ ({ kind: "undecided", ...error.where });
      throw error;
    });
    const { loading = {} } = this.#caller;
    return loading.error && finding.kind !== "undecided" ? { kind: "unloaded", loading } : { ...finding, loading };
  }

  /** @returns {Promise<Finding>} */
  async #firstFault() {
    const [{ library, exercise }, caller] = [this, this.#caller];
    const [small, large] = [smallCases(library, exercise), casesOf(library, exercise, exercise.large)];
    for (const some of [small.slice(0, FIRST_CASES), small.slice(FIRST_CASES)]) {
      const failure = await caller.firstFailure(some);
      if (failure) return { kind: "wrong", ...failure };
    }
    for (const one of large) {
      const fault = await faultInMethod(caller, one);
      if (fault) return fault;
    }
    const collisions = exercise.hashes ? await tryCollisions(caller) : undefined;
    if (collisions?.falseHit) return { kind: "collides", ...collisions.falseHit };
    const words = exercise.inputs.filter(({ kind }) => kind === "sequence");
    const symbols = new Set(small.flatMap(({ values }) => words.flatMap(({ name }) => [...values[name]])));
    const tried = {
      small: small.length,
      large: large.length,
      symbols: [...symbols].sort().join(""),
      isCheckTested: collisions?.isTested,
    };
    const [example] = casesOf(library, exercise, exercise.cases);
    const shown = await caller.result(example);
    return caller.isWrong(shown) ? { kind: "wrong", ...shown } : { kind: "passed", ...shown, tried };
  }

  /** @type {(failing: Case, fault: Finding) => Promise<Finding>} */
  async #explained(failing, fault) {
    const caller = this.#caller;
    const alone = await caller.result(failing);
    if (!caller.isWrong(alone)) return { ...fault, kind: "remembers" };
    const smallest = await shrunk(caller, alone);
    const conventions = await conventionsOf(caller, smallCases(this.library, this.exercise), smallest.case);
    return { kind: "wrong", ...smallest, conventions };
  }

  /** Whether it passes, and if not the first input that shows it. That is enough for a mark. */
  mark = () => this.#verdictOf(() => this.#firstFault());

  /**
   * The same mark, with a small input and a cause for a wrong answer.
   * @returns {Promise<Verdict>}
   */
  async verdict() {
    const mark = await this.mark();
    const { kind, case: failing, outcome } = mark;
    if (kind !== "wrong" || !failing || ["Shortcut", "MemoryError"].includes(outcome?.error?.type ?? "")) return mark;
    const explained = await this.#verdictOf(() => this.#explained(failing, mark));
    // It has been shown wrong, whatever befalls the search for a better example.
    return explained.kind === "undecided" ? mark : explained;
  }

  /**
   * One call, as the student chose it or to step through.
   * @param {Case} one
   * @param {boolean} isRecorded
   */
  verdictOn(one, isRecorded) {
    return this.#verdictOf(async () => {
      const result = await this.#caller.result(one, isRecorded ? { names: this.exercise.parameters } : undefined);
      return { kind: this.#caller.isWrong(result) ? "wrong" : "passed", ...result };
    });
  }
}
