// A lesson's input on its way into a link, out of one, and on to the next lesson.
import { spelt } from "./course.js";
import { formatLink } from "./link.js";
import { keep, recall } from "./long-input.js";

/** @import { Lesson } from "seqstep" */

/**
 * @typedef {object} Inputs
 * @property {Record<string, string>} values By field, as typed.
 * @property {Record<string, string>} names By field, for those that came from a file.
 */

/** In characters of the link. Mail and chat programs cut longer ones. */
const LONGEST_VALUE = 4000;

/**
 * @param {Lesson} lesson
 * @param {import("seqstep").Input} input
 * @returns {Inputs}
 */
export function inputsFrom(lesson, input) {
  const given = spelt(input);
  return { values: Object.fromEntries(lesson.fields.map(({ name }) => [name, given[name] ?? ""])), names: {} };
}

/**
 * @param {Lesson} lesson
 * @param {URLSearchParams} params
 * @returns {{ inputs?: Inputs, lost: string[] }} No inputs if the link has none. `lost` names the long ones that
 *   this browser does not have.
 */
export function readInputs(lesson, params) {
  /** @type {Record<string, string>} */
  const values = {};
  /** @type {Record<string, string>} */
  const names = {};
  const lost = [];
  for (const { name, label } of lesson.fields) {
    const key = params.get(`${name}.stored`);
    const value = params.get(name) ?? (key === null ? undefined : recall(key));
    if (value !== undefined) values[name] = value;
    else if (key !== null) lost.push(label);
    if (value) names[name] = params.get(`${name}.name`) ?? "";
  }
  const any = Object.keys(values).length + lost.length > 0;
  return { inputs: any ? { ...inputsFrom(lesson, values), names } : undefined, lost };
}

/**
 * @param {Inputs} inputs
 * @returns {{ params: Record<string, string>, long: { name: string, saved: boolean }[] }}
 */
export function writeInputs({ values, names }) {
  /** @type {Record<string, string>} */
  const params = {};
  const long = [];
  for (const [name, value] of Object.entries(values)) {
    if (value.length <= LONGEST_VALUE && formatLink("", { value }).length <= LONGEST_VALUE) {
      params[name] = value;
    } else {
      const { key, saved } = keep(value);
      params[`${name}.stored`] = key;
      long.push({ name, saved });
    }
    if (names[name]) params[`${name}.name`] = names[name];
  }
  return { params, long };
}

/** What the user has typed or chosen during this visit, by field. @type {Inputs} */
const carried = { values: {}, names: {} };

/** @param {Inputs} inputs */
export function carry({ values, names }) {
  for (const name of Object.keys(values)) {
    carried.values[name] = values[name];
    carried.names[name] = names[name];
  }
}

/**
 * A link to a lesson, with the user's input if it is of the kind that the lesson takes.
 * @param {Lesson} lesson
 * @param {Record<string, string | number | undefined>} more
 */
export function linkTo(lesson, more = {}) {
  const [first] = lesson.fields;
  if (first.kind === "line" || !(first.name in carried.values)) return formatLink(lesson.id, more);
  // Options were chosen for another lesson or another input, so they start from their defaults.
  const kept = lesson.fields.filter(
    ({ name, kind, optional }) => !optional || (kind === "sequence" && name in carried.values),
  );
  const { values } = inputsFrom(lesson, { ...lesson.examples[0].input, ...carried.values });
  const inputs = { values: Object.fromEntries(kept.map(({ name }) => [name, values[name]])), names: carried.names };
  return formatLink(lesson.id, { ...writeInputs(inputs).params, ...more });
}
