// The ways from an assignment's scores to a platform's gradebook.
import { csv, usesSemicolons } from "../export/csv.js";
import { save } from "../export/save.js";
import { button, h, select } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { englishWorksheet, filledIn } from "./moodle-worksheet.js";

/** @import { GradeBook } from "./grading.js" */

const HOW =
  "For Moodle, tick “Offline grading worksheet” in the assignment, download that worksheet, and drop it here too. You get it back filled in, to upload.";
const MOST_NAMED = 30;

/** @param {string[]} names */
const listed = (names) =>
  `${names
    .slice(0, MOST_NAMED)
    .map((name) => name.slice(0, 60))
    .join(", ")}${names.length > MOST_NAMED ? " and more" : ""}`;

/** @param {GradeBook} book */
function ownCsv(book) {
  /** @type {[string, string][]} */
  const styles = [
    [",", "With commas, as 62.5"],
    [";", "With semicolons, as 62,5"],
  ];
  const style = select("Columns of the CSV", styles, usesSemicolons ? ";" : ",", () => {});
  // A gradebook stops at a grade that is no number, and takes an empty one for an order to erase.
  const rows = book.rows().filter((row, at) => at === 0 || typeof row[2] === "number");
  const left = book.rows().length - rows.length;
  return [
    h(
      "div",
      { class: "row" },
      button("Save CSV", () => save(`grades-${book.code}.csv`, csv(rows, style.value === ";")), { class: "primary" }),
      style,
    ),
    left > 0 &&
      h(
        "p",
        { class: "frame-warning" },
        `No file has a grade for the ${counted(left, "student")} whose programs have not been run.`,
      ),
  ];
}

/**
 * @param {GradeBook} book
 * @param {import("./moodle-worksheet.js").Worksheet} [worksheet]
 */
export function toGradebook(book, worksheet) {
  const marks = book.marks();
  const saving = (/** @type {string} */ label, /** @type {string} */ text) =>
    button(label, () => save(`worksheet-${book.code}.csv`, text));
  if (!worksheet) {
    const own =
      marks.some(({ participant }) => participant) &&
      filledIn(
        englishWorksheet(marks),
        marks.filter(({ participant }) => participant),
      );
    const english = own && [
      " If your Moodle is in English and the maximum grade is 100, this will do as well: ",
      saving("Save a Moodle worksheet", own.text),
    ];
    return [...ownCsv(book), h("p", { class: "muted" }, HOW, english)];
  }
  const { text, graded, without, unplaced } = filledIn(worksheet, marks);
  return [
    ...ownCsv(book),
    h(
      "div",
      { role: "group", "aria-label": "Moodle's worksheet" },
      h("p", {}, saving("Save the filled worksheet", text), ` It has ${counted(graded, "grade")}.`),
      without.length > 0 && h("p", {}, `Left as they were, for want of a mark: ${listed(without)}.`),
      unplaced.length > 0 &&
        h(
          "p",
          { class: "error" },
          `These have no row of their own in it: ${listed(unplaced.map(({ student }) => `${student.name} (${student.id})`))}.`,
        ),
    ),
  ];
}
