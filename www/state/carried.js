// The reader's input on its way back to its lesson, or on to the next one.
import { writeInputs } from "./inputs.js";
import { formatLink } from "./link.js";
import { recall } from "./long-input.js";
import { hasDrawings, ownInputInUse } from "./own-inputs.js";
import { preferences } from "./preferences.js";

/** @import { Lesson } from "seqstep" */
/** @import { Inputs } from "./inputs.js" */

/** What the user has typed or chosen during this visit, by field. @type {Inputs} */
const carried = { values: {}, names: {} };
/** Counts the changes, to tell whether what is carried is newer than what a lesson was left with. */
let turn = 0;
/** By field. @type {Record<string, number>} */
const carriedAt = {};
/** By lesson, as the parameters of its link. @type {Map<string, { params: Record<string, string>, at: number }>} */
const leftWith = new Map();

/** @param {Inputs} inputs */
export function carry({ values, names }) {
  for (const name of Object.keys(values)) {
    if (carried.values[name] !== values[name]) carriedAt[name] = ++turn;
    carried.values[name] = values[name];
    carried.names[name] = names[name];
  }
}

/** @type {(id: string, params: Record<string, string>) => void} Notes what a lesson has on show. */
export const leaveWith = (id, params) => void leftWith.set(id, { params, at: turn });

/**
 * What a variant was left with that this lesson has no box for, as long as the two have the same input.
 * @param {Lesson} lesson
 * @param {Record<string, string>} params This lesson's.
 * @param {string} id The variant's.
 */
export function onlyInVariant({ fields }, params, id) {
  const left = leftWith.get(id)?.params ?? {};
  const isSameInput = fields.every(({ name, optional }) => optional || left[name] === params[name]);
  const isUnknown = (/** @type {string} */ key) =>
    key !== "typed" && !fields.some(({ name }) => name === key.split(".")[0]);
  return isSameInput
    ? Object.fromEntries(Object.entries(left).filter(([key]) => key !== "base" && isUnknown(key)))
    : {};
}

/** @param {string} id The reader's input from an earlier visit, unless a long part of it is gone. */
function fromEarlierVisit(id) {
  const own = ownInputInUse(id);
  const isWhole = own && Object.entries(own).every(([name, key]) => !name.endsWith(".stored") || recall(key));
  const base = preferences.base || undefined;
  return isWhole ? { params: { ...own, typed: Object.keys(own).join(), base }, at: 0 } : undefined;
}

/**
 * A link to a lesson as the reader left it, or with a newer input of theirs if that is of the kind that it takes.
 * Options then start from their defaults, as they were chosen for another lesson. A drawing never gives way.
 * @param {import("seqstep-built").Outline} lesson
 * @param {Record<string, string | number | undefined>} more
 */
export function linkTo({ id, inputs }, more = {}) {
  const takesCarried = inputs.length > 0 && inputs[0].kind !== "line" && inputs[0].name in carried.values;
  const left = leftWith.get(id) ?? fromEarlierVisit(id);
  const isOutdated = left && takesCarried && !hasDrawings(id) && inputs.some(({ name }) => carriedAt[name] > left.at);
  if (left && !isOutdated) return formatLink(id, { ...left.params, ...more });
  if (!takesCarried) return formatLink(id, more);
  const values = Object.fromEntries(
    inputs.map(({ name, optional, example }) => [name, carried.values[name] ?? (optional ? "" : example)]),
  );
  return formatLink(id, { ...writeInputs({ values, names: carried.names }).params, ...more });
}
