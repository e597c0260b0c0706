// Inputs that leave nothing out, up to a size.

/** @import { Library, Values } from "./calls.js" */
/** @import { Every, Exercise, Input } from "./exercise.js" */

/** @type {(symbols: string, longest: number) => string[]} */
const wordsUpTo = (symbols, longest) =>
  longest ? ["", ...wordsUpTo(symbols, longest - 1).flatMap((word) => [...symbols].map((last) => word + last))] : [""];

/** @type {(lines: string[], most: number) => string[][]} */
const subsetsUpTo = (lines, most) => [
  [],
  ...(most
    ? lines.flatMap((line, at) => subsetsUpTo(lines.slice(at + 1), most - 1).map((rest) => [line, ...rest]))
    : []),
];

/** @type {(library: Library, input: Input, every: Every) => string[]} */
function everyValue(library, { name, kind, choices, madeBy }, { over, upTo }) {
  if (choices) return choices;
  if (kind === "symbol") return [...over];
  if (kind === "automaton") {
    const states = [..."pqr"];
    const edges = states.flatMap((from) => [...over].flatMap((read) => states.map((to) => `${from} ${read} ${to}`)));
    return subsetsUpTo(edges, upTo[name]).map((lines) => ["start: p", "terminal:", ...lines].join("\n"));
  }
  const words = wordsUpTo(over, upTo[name]);
  return madeBy ? words.map((text) => String(library.run(madeBy, { text })[name])) : words;
}

/** @type {(library: Library, exercise: Exercise, every: Every) => Values[]} */
export const everyInput = (library, { inputs }, every) =>
  inputs.reduce(
    (all, input) => {
      const own = everyValue(library, input, every);
      return all.flatMap((values) => own.map((value) => ({ ...values, [input.name]: value })));
    },
    /** @type {Values[]} */ ([{}]),
  );

/**
 * A search that falls back too far, or not far enough, shows it where a prefix of the pattern runs into a suffix.
 * One text holds all those meetings, in place of the thousands of texts that are as short as one of them.
 * @type {(exercise: Exercise) => Values[]}
 */
export const overlapInputs = ({ inputs, overlapsUpTo = 0 }) =>
  wordsUpTo("AC", overlapsUpTo)
    .slice(1)
    .map((pattern) => {
      let text = "";
      for (let end = pattern.length; end > 0; end--)
        for (let start = 0; start <= end; start++) {
          const meeting = pattern.slice(0, end) + pattern.slice(start);
          if (!text.includes(meeting)) text += meeting;
        }
      return { [inputs[0].name]: text, [inputs[1].name]: pattern };
    });
