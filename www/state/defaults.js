// A link spells out every default, so that it means the same if they change. Opened, they must be defaults again:
// a gap's follows the goal, and a band's the lengths.

/** @import { Lesson } from "seqstep" */

/**
 * The settings that have a value. One that only chooses which boxes are shown is not among them.
 * @param {Lesson} lesson
 * @param {Record<string, string>} values
 */
export const filledSettings = ({ fields }, values) =>
  fields
    .filter(({ name, optional, kind }) => optional && values[name] && ["number", "choice", "flag"].includes(kind))
    .map(({ name }) => name)
    .filter((name) => !fields.some(({ when }) => when?.[0] === name));

/**
 * The same input, with each setting left empty that would take the same value by itself.
 * @param {{ engine: import("seqstep-built").Engine, lesson: Lesson }} player
 * @param {Record<string, string>} values
 * @param {string[]} typed These stay, even where they equal the default.
 */
export function withoutDefaults({ engine, lesson }, values, typed) {
  let doubtful = filledSettings(lesson, values).filter((name) => !typed.includes(name));
  while (doubtful.length) {
    const emptied = { ...values, ...Object.fromEntries(doubtful.map((name) => [name, ""])) };
    const defaults = defaultsOf(engine, lesson.id, emptied);
    if (!defaults) break;
    const unread = doubtful.filter((name) => !defaults.some(([known]) => known === name));
    // Only the first, since a default may follow any setting that was read before it.
    const differing = defaults.find(([name, value]) => doubtful.includes(name) && value !== values[name]);
    const chosen = unread.length ? unread : differing?.slice(0, 1);
    if (!chosen) return emptied;
    doubtful = doubtful.filter((name) => !chosen.includes(name));
  }
  return values;
}

/**
 * @param {import("seqstep-built").Engine} engine
 * @param {string} id
 * @param {Record<string, string>} values
 * @returns In the order in which the lesson reads them. Nothing if it refuses the input.
 */
function defaultsOf(engine, id, values) {
  try {
    const trace = new engine.Trace(id, values);
    const { settings } = trace.remarks;
    trace.free();
    return settings;
  } catch {
    return undefined;
  }
}
