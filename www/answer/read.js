// The one reader of answers: practice, tables, homework, grading and keys all judge by it. It touches no element.
// Receipts are graded again by later releases, so what it reads as right must stay right.
import { readChoice } from "./choice.js";
import { readSet } from "./names.js";
import { readBits, readCell, readEntries, readNumber, readState } from "./numbers.js";
import { readWord } from "./words.js";

/** @import { Answer, Expects, Question } from "seqstep" */

/**
 * @typedef {object} Reading
 * @property {string[]} values What it may mean, the likeliest first. Equal values are equal strings.
 * @property {string} [problem] Why it cannot be read. Any values are then guesses, which may be right but never wrong.
 * @property {string} [remark] On a spelling that was let pass.
 * @typedef {{ known: string, keepsCase: boolean }} Symbols Those of an input, and whether two differ only in case.
 * @typedef {Pick<Question, "expects" | "answers"> & Partial<Pick<Question, "slips">>} Posed
 * @typedef {{ kind: "right", remark?: string }
 *   | { kind: "wrong", slip?: Question["slips"][number] }
 *   | { kind: "blank" | "unreadable", problem: string }} Verdict
 */

/** In characters. */
export const LONGEST_ANSWER = 1000;

/**
 * @param {import("seqstep").Lesson} lesson
 * @param {Record<string, string>} values
 * @returns {Symbols}
 */
export function symbolsOf({ fields }, values) {
  const spelt = fields.filter(({ kind, group }) => !group && !["choice", "flag", "number"].includes(kind));
  const distinct = (/** @type {typeof fields} */ some) => [
    ...new Set(
      some
        .map(({ name, holdsAutomaton }) =>
          holdsAutomaton ? values[name]?.replace(/^\s*(\w+:|#.*)/gm, "") : values[name],
        )
        .join(""),
    ),
  ];
  // An automaton's text has words of its own.
  const own = distinct(spelt.filter(({ holdsAutomaton }) => !holdsAutomaton));
  return {
    known: distinct(spelt).join(""),
    keepsCase: new Set(own.map((symbol) => symbol.toLowerCase())).size < own.length,
  };
}

/** @type {(expects: Expects, typed: string, symbols: Symbols) => Reading} */
export function read(expects, typed, symbols) {
  switch (expects.type) {
    case "number":
      return readNumber(typed);
    case "state":
      return readState(typed);
    case "cell":
      return readCell(typed);
    case "numbers":
      return readEntries(typed, expects.width);
    case "bits":
      return readBits(typed, expects.length);
    case "set":
      return readSet(typed, expects.labels);
    case "choice":
      return readChoice(typed, expects.options);
    default:
      return readWord(typed, symbols, expects.type === "gapped");
  }
}

/** @type {(posed: Posed, typed: string, symbols: Symbols) => Verdict} */
export function judge({ expects, answers, slips = [] }, typed, given) {
  if (typed.length > LONGEST_ANSWER) return { kind: "unreadable", problem: "That is too long for an answer." };
  const symbols = { ...given, known: given.known + answers[0].spellings[0] };
  const { values, problem, remark } = read(expects, typed, symbols);
  /** @param {Answer} answer */
  const isMeant = ({ spellings: [own] }) => values.includes(read(expects, own, symbols).values[0]);
  if (answers.some(isMeant)) return { kind: "right", remark };
  if (!typed.trim()) return { kind: "blank", problem: "There is no answer in the box yet." };
  if (problem) return { kind: "unreadable", problem };
  return { kind: "wrong", slip: slips.find(({ answer }) => isMeant(answer)) };
}
