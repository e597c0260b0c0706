// The inputs on which a program is tested. They are the same at every run.
import { randomFrom } from "../lib/random.js";
import { hashOf, sum } from "../lib/text.js";
import { caseOf } from "./calls.js";
import { everyInput, overlapInputs } from "./exhaustive.js";

/** @import { Case, Library, Values } from "./calls.js" */
/** @import { Exercise, Input } from "./exercise.js" */

const [MADE_UP, RANDOM] = [12, 170];
const LONGEST = 40;

/** @type {(one: { values: Values }) => number} */
export const sizeOf = ({ values }) => sum(Object.values(values).map(({ length }) => length));

/** @type {(input: Input, symbols: string, size: number, random: (below: number) => number) => string} */
function randomValue({ kind, name, choices }, symbols, size, random) {
  const pick = (/** @type {string | string[]} */ among) => among[random(among.length)];
  if (choices) return pick(choices);
  if (kind === "symbol") return pick(symbols);
  if (kind === "automaton") {
    const states = "pqrst".slice(0, 2 + Math.floor(size / 5));
    const edges = Array.from({ length: 1 + random(size) }, () => `${pick(states)} ${pick("AACCε")} ${pick(states)}`);
    return ["start: p", "terminal:", ...new Set(edges)].join("\n");
  }
  // A short pattern occurs more often.
  return Array.from({ length: random(1 + (name === "text" ? size : Math.ceil(size / 2))) }, () => pick(symbols)).join(
    "",
  );
}

/**
 * Those of the inputs that the lesson takes, each once.
 * @type {(library: Library, exercise: Exercise, inputs: Values[]) => Case[]}
 */
export function casesOf(library, exercise, inputs) {
  return [...new Map(inputs.map((values) => [JSON.stringify(values), values])).values()].flatMap((values) => {
    if (exercise.inputs.some(({ name, filled }) => filled && !values[name])) return [];
    try {
      return caseOf(library, exercise, values);
    } catch {
      return [];
    }
  });
}

/**
 * The edge cases, the lesson's examples, and random inputs over few symbols, where words overlap most.
 * @type {(library: Library, exercise: Exercise) => Values[]}
 */
function sampledInputs(library, exercise) {
  const { id, inputs, cases } = exercise;
  const random = randomFrom(hashOf(id));
  const { examples = [] } = library.catalog().find((lesson) => lesson.id === id) ?? {};
  const lessons = [
    ...examples.map(({ input }) => input),
    ...Array.from({ length: MADE_UP }, (_, seed) => library.randomInput(id, seed, seed % 3)),
  ].map((input) => Object.fromEntries(inputs.map(({ name, choices }) => [name, String(input[name] ?? choices?.[0])])));
  // A program may keep a table of 256 entries, or join two words with a sign.
  const isPlain = (/** @type {Values} */ values) =>
    inputs.every(
      ({ name, kind }) =>
        values[name] !== "undefined" &&
        (kind === "automaton" || (/^[A-Za-z0-9$-]*$/.test(values[name]) && values[name].length <= LONGEST)),
    );
  const made = Array.from({ length: RANDOM }, (_, at) => {
    const [size, some] = [2 + Math.floor((14 * at) / RANDOM), at % 5 ? "AC" : "ACG"];
    function value(/** @type {Input} */ input) {
      if (!input.madeBy) return randomValue(input, some, size, random);
      return String(
        library.run(input.madeBy, { text: randomValue({ ...input, name: "text" }, some, size, random) })[input.name],
      );
    }
    return Object.fromEntries(inputs.map((input) => [input.name, value(input)]));
  });
  return [...cases, ...lessons.filter(isPlain), ...made];
}

/** @type {WeakMap<Exercise, Case[]>} */
const known = new WeakMap();

/**
 * All the inputs on which only the answer is judged, smallest first.
 * @type {(library: Library, exercise: Exercise) => Case[]}
 */
export function smallCases(library, exercise) {
  const inputs = () => [
    ...sampledInputs(library, exercise),
    ...exercise.every.flatMap((every) => everyInput(library, exercise, every)),
    ...overlapInputs(exercise),
  ];
  const cases = known.get(exercise) ?? casesOf(library, exercise, inputs()).sort((a, b) => sizeOf(a) - sizeOf(b));
  known.set(exercise, cases);
  return cases;
}

/**
 * Each input that is one cut shorter, smallest first. A cut is a half, a quarter, and so on down to one symbol.
 * @type {(exercise: Exercise, values: Values) => Values[]}
 */
export function smallerInputs({ inputs }, values) {
  const cuts = inputs
    .filter(({ kind, choices }) => !choices && kind !== "symbol")
    .map(({ name, kind }) => {
      const [glue, own] = [kind === "automaton" ? "\n" : "", new Set(/** @type {string[]} */ ([]))];
      const parts = values[name].split(glue);
      const lengths = [2, 1];
      for (let length = Math.ceil(parts.length / 2); length > 2; length = Math.ceil(length / 2)) lengths.push(length);
      for (const length of lengths)
        for (let at = 0; at < parts.length; at += length > 2 ? length : 1)
          own.add(parts.toSpliced(at, length).join(glue));
      return [...own].map((value) => ({ [name]: value }));
    });
  // A text and its pattern may only shrink together.
  const together = cuts.length === 2 && cuts[0].length * cuts[1].length <= 200;
  const both = together ? cuts[0].flatMap((one) => cuts[1].map((other) => ({ ...one, ...other }))) : [];
  return [...cuts.flat(), ...both]
    .map((change) => ({ ...values, ...change }))
    .sort((a, b) => sizeOf({ values: a }) - sizeOf({ values: b }));
}
