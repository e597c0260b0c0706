// Holds a student's entries against a run, and explains the first slip. It touches no element.
import { readNumber } from "../answer/numbers.js";
import { judge } from "../answer/read.js";

/** @import { Span, Trace } from "seqstep" */
/** @import { Symbols } from "../answer/read.js" */

/**
 * @typedef {import("./sheet.js").Item & { typed: string }} Entry
 * @typedef {"right" | "blank" | "unreadable" | "slip" | "carried"} Mark `carried` is wrong, but rightly worked from
 *   cells that are wrong.
 */

/** @type {(trace: Trace, entries: Entry[], symbols: Symbols) => Mark[]} */
export function marksOf(trace, entries, symbols) {
  const verdicts = entries.map((entry) => judge(entry, entry.typed, symbols).kind);
  const valueAt = (/** @type {number} */ at) =>
    verdicts[at] === "wrong" && entries[at].expects.type === "number"
      ? Number(readNumber(entries[at].typed).values[0])
      : NaN;
  // A cell without a value counts as right.
  const follows = trace.follow(
    entries.map(({ cell = { id: Infinity, row: 0, col: 0 } }, at) => ({ ...cell, value: valueAt(at) })),
  );
  return verdicts.map((kind, at) => (kind !== "wrong" ? kind : follows[at] ? "carried" : "slip"));
}

/** @type {(entries: Entry[], symbols: Symbols) => boolean} The entries are all those of one table. */
export const isBackwards = (entries, symbols) =>
  entries.every(
    ({ cell, typed }, at) =>
      cell?.row === 0 && judge(entries[entries.length - 1 - at], typed, symbols).kind === "right",
  );

/**
 * The entry that the algorithm works out first, with what the lesson says there.
 * @template {Entry} Wrong
 * @param {Trace} trace It is moved.
 * @param {Wrong[]} wrong At least one.
 * @param {Symbols} symbols
 */
export function explainFirst(trace, wrong, symbols) {
  /** @param {Wrong} entry */
  function stepOf({ cell, step }) {
    trace.seek(step);
    return cell ? (trace.stepThatFilled(cell) ?? 1) : step;
  }
  const [{ entry, step }] = wrong.map((entry) => ({ entry, step: stepOf(entry) })).sort((a, b) => a.step - b.step);
  trace.seek(step - 1);
  const question = trace.questionScene(false) && trace.nextQuestion();
  const isAboutIt = question?.answers[0].spellings[0] === entry.answers[0].spellings[0];
  const verdict = question && isAboutIt && entry.cell ? judge(question, entry.typed, symbols) : undefined;
  /** @type {Span[]} */
  const slip = (verdict?.kind === "wrong" && verdict.slip?.say) || [];
  trace.seek(step);
  // Otherwise the cell's own explanation, if it has one: its step may have filled others too.
  const { say, panels } = trace.scene(isAboutIt ? undefined : entry.cell);
  return {
    entry,
    step,
    slip,
    say,
    cards: isAboutIt ? panels.flat().find((panel) => panel.type === "cards") : undefined,
  };
}
