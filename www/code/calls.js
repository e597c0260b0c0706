// What passes between the page and python/harness.py, and how an input becomes a call.

/** @import { Exercise } from "./exercise.js" */

/**
 * @typedef {Record<string, string>} Values An input, as a link spells it.
 * @typedef {{ arguments: unknown[], budget: number, sought?: string, notesDifferences?: boolean, names?: string[] }} Call
 *   With `names` it is recorded.
 * @typedef {{ program: string, name: string, isWatched: boolean, cases: Call[] }} Request
 * @typedef {{ symbol: string, place: [input: string, at: number] | null }} Side
 * @typedef {[table: number, row: number, col: number | string, value: string]} Write
 * @typedef {{ line: number, variables: [string, string][], pairs: [Side, Side][], writes: Write[] }} Step
 * @typedef {{ steps: Step[], names: string[], returned: number | null, isCut: boolean }} Recording
 * @typedef {object} Outcome Of loading a program, or of one call.
 * @property {unknown} [value]
 * @property {string} [shown] The value as Python prints it.
 * @property {boolean} [isSet] Its value is sent as a list.
 * @property {{ type: string, message: string, line: number | null }} [error]
 * @property {number} [steps]
 * @property {number} [comparisons]
 * @property {number} [reads] Symbols that Python's library read for it.
 * @property {string[][]} [differences] At each place that tests two numbers for equality, how far apart they were.
 * @property {string} [printed]
 * @property {boolean} [isPrintCut]
 * @property {Recording} [recording]
 * @typedef {object} Runner
 * @property {(request: Request) => Promise<Outcome[]>} run The first outcome is that of loading, and an error is the last.
 * @typedef {Pick<typeof import("seqstep"), "run" | "readAutomaton" | "catalog" | "randomInput" | "Trace">} Library
 * @typedef {{ values: Values, arguments: unknown[], expected: unknown }} Case
 */

/** In seconds: how long Python may give no sign of progress, and how long a whole trial may take. */
export const BACKSTOP = { silence: 20, whole: 300 };

/** @type {(library: Library, text: string) => unknown[]} Its start, its alphabet, and δ with "" for ε. */
function automatonOf(library, text) {
  const { names, alphabet, edges } = library.readAutomaton(text);
  const targets = (/** @type {number} */ state, /** @type {string} */ symbol) =>
    edges.filter(([from, read]) => from === state && read === (symbol || "ε")).map(([, , to]) => names[to]);
  const row = (/** @type {number} */ state) =>
    Object.fromEntries([...alphabet, ""].map((symbol) => [symbol, targets(state, symbol)]));
  return [names[0], alphabet.join(""), Object.fromEntries(names.map((name, state) => [name, row(state)]))];
}

/**
 * It throws what the lesson would say of a bad input.
 * @param {Library} library
 * @param {Exercise} exercise
 * @param {Values} values
 * @returns {Case}
 */
export function caseOf(library, { id, inputs, fixed, returns, ending = "", derived = {} }, values) {
  const expected = library.run(id, { ...fixed, ...values })[returns];
  const given = inputs.flatMap(({ name, kind }) => {
    if (kind === "automaton") return automatonOf(library, values[name]);
    const value = values[name];
    return kind === "number" ? Number(value) : value.endsWith(ending) ? value : value + ending;
  });
  const others = Object.entries(derived).map(([field, lesson]) => library.run(lesson, values)[field]);
  return { values, arguments: [...given, ...others], expected };
}

/**
 * The task promises that one sign sorts first, as it does in the lesson. In Python a few others sort before it.
 * @type {(exercise: Exercise, values: Values) => { values: Values, remark?: string }}
 */
export function keepingPromise({ sortsFirst = "" }, values) {
  const used = [...new Set(Object.values(values).join(""))];
  const early = used.filter((symbol) => symbol < sortsFirst).sort();
  if (!early.length) return { values };
  const free = [..."-.+*/%&:;=@^_~"].filter((symbol) => !used.includes(symbol));
  const names = early.map((symbol) => (symbol === " " ? "a space" : `“${symbol}”`)).join(" and ");
  const opening = `In Python ${names} would sort before ${sortsFirst}, against the task's promise`;
  if (free.length < early.length) throw new Error(`${opening}. Try an input with letters and digits.`);
  const standIns = free.slice(0, early.length).sort();
  const spelt = (/** @type {string} */ word) => [...word].map((one) => standIns[early.indexOf(one)] ?? one).join("");
  return {
    values: Object.fromEntries(Object.entries(values).map(([name, word]) => [name, spelt(word)])),
    remark: `${opening}, so the input has ${standIns.map((one) => `“${one}”`).join(" and ")} instead.`,
  };
}

/** @type {(value: unknown) => string} Equal for equal answers. True is 1, as it is in Python. */
const canonical = (value) => JSON.stringify(value, (_, one) => (typeof one === "boolean" ? Number(one) : one));

/** @type {(exercise: Exercise, one: Case, outcome: Outcome) => boolean} */
export function isRight({ inAnyOrder }, { expected }, { value, error }) {
  const sorted = (/** @type {unknown} */ list) =>
    inAnyOrder && Array.isArray(list) ? list.map(canonical).sort() : list;
  return !error && canonical(sorted(value)) === canonical(sorted(expected));
}

/**
 * As one would type it in Python. A long run of one symbol is a product.
 * @param {unknown} value
 * @returns {string}
 */
export function inPython(value) {
  if (typeof value === "boolean") return value ? "True" : "False";
  if (Array.isArray(value))
    return `[${[...value.slice(0, 60).map(inPython), ...(value.length > 60 ? ["…"] : [])].join(", ")}]`;
  if (typeof value === "object" && value !== null)
    return `{${Object.entries(value)
      .map((pair) => pair.map(inPython).join(": "))
      .join(", ")}}`;
  if (typeof value !== "string" || !/(.)\1{15}/u.test(value)) return JSON.stringify(value);
  const pieces = value.match(/(.)\1{15,}|(?:(?!(.)\2{15}).)+/gu) ?? [];
  const product = (/** @type {string[]} */ symbols) => `${inPython(symbols[0])} * ${symbols.length}`;
  return pieces.map((piece) => (/^(.)\1{15}/u.test(piece) ? product([...piece]) : inPython(piece))).join(" + ");
}

/** @type {(exercise: Exercise, one: Case) => string} */
export const callText = ({ name }, one) => `${name}(${one.arguments.map(inPython).join(", ")})`;
