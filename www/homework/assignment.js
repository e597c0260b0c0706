// A deck as an assignment.
import { slidesOf } from "../deck/slides.js";
import { parseLink } from "../state/link.js";
import { MOST_EXERCISES } from "./receipt.js";
import { EDITION, isExercise } from "./task.js";

const NO_EXERCISE =
  "This deck has no exercise. In a lesson, choose Practise, More → Check my table or More → Write it in Python, and then More → Add to deck.";

export const CHEATS =
  "A static page cannot stop a determined cheat: the answers are computed in the student's own browser, and the lessons show them. Use it for practice, or for few marks.";

/** @type {[string, string][]} */
export const VARIATIONS = [
  ["", "The same for all"],
  ["0", "Varied by id: easy"],
  ["1", "Varied by id: medium"],
  ["2", "Varied by id: hard"],
];

/**
 * @param {string[]} parts
 * @param {string | null} vary As the link has it.
 * @param {string | null} edition Likewise. The links of the first name none.
 * @returns {import("./receipt.js").Assignment}
 */
export function assignmentOf(parts, vary, edition = String(EDITION)) {
  if (!/^[1-9]\d*$/.test(edition ?? "1") || Number(edition) > EDITION)
    throw new Error("This homework's link is damaged, or is from a later seqstep. Update this copy of the site.");
  if (!VARIATIONS.some(([value]) => value === (vary ?? ""))) throw new Error("The link's “vary” must be 0, 1 or 2.");
  const exercises = parts
    .flatMap(slidesOf)
    .flatMap(({ title, href }) => (href && isExercise(href) ? [{ title, href }] : []));
  if (!exercises.length) throw new Error(NO_EXERCISE);
  if (exercises.length > MOST_EXERCISES)
    throw new Error(`This deck has ${exercises.length} exercises, and the limit is ${MOST_EXERCISES}.`);
  return {
    title: slidesOf(parts[0])[0]?.title || "Homework",
    exercises,
    vary: vary ? Number(vary) : null,
    edition: Number(edition ?? 1),
  };
}

/** @param {import("./receipt.js").Assignment} assignment */
export const codingStops = ({ exercises }) =>
  exercises.flatMap(({ title, href }) => {
    const { id, params } = parseLink(href);
    return params.get("view") === "code" ? { title: title.slice(0, 60), id } : [];
  });
