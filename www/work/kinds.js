// What a record's name says of it, in the reader's words.
import { grouped } from "../lib/text.js";
import { findLesson } from "../state/course.js";

/** The version of a piece that lost to another is kept as `other.HASH.NAME`. */
export const OTHER = "other";

/** For one piece, and for several. @type {Map<string, [string, string]>} */
const KINDS = new Map([
  ["practised", ["record of a topic that you have practised", "records of topics that you have practised"]],
  ["practice", ["practice run", "practice runs"]],
  ["table", ["table that you are filling in", "tables that you are filling in"]],
  ["homework", ["piece of homework", "pieces of homework"]],
  ["unsent", ["assignment that has not reached its platform", "assignments that have not reached their platforms"]],
  ["code", ["program", "programs"]],
  ["deck", ["deck", "decks"]],
  ["drawing", ["lesson with your automata", "lessons with your automata"]],
  ["typed", ["lesson with your inputs", "lessons with your inputs"]],
  ["lab", ["set-up of the genome lab", "set-ups of the genome lab"]],
  [OTHER, ["other version of a piece", "other versions of pieces"]],
  ["damaged", ["damaged piece, set aside", "damaged pieces, set aside"]],
]);

/** @param {string} name */
export const kindOf = (name) => name.split(".")[0];

/** @param {string} name The record that it is another version of. */
export const rivalOf = (name) => name.replace(/^other\.\w+\./, "");

/** @param {string} name Whose homework it is, even if it has been set aside. */
export const studentOf = (name) => /^(?:other\.\w+\.|damaged\.)*homework\.[^.]+\.(.+)$/s.exec(name)?.[1];

/** @param {string} name Which deck is in hand, and who was last at work, belong to this browser and are no work. */
export const isWork = (name) => kindOf(name) !== "recent" && !/^homework\.[^.]+$/.test(name);

/** @param {string} kind */
const wordsFor = (kind) => KINDS.get(kind) ?? [`piece of the kind “${kind}”`, `pieces of the kind “${kind}”`];

/**
 * @param {string[]} names
 * @returns {{ kind: string, names: string[], words: string }[]} As in "2 decks", with unknown kinds last.
 */
export function byKind(names) {
  return [...new Set([...KINDS.keys(), ...names.map(kindOf)])].flatMap((kind) => {
    const own = names.filter((name) => kindOf(name) === kind);
    return own.length
      ? { kind, names: own, words: `${grouped(own.length)} ${wordsFor(kind)[Number(own.length > 1)]}` }
      : [];
  });
}

/** @param {string[]} names */
export const inWords = (names) => new Intl.ListFormat("en-GB").format(byKind(names).map(({ words }) => words));

/** @type {(text: string) => Record<string, any>} Empty if it is damaged. */
export function fieldsOf(text) {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

/** @type {(name: string, text: string) => string} As in "Deck “Exact search”". */
export function titleOf(name, text) {
  const [[kind], { text: markdown, assignment }] = [wordsFor(kindOf(name)), fieldsOf(text)];
  const title = assignment?.title ?? /^# (.*)/m.exec(markdown)?.[1] ?? findLesson(name.split(/[. ]/)[1])?.title;
  return kind[0].toUpperCase() + kind.slice(1) + (title ? `: “${String(title).slice(0, 80)}”` : "");
}
