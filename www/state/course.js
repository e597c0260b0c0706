import { catalog } from "seqstep";

/** @import { Input, Lesson } from "seqstep" */

/** @type {Lesson[][]} */
const byBase = [];

/** @param {0 | 1} base */
export function lessons(base = 0) {
  byBase[base] ??= catalog({ base });
  return byBase[base];
}

/**
 * @param {string} id
 * @param {0 | 1} base
 */
export const findLesson = (id, base = 0) => lessons(base).find((lesson) => lesson.id === id);

/** @param {Lesson} lesson */
export const variantsOf = ({ topic }) => lessons().filter((lesson) => lesson.topic === topic);

/** Each chapter, with the first variant of each of its topics. */
export function chapters() {
  const topics = lessons().filter((lesson) => variantsOf(lesson)[0] === lesson);
  const titles = [...new Set(topics.map((lesson) => lesson.chapter))];
  return titles.map((title) => ({ title, topics: topics.filter((lesson) => lesson.chapter === title) }));
}

/**
 * An input as the form and links spell it.
 * @param {Input} input
 * @returns {Record<string, string>}
 */
export const spelt = (input) =>
  Object.fromEntries(
    Object.entries(input).map(([name, value]) => [name, Array.isArray(value) ? value.join("\n") : String(value)]),
  );
