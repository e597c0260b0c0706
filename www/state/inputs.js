// A lesson's input on its way into a link, and out of one.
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

/** The values that came whole from an example or a link. Any change makes new ones. @type {WeakSet<object>} */
const given = new WeakSet();

/** @param {Inputs} inputs */
export const isEdited = ({ values }) => !given.has(values);

/**
 * @param {Lesson} lesson
 * @param {import("seqstep").Input} input
 * @returns {Inputs}
 */
export function inputsFrom(lesson, input) {
  const spelt = (/** @type {string} */ name) => [input[name] ?? ""].flat().join("\n");
  const values = Object.fromEntries(lesson.fields.map(({ name }) => [name, spelt(name)]));
  given.add(values);
  return { values, names: {} };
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
