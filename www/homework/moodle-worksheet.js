// Moodle's offline grading worksheet. Its headings follow the teacher's language, so its columns are known by what they
// hold. It touches no element.
import { plainId } from "./receipt.js";

/**
 * @typedef {object} Worksheet
 * @property {string[][]} rows With the headings.
 * @property {string} delimiter
 * @property {{ grade: number, maximum?: number, feedback?: number }} columns
 * @typedef {{ participant?: string, student: import("./receipt.js").Student, score?: number, remarks: string[] }} Mark
 *   A score is in percent, and there is none while a program waits to be run.
 */

const PARTICIPANT = /^\D+(\d+)$/;

/** As RFC 4180 has it. @type {(text: string, delimiter: string) => string[][]} */
function rowsOf(text, delimiter) {
  const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${delimiter}\\r\\n]*))(${delimiter}|\\r\\n?|\\n|$)`, "gy");
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(cell)) {
    rows[rows.length - 1].push(quoted?.replaceAll('""', '"') ?? plain);
    if (!end) break;
    if (end !== delimiter) rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

/**
 * @param {string} text
 * @returns {Worksheet}
 */
export function readWorksheet(text) {
  const body = text.replace(/^\ufeff/, "");
  const delimiter = /^(?:"[^"]*"|[^,;\t\n]*)([,;\t])/.exec(body)?.[1] ?? ",";
  const rows = rowsOf(body, delimiter);
  const [heading = [], ...students] = rows;
  if (heading.length < 3 || !students.length || !students.every(([first]) => PARTICIPANT.test(first)))
    throw new Error(
      "This is neither a receipt nor Moodle's grading worksheet, whose first column has the participants.",
    );
  if (students.some(({ length }) => length !== heading.length))
    throw new Error("This grading worksheet is damaged, perhaps cut short. Download it again.");
  const columnAt = (/** @type {number} */ at) => students.map((row) => row[at]);
  const areGrades = (/** @type {number} */ at) => columnAt(at).every((cell) => /^(\d+([.,]\d+)?)?$/.test(cell));
  // The maximum is the same for all, and follows the grade, which may by chance be so too.
  const maximum = heading.findLastIndex(
    (_, at) =>
      at > 1 &&
      Number.parseFloat(students[0][at]) > 0 &&
      new Set(columnAt(at)).size === 1 &&
      areGrades(at) &&
      areGrades(at - 1),
  );
  if (maximum < 0 && !(heading.length <= 4 && areGrades(1)))
    throw new Error(
      "This grading worksheet has no maximum grade. Its assignment must be graded by points, not by a scale.",
    );
  // The time of grading is last if there are no comments, and it is never empty.
  const last = heading.length - 1;
  const hasFeedback = last > Math.max(maximum + 1, 2) && columnAt(last).includes("");
  return {
    rows,
    delimiter,
    columns: {
      grade: maximum < 0 ? 1 : maximum - 1,
      ...(maximum >= 0 && { maximum }),
      ...(hasFeedback && { feedback: last }),
    },
  };
}

/** One that Moodle takes from a teacher who reads it in English, if its maximum grade is 100. @param {Mark[]} marks */
export const englishWorksheet = (marks) =>
  readWorksheet(
    [
      "Identifier,Grade,Last modified (grade),Feedback comments",
      ...marks.flatMap(({ participant }) => (participant ? `Participant ${participant},,-,` : [])),
    ].join("\n"),
  );

/**
 * A receipt from Moodle's zip goes by its folder, whatever id was typed. Any other goes to the one row that has its id
 * or, failing that, its name.
 * @type {(students: string[][], mark: Mark) => string[] | undefined}
 */
function rowOf(students, { participant, student }) {
  if (participant) return students.find(([first]) => PARTICIPANT.exec(first)?.[1] === participant);
  const having = (/** @type {string} */ word) =>
    students.filter((row) =>
      row.slice(1).some((cell) => [cell, cell.split("@")[0]].map(plainId).includes(plainId(word))),
    );
  return [student.id, student.name].map(having).find(({ length }) => length === 1)?.[0];
}

/**
 * The row of a student who has no mark is left as it is, since an empty grade would erase theirs.
 * @param {Worksheet} worksheet
 * @param {Mark[]} marks
 */
export function filledIn({ rows, delimiter, columns }, marks) {
  const [heading, ...students] = rows.map((row) => [...row]);
  /** @type {Set<string[]>} */
  const taken = new Set();
  const unplaced = [];
  for (const mark of marks) {
    const row = rowOf(students, mark);
    if (!row || taken.has(row)) unplaced.push(mark);
    if (!row || taken.has(row) || mark.score === undefined) continue;
    taken.add(row);
    const most = columns.maximum === undefined ? "100" : row[columns.maximum];
    const grade = String(Math.round(mark.score * Number(most.replace(",", "."))) / 100);
    row[columns.grade] = most.includes(",") ? grade.replace(".", ",") : grade;
    if (columns.feedback !== undefined) row[columns.feedback] ||= mark.remarks.join("; ");
  }
  const quoted = (/** @type {string} */ cell) => (/[",;\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return {
    text: `\ufeff${[heading, ...students].map((row) => `${row.map(quoted).join(delimiter)}\r\n`).join("")}`,
    graded: taken.size,
    without: students.filter((row) => !taken.has(row)).map((row) => (heading.length > 4 ? row[1] : row[0])),
    unplaced,
  };
}
