// A student's work on an assignment: what is saved as they go, and what they hand in. It holds answers, and no score.
import { messageOf } from "../lib/dom.js";
import { hashOf, sum } from "../lib/text.js";
import { parseLink } from "../state/link.js";
import { EDITION, rightIn, taskOf } from "./task.js";

/** @import { Task } from "./task.js" */

/**
 * @typedef {object} Assignment
 * @property {string} title
 * @property {{ title: string, href: string }[]} exercises
 * @property {number | null} vary The level of each student's own inputs, if they are not the same for all.
 * @property {number} edition Of the rules by which its exercises are made.
 * @typedef {{ id: string, name: string }} Student
 * @typedef {{ input: Record<string, string>, answers: Record<string, string>, isDone: boolean, isPassed?: boolean, draft?: string }} Work
 *   On one exercise. Grading pays no heed to `isPassed`, which reminds the student how a program did, or to `draft`,
 *   which is an answer not yet checked.
 * @typedef {{ seqstep: "receipt", version: number, assignment: Assignment, student: Student, work: Work[], finished: string }} Receipt
 * @typedef {(id: string) => Promise<import("seqstep-built").Engine>} Engines
 */

export const RECEIPT_VERSION = 2;
export const MOST_EXERCISES = 200;
/** In characters. */
export const LONGEST_NAME = 100;

/**
 * Tells assignments apart. Of the deck's words only the title changes it, so that a resit is another assignment.
 * @param {Assignment} assignment
 */
export const codeOf = ({ title, exercises, vary, edition }) =>
  hashOf(JSON.stringify([vary, exercises.map(({ href }) => href), ...(edition === 1 ? [] : [edition, title])]))
    .toString(36)
    .toUpperCase()
    .padStart(7, "0");

/** @param {string} id Capitals and spaces make no other student. */
export const plainId = (id) => id.normalize("NFKC").replace(/\s/g, "").toLowerCase();

/** @type {(at: number, id: string, href: string) => string} Decides a student's input for an exercise. */
export const seedOf = (at, id, href) => `${at} ${plainId(id)} ${href}`;

/**
 * Names the exercise in any error.
 * @template Made
 * @param {number} at
 * @param {string} title
 * @param {() => Made} make
 */
export function setting(at, title, make) {
  try {
    return make();
  } catch (error) {
    throw new Error(`Exercise ${at + 1}, “${title.slice(0, 60)}”, cannot be set. ${messageOf(error)}`);
  }
}

/**
 * @param {Engines} engines
 * @param {Assignment} assignment
 * @param {string} id The student's.
 * @param {Work[]} [work] Its inputs win, since another release may make up others.
 * @returns {Promise<Task[]>}
 */
export const tasksOf = (engines, { title: heading, exercises, vary, edition }, id, work) =>
  Promise.all(
    exercises.map(async ({ title, href }, at) => {
      const seed = seedOf(at, id, edition === 1 ? href : `${href} ${heading}`);
      const variation = vary === null ? undefined : { level: vary, seed };
      const engine = await engines(parseLink(href).id);
      return setting(at, title, () => taskOf(engine, href, { edition, variation, given: work?.[at].input }));
    }),
  );

/** @type {(assignment: Assignment, student: Student, tasks: Task[]) => Receipt} */
export const newReceipt = (assignment, student, tasks) => ({
  seqstep: "receipt",
  version: RECEIPT_VERSION,
  assignment,
  student,
  work: tasks.map(({ values }) => ({ input: values, answers: {}, isDone: false })),
  finished: "",
});

/**
 * In percent. Each exercise weighs the same, however much it asks.
 * @param {Task[]} tasks
 * @param {Work[]} work
 */
export const scoreOf = (tasks, work) =>
  Math.round(
    (1000 * sum(tasks.map((task, at) => rightIn(task, work[at].answers) / task.items.length))) / tasks.length,
  ) / 10;

/** @param {unknown[]} values */
const areTexts = (...values) => values.every((value) => typeof value === "string");

/** @param {unknown} map */
const isMapOfTexts = (map) =>
  typeof map === "object" && map !== null && Object.values(map).every((one) => areTexts(one));

/** @param {Receipt} receipt It may throw instead. */
const isWhole = ({ assignment: { title, exercises, vary, edition }, student, work, finished }) =>
  areTexts(title, student.id, student.name, finished) &&
  [null, 0, 1, 2].includes(vary) &&
  Number.isInteger(edition) &&
  edition >= 1 &&
  edition <= EDITION &&
  exercises.length > 0 &&
  exercises.length <= MOST_EXERCISES &&
  exercises.every((one) => areTexts(one.title, one.href)) &&
  work.length === exercises.length &&
  work.every(({ input, answers }) => isMapOfTexts(input) && isMapOfTexts(answers));

/** Version 1 kept a cell under its table's label, and these are the labels that were not the tables' names. */
const RELABELLED = new Map([
  ["text T", "T"],
  ["table C", "C"],
  ["word no.", "order"],
]);

/** @type {(receipt: Receipt) => Receipt} */
function fromVersion1(receipt) {
  const renamed = (/** @type {string} */ name) =>
    name.replace(/^[^[]+(?=\[)/, (label) => RELABELLED.get(label) ?? label);
  const work = receipt.work.map((one) => ({
    ...one,
    answers: Object.fromEntries(Object.entries(one.answers).map(([name, answer]) => [renamed(name), answer])),
  }));
  return { ...receipt, version: RECEIPT_VERSION, assignment: { ...receipt.assignment, edition: 1 }, work };
}

/**
 * @param {Receipt} record Of any version so far.
 * @returns {Receipt | undefined} Nothing if it is damaged. It may throw instead.
 */
export function receiptOf(record) {
  const receipt = record.version === 1 ? fromVersion1(record) : record;
  return receipt.seqstep === "receipt" && receipt.version === RECEIPT_VERSION && isWhole(receipt) ? receipt : undefined;
}

/**
 * @param {string} text
 * @returns {Receipt}
 */
export function readReceipt(text) {
  let problem = text.includes('"seqstep":') ? "This receipt is damaged, perhaps cut short." : "This is not a receipt.";
  try {
    const record = JSON.parse(text);
    if (record.version > RECEIPT_VERSION || record.assignment?.edition > EDITION)
      problem = "This receipt is from a later seqstep. Update this copy of the site.";
    const receipt = receiptOf(record);
    if (receipt) return receipt;
  } catch {
    // The problem is named above.
  }
  throw new Error(problem);
}
