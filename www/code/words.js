// A verdict in plain words. It touches no element.
import { counted, grouped } from "../lib/text.js";
import { BACKSTOP, callText, inPython } from "./calls.js";
import { allowed, READS_OF_A_SYMBOL } from "./method.js";

/** @import { Outcome } from "./calls.js" */
/** @import { Exercise } from "./exercise.js" */
/** @import { Tried, Verdict } from "./judge.js" */

const MAIN = 'if __name__ == "__main__":';

/** @type {Record<string, string>} */
const MEANINGS = {
  SyntaxError: "is not Python as it stands",
  IndentationError: "is indented wrongly, or a block before it is empty",
  TabError: "mixes tabs and spaces",
  IndexError: "uses an index past the end of a string or list",
  KeyError: "looks up a key that the dictionary does not have",
  NameError: "uses a name that has no value yet",
  UnboundLocalError: "uses a variable before it has been given a value",
  TypeError: "uses a value of the wrong type",
  AttributeError: "asks a value for something that it does not have",
  ValueError: "is given a value that it cannot use",
  ZeroDivisionError: "divides by zero",
  AssertionError: "asserts something that is not true",
  ModuleNotFoundError: "imports a module that is not here. There is only Python's own library",
  RecursionError: "is reached by calls that nest too deep. Perhaps the recursion never ends",
  NotImplementedError: "is still to be written",
};

/** @type {(exercise: Exercise, outcome: Outcome) => string} */
export function errorInWords({ name, parameters }, { error, steps }) {
  if (!error) return "";
  const { type, message, line } = error;
  const [where, signature] = [line ? `Line ${line}` : "The program", `${name}(${parameters.join(", ")})`];
  const instead = `The inputs come as the parameters of ${signature}. Take the line out, or move it under “${MAIN}”, which is not run here.`;
  switch (type) {
    case "NoFunction":
      return `The program must define the function ${signature}, under just that name.`;
    case "Shortcut":
      return `${where} uses ${message}, which does the search for you. Compare the symbols yourself.`;
    case "TooManySteps":
      return `It was stopped at line ${line}${steps ? `, after ${grouped(steps)} steps` : ""}. A loop never ends, or the same work is done again and again.`;
    case "OutOfTime":
      return `The clock stopped it, so this says nothing of whether it is right. The clock is only a backstop: it allows ${BACKSTOP.silence} seconds with no progress, and ${BACKSTOP.whole / 60} minutes in all. One operation may be huge, or this device may be busy. Run it again.`;
    case "MemoryError":
      return `${where} asks for more memory than the 256 MB that there is.`;
    case "Crash":
      return "Python broke down under it, so this says nothing of whether it is right. Its recursion may be too deep for this browser. The next run starts Python afresh.";
    case "EOFError":
      return `${where} waits for typed input, and there is none. ${instead}`;
    case "FileNotFoundError":
      return `${where} opens a file, and there are none here. ${instead}`;
    case "SystemExit":
      return `${where} ends the program. Return the answer instead.`;
  }
  if (type === "TypeError" && !line) return `The function must take just these inputs: ${signature}.`;
  const meaning = Object.hasOwn(MEANINGS, type) ? MEANINGS[type] : "raises an exception";
  return `${where} ${meaning} (${[type, message].filter(Boolean).join(": ")}).`;
}

/** @type {(expected: unknown, outcome: Outcome) => string} */
function adviceOn(expected, { value, printed }) {
  if (value === null)
    return printed ? "It prints, but returns nothing. End it with “return”." : "It ends without returning anything.";
  if (Array.isArray(expected) && !Array.isArray(value)) return "It must return a list.";
  return "Its answer is wrong.";
}

/** @type {(program: string) => string | undefined} */
export const remarkOnMain = (program) =>
  /^if\b.*__name__.*__main__/m.test(program) ? `The block under “${MAIN}” was not run.` : undefined;

