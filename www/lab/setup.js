// What the reader has chosen, for all the parts of the lab.
import { lab } from "seqstep";
import { ambiguousCodes } from "../lib/bases.js";
import { LabMemory } from "./memory.js";

/** @import { SequenceRecord } from "seqstep" */

export class Setup {
  memory = new LabMemory();
  /** @type {SequenceRecord | undefined} */
  genome;
  /** @type {SequenceRecord | undefined} */
  second;
  /** As it was read, which may not be as it was typed. */
  pattern = "GAATTC";
  /** What the index is asked for, read likewise. */
  indexPattern = "";
  readsCodes = true;
  /** @type {Set<string>} */
  leftOut = new Set();
  /** @type {(() => void)[]} */
  #listeners = [];

  /** @param {() => void} listener Told whenever any input may have changed. */
  listen(listener) {
    this.#listeners.push(listener);
  }

  tell() {
    for (const listener of this.#listeners) listener();
  }

  /** Judged by its start. No code of a base is one of these letters, and few proteins do without them. */
  isNucleic() {
    return !/[EFILPQ]/.test(this.genome?.sequence.slice(0, 10_000) ?? "");
  }

  isRna() {
    const sequence = this.genome?.sequence ?? "";
    return sequence.includes("U") && !sequence.includes("T");
  }

  /**
   * Whether a pattern has codes that stand for several bases. Every search of the page asks this.
   * @param {string} pattern
   */
  hasCodes(pattern) {
    return this.readsCodes && this.isNucleic() && ambiguousCodes(pattern).length > 0;
  }

  /** What a result of the exact searches depends on. */
  searchInputs = () => ({ "the pattern": this.pattern, "the algorithms": [...this.leftOut].sort().join() });

  /** All that a search needs, or an error that says what is missing. */
  checked(all = lab(0, 0).searches) {
    const ids = all.filter((id) => !this.leftOut.has(id));
    if (!this.genome) throw new Error("Open a genome first.");
    if (!this.pattern) throw new Error("The pattern is empty. Type at least one symbol.");
    if (!ids.length) throw new Error("Choose at least one algorithm.");
    return { genome: this.genome, pattern: this.pattern, ids };
  }
}
