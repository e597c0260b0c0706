// The other forms that a right answer takes in books and tutorials: shapes of the value, and variants of what it holds.

/** @import { Result } from "./caller.js" */
/** @import { Case } from "./calls.js" */
/** @import { Convention, Exercise } from "./exercise.js" */

/** @typedef {{ says: string, read: (result: Result) => unknown }} Shape It reads nothing from another shape. */
/** @typedef {{ says: string, expect: (one: Case) => unknown }} Variant */

/** @type {(value: unknown) => any[]} */
const listOf = (value) => (Array.isArray(value) ? value : []);
/** @type {(value: any) => [any, any][] | undefined} As the harness sends a dictionary. */
const entriesOf = (value) => (Array.isArray(value?.entries) ? value.entries : undefined);
/** @type {(text: string) => number[]} */
const numbersIn = (text) => (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);

/** @type {(value: unknown) => number[] | undefined} Row by row. */
function cellsOf(value) {
  const cells = entriesOf(value)?.sort(([a], [b]) => a?.[0] - b?.[0] || a?.[1] - b?.[1]);
  if (cells) return cells.map(([, cell]) => cell);
  return Array.isArray(value) && value.every(Array.isArray) ? value.flat() : undefined;
}

/** @type {(pick: (numbers: number[]) => number[]) => Shape["read"]} With the numbers to take from each line. */
const printed =
  (pick) =>
  ({ case: { expected, arguments: given }, outcome: { value, printed = "" } }) => {
    if (value !== null) return undefined;
    if (typeof expected === "string")
      return printed
        .trimEnd()
        .split(/\s/)
        .at(-1)
        ?.slice(-expected.length || Infinity);
    if (typeof expected === "boolean") return printed.trim().endsWith("True");
    // An input that is echoed may hold digits.
    const echoes = given.filter((one) => typeof one === "string" && /\d\d/.test(one));
    const lines = echoes.reduce((/** @type {string} */ rest, echo) => rest.replaceAll(String(echo), ""), printed);
    const numbers = lines.split("\n").flatMap((line) => pick(numbersIn(line)));
    if (!Array.isArray(expected)) return numbers.at(-1);
    const width = listOf(expected[0]).length;
    if (!width) return numbers;
    return numbers.flatMap((_, at) => (at % width ? [] : [numbers.slice(at, at + width)]));
  };

/** @type {(result: Result, alphabet: string) => unknown} Rows by state and symbol, or cells by the pair of them. */
function rowsOf({ outcome: { value } }, alphabet) {
  /** @type {number[][]} */
  const rows = [];
  for (const [key, held] of entriesOf(value) ?? listOf(value).entries()) {
    const row = Array.isArray(key) ? key[0] : key;
    if (!Number.isInteger(row) || row < 0 || row > 10_000) return undefined;
    rows[row] ??= [];
    for (const [symbol, cell] of Array.isArray(key) ? [[key[1], held]] : (entriesOf(held) ?? []))
      rows[row][alphabet.indexOf(symbol)] = cell;
  }
  return rows;
}

