// Looks for a convention in which a failing program is right. One is named only if it explains every case.
import { isRight } from "./calls.js";
import { casesOf } from "./cases.js";
import { shapesOf, variantsOf } from "./readings.js";

/** @import { Caller, Result } from "./caller.js" */
/** @import { Case } from "./calls.js" */
/** @import { Exercise } from "./exercise.js" */

/** @typedef {{ says: string, recast: (one: Case) => Case | undefined }} Calling Another way to call the program. */

const DNA = "ACGT";
/** Most guesses are refuted by so few cases. */
const SAMPLE = 24;

/** @type {(exercise: Exercise) => Calling[]} */
function otherArguments({ name, parameters, inputs, ending }) {
  /** @type {(says: string, change: (value: any, at: number, all: unknown[]) => unknown) => Calling} */
  const calling = (says, change) => ({ says, recast: (one) => ({ ...one, arguments: one.arguments.map(change) }) });
  const swaps = parameters.flatMap((first, one) =>
    parameters.slice(one + 1).map((second, after) => {
      const other = one + 1 + after;
      return calling(
        `It takes ${first} and ${second} in the other order. The call is ${name}(${parameters.join(", ")}).`,
        (value, at, all) => (at === one ? all[other] : at === other ? all[one] : value),
      );
    }),
  );
  const penalties = inputs.filter(({ isPenalty }) => isPenalty).map((input) => input.name);
  const signs = [...penalties.map((one) => [one]), ...(penalties.length > 1 ? [penalties] : [])].map((names) =>
    calling(`It expects ${names.join(" and ")} with the opposite sign from the one that is passed.`, (value, at) =>
      names.includes(parameters[at]) ? -value : value,
    ),
  );
  const unended = calling(
    `It adds a ${ending} of its own, but the ${parameters[0]} already ends with one.`,
    (value, at) => (at ? value : value.slice(0, -1)),
  );
  return [...swaps, ...signs, ...(ending ? [unended] : [])];
}

/** @type {(caller: Caller) => Calling} Each case is spelt in DNA, with its symbols in the same order. */
function inDna({ library, exercise }) {
  const words = exercise.inputs.filter(({ kind, choices }) => ["sequence", "symbol"].includes(kind) && !choices);
  const alphabets = exercise.inputs.filter(({ kind, choices }) => kind === "sequence" && choices);
  /** @param {Case} one */
  function recast({ values }) {
    const used = [...new Set(words.flatMap(({ name }) => [...values[name]]))].filter(
      (one) => one !== exercise.sortsFirst,
    );
    if (used.length > DNA.length) return undefined;
    const isDna = used.sort().every((symbol) => DNA.includes(symbol));
    const spelt = (/** @type {string} */ word) =>
      isDna ? word : [...word].map((symbol) => DNA[used.indexOf(symbol)] ?? symbol).join("");
    const changes = [
      ...words.map(({ name }) => [name, spelt(values[name])]),
      ...alphabets.map(({ name }) => [name, DNA]),
    ];
    return casesOf(library, exercise, [{ ...values, ...Object.fromEntries(changes) }])[0];
  }
  return {
    says: "It works only for the alphabet A, C, G, T, but the inputs may have other letters and digits.",
    recast,
  };
}

/**
 * Each way to read the answers, the plainest first.
 * @type {(exercise: Exercise) => { says: string[], fits: (result: Result) => boolean }[]}
 */
function readingsOf(exercise) {
  const shapes = [{ says: "", read: (/** @type {Result} */ { outcome }) => outcome.value }, ...shapesOf(exercise)];
  const variants = [{ says: "", expect: (/** @type {Case} */ one) => one.expected }, ...variantsOf(exercise)];
  return shapes
    .flatMap((shape) =>
      variants.map((variant) => ({
        says: [shape.says, variant.says].filter(Boolean),
        fits: (/** @type {Result} */ result) =>
          !result.outcome.error &&
          isRight(exercise, { ...result.case, expected: variant.expect(result.case) }, { value: shape.read(result) }),
      })),
    )
    .sort((a, b) => a.says.length - b.says.length);
}

/**
 * @param {Caller} caller
 * @param {Case[]} cases
 * @param {Case} failing
 * @returns {Promise<string[] | undefined>} A sentence for each difference.
 */
export async function conventionsOf(caller, cases, failing) {
  const spread = cases.filter((_, at) => at % Math.ceil(cases.length / SAMPLE) === 0);
  const asGiven = { says: "", recast: (/** @type {Case} */ one) => one };
  for (const { says, recast } of [asGiven, ...otherArguments(caller.exercise), inDna(caller)]) {
    let readings = readingsOf(caller.exercise);
    for (const some of [[failing], spread, cases]) {
      const called = readings.length ? some.flatMap((one) => recast(one) ?? []) : [];
      const results = called.length ? await caller.results(called) : [];
      readings = results.length ? readings.filter(({ fits }) => results.every(fits)) : [];
    }
    const named = readings.length ? [says, ...readings[0].says].filter(Boolean) : [];
    if (named.length) return named;
  }
}
