// What a lecturer has graded in one visit to the page, kept for a reload and for Back.
import { noteInHistory } from "../state/address.js";
import { keepLarge, recallLarge } from "../work/large.js";

/**
 * @typedef {object} Sitting
 * @property {[source: string, text: string][]} receipts
 * @property {string[]} problems
 * @property {[string, boolean][]} verdicts On programs, which took long to run.
 */

/** @returns {Sitting} */
export const emptySitting = () => ({ receipts: [], problems: [], verdicts: [] });

/** It belongs to this entry of the tab's history, so a new visit starts with none. */
export function keptSitting() {
  const key = history.state?.sitting ?? `sitting-${Math.random().toString(36).slice(2)}`;
  noteInHistory({ sitting: key });
  return {
    recall: async () => ({ ...emptySitting(), .../** @type {Partial<Sitting>} */ (await recallLarge(key)) }),
    keep: (/** @type {Sitting} */ sitting) => keepLarge(key, sitting),
  };
}