/** @type {(exercise: Exercise, tried: Tried) => string[]} */
function triedInWords({ inputs, every, overlapsUpTo, work, seeks }, { large, symbols, isCheckTested }) {
  const listed = (/** @type {Iterable<string>} */ items) => new Intl.ListFormat("en-GB").format(items);
  /** @type {(limit: [string, number]) => string} */
  const limitInWords = ([name, most]) =>
    inputs.some((input) => input.name === name && input.kind === "automaton")
      ? `three states and up to ${counted(most, "transition")}`
      : `up to ${counted(most, "letter")} in ${name}`;
  const larger = counted(large, "large input");
  return [
    ...every.map(
      ({ over, upTo }) => `Every input over ${listed(over)} with ${listed(Object.entries(upTo).map(limitInWords))}.`,
    ),
    overlapsUpTo && `Every ${seeks} of up to ${overlapsUpTo} letters A and C, in a text made of its own overlaps.`,
    `Edge cases, the lesson's examples and random inputs${symbols && `, with no symbols but ${symbols}`}.`,
    large && (work ? `${larger}, where its work was within the bound.` : `${larger}.`),
    isCheckTested && "Besides those, words were found that have the same hash in your program. It told them apart.",
    isCheckTested === false &&
      "No false hit could be brought about that made it compare symbols, so whether it checks a hit was not tested.",
  ].flatMap((sentence) => sentence || []);
}

/**
 * @param {Exercise} exercise
 * @param {Verdict} verdict
 * @returns {{ says: string, facts: [string, string][], notes?: string[], line?: number }} `says` follows "Passed" or
 *   "Not yet".
 */
export function inWords(exercise, { kind, loading, case: one, outcome = loading, tried, conventions }) {
  const [{ work }, line] = [exercise, outcome.error?.line ?? undefined];
  if (!one || ["NoFunction", "Shortcut"].includes(outcome.error?.type ?? ""))
    return { says: errorInWords(exercise, outcome), facts: [], line };
  /** @type {[string, string][]} */
  const call = [["Input", callText(exercise, one)]];
  /** @type {[string, string][]} */
  const answers = [
    ...call,
    ["Expected", inPython(one.expected)],
    [
      "It returned",
      typeof outcome.value === "string" ? inPython(outcome.value.slice(0, 600)) : (outcome.shown ?? "nothing"),
    ],
  ];
  const [comparisons, steps] = [grouped(outcome.comparisons ?? 0), grouped(outcome.steps ?? 0)];
  switch (kind) {
    case "passed":
      if (!tried) return { says: "It is right on this input.", facts: answers };
      return {
        says: `It is right on the ${counted(tried.small + tried.large, "input")} that were tried, which is no proof for others. They were:`,
        facts: [],
        notes: triedInWords(exercise, tried),
      };
    case "undecided":
      return { says: errorInWords(exercise, outcome), facts: call };
    case "collides":
      return {
        says: "It takes one word for another that has the same hash. Where the hashes are equal, compare all the symbols.",
        facts: answers,
      };
    case "reads":
      return {
        says: `Its answers are right, but on this input it has Python read ${grouped(outcome.reads ?? 0)} symbols for it, through functions such as sum, map and ord. That is more than ${READS_OF_A_SYMBOL} for each symbol of the text, so it reads each window afresh. ${work?.advice}`,
        facts: call,
      };
    case "remembers":
      return {
        says: "It is right when it is called once, but not after other calls. It keeps something from them, in a global variable or a default argument.",
        facts: answers,
      };
    case "no loop":
      return { says: "Its answers are right, but Python's library does the work. Write the loop yourself.", facts: [] };
    case "comparisons":
      return {
        says: `Its answers are right, but on this input it makes ${comparisons} comparisons of symbols, and the bound is ${work?.formula ? `${work.formula} = ` : ""}${grouped(work?.comparisons ?? 0)}. To allow for other ways of writing it, up to ${grouped(allowed(work?.comparisons ?? 0))} would pass. ${work?.advice}`,
        facts: call,
      };
    case "steps":
      return {
        says: `Its answers are right, but on this input it takes ${outcome.error ? "more than " : ""}${steps} steps, which are turns of a loop and calls. The bound is ${grouped(work?.steps ?? 0)}. ${work?.advice}`,
        facts: call,
      };
    default:
      if (conventions)
        return {
          says: `${conventions.join(" ")} Apart from that, it is right on the small inputs that were tried.`,
          facts: answers,
          line,
        };
      return { says: errorInWords(exercise, outcome) || adviceOn(one.expected, outcome), facts: answers, line };
  }
}