/** @type {(exercise: Exercise) => Shape[]} */
export function shapesOf({ returns, inputs }) {
  /** @type {(says: string, read: (value: any, expected: unknown) => unknown) => Shape} */
  const shape = (says, read) => ({ says, read: (result) => read(result.outcome.value, result.case.expected) });
  const prints = "It prints its answer, and returns nothing. Hand the answer back with “return”.";
  const alphabet = inputs.find(({ kind, choices }) => kind === "sequence" && choices)?.name;
  return [
    { says: prints, read: printed((numbers) => numbers) },
    { says: prints, read: printed((numbers) => numbers.slice(-1)) },
    {
      says: "It returns a set, which has no order. Return a list in rising order, as sorted(…) gives.",
      read: ({ outcome }) => (outcome.isSet ? listOf(outcome.value).toSorted((a, b) => a - b) : undefined),
    },
    shape("Its list is in another order. Return it in rising order.", (value) =>
      returns === "positions" && Array.isArray(value) ? value.toSorted((a, b) => a - b) : undefined,
    ),
    shape('It returns a list of letters. Make them one string, with "".join(…).', (value) =>
      Array.isArray(value) && value.every((one) => typeof one === "string") ? value.join("") : undefined,
    ),
    shape("It returns the whole table. Return only its last cell.", (value) => cellsOf(value)?.at(-1)),
    shape("It returns the whole table. Return only its largest value.", (value) =>
      cellsOf(value)?.reduce((most, cell) => Math.max(most, cell), -Infinity),
    ),
    ...["first", "second", "third", "fourth"].map((nth, at) =>
      shape(`It returns several things together. Return only the ${nth} of them.`, (value) =>
        Array.isArray(value) && value.length > 1 ? value[at] : undefined,
      ),
    ),
    shape("It returns a whole string or collection. Return only its length.", (value, expected) =>
      typeof expected === "number" ? (entriesOf(value) ?? value)?.length : undefined,
    ),
    shape("When it finds nothing it returns None, False or −1. Return an empty list then.", (value) =>
      [null, false, -1].includes(value) || String(value) === "-1" ? [] : value,
    ),
    shape("It returns a position, or something else if there is none. Return True or False.", (value, expected) =>
      typeof expected === "boolean" && typeof value !== "boolean" ? Number.isInteger(value) && value >= 0 : undefined,
    ),
    shape(
      "When the answer is False, it ends without returning anything. Return False then.",
      (value) => value ?? false,
    ),
    shape("It returns its numbers written out in a string. Return the numbers themselves.", (value, expected) => {
      if (typeof value !== "string") return undefined;
      return Array.isArray(expected) ? numbersIn(value) : numbersIn(value)[0];
    }),
    ...(alphabet
      ? [
          {
            says: `It keeps its table in dictionaries. Return a list of rows, each a list in the order of ${alphabet}.`,
            read: (/** @type {Result} */ result) => rowsOf(result, result.case.values[alphabet]),
          },
        ]
      : []),
  ];
}

/** @type {(value: any, by: number | number[]) => unknown} A list of numbers is added to each row. */
const plus = (value, by) =>
  Array.isArray(value)
    ? value.map((one, at) => plus(one, Array.isArray(by) && !Array.isArray(one) ? by[at] : by))
    : value + by;

/** @type {(convention: Convention) => Variant} */
const variantOf = ({ says, slice, without, add, isNegated, isTransposed, columns, before, after }) => ({
  says,
  expect(one) {
    let value = /** @type {any} */ (one.expected);
    if (slice) value = value.slice(...slice);
    if (without) value = value.replace(without, "");
    if (add) value = plus(value, add);
    if (isNegated) value = -value;
    if (isTransposed) value = listOf(value[0]).map((_, col) => listOf(value).map((row) => row[col]));
    if (columns)
      value = listOf(value).map((row) => (columns.length > 1 ? columns.map((at) => row[at]) : row[columns[0]]));
    if (before) value = before.concat(value);
    return after ? value.concat(after) : value;
  },
});

/** @type {(exercise: Exercise) => Variant[]} */
export function variantsOf({ returns, inputs, conventions = [] }) {
  const own = conventions.map(variantOf);
  if (returns !== "positions") return own;
  const ends = "It gives the position at which each occurrence ends. Give the one at which it starts.";
  /** @type {(past: number) => Variant} */
  const byEnds = (past) => ({
    says: ends,
    expect: ({ expected, values }) => plus(expected, values[inputs[1].name].length - 1 + past),
  });
  return [
    variantOf({ says: "It counts positions from 1. Count them from 0.", add: 1 }),
    byEnds(0),
    byEnds(1),
    ...[-1, null].map((none) => ({
      says: "It returns only the first occurrence. Return a list of them all.",
      expect: (/** @type {Case} */ { expected }) => listOf(expected)[0] ?? none,
    })),
    {
      says: "It returns how many occurrences there are. Return a list of their positions.",
      expect: ({ expected }) => listOf(expected).length,
    },
    ...own,
  ];
}
