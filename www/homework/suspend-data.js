// Work in the 4,096 characters that SCORM 1.2 keeps for a student: `2;CODE;MARKS;WRONG`. Version 1 had no CODE.
// MARKS has a letter for each answer, and after each exercise `.` if it is done, else `-`. The assignment's code fixes
// its exercises, so that is enough for the score. WRONG has the wrong answers themselves, as many as fit.

/** @import { Work } from "./receipt.js" */
/** @import { Task } from "./task.js" */

export const MOST_CHARACTERS = 4096;
const headOf = (/** @type {string} */ code) => `2;${code};`;

/** Only the first edition wrote version 1. @type {(firstCode: string, data: string) => boolean} */
export const isOfFirstEdition = (firstCode, data) => data.startsWith("1;") || data.startsWith(headOf(firstCode));

/** @param {Task[]} tasks */
export const leastRoom = (tasks) =>
  tasks.reduce((room, { items }) => room + items.length + 1, headOf("1234567").length + 1);

/** @type {(code: string, tasks: Task[], work: Work[]) => string} */
export function suspend(code, tasks, work) {
  /** @type {string[]} */
  const wrong = [];
  const marks = tasks.map(({ items }, at) => {
    const letters = items.map(({ name, isRight }) => {
      const answer = work[at].answers[name];
      if (answer === undefined) return "u";
      if (!isRight(answer)) wrong.push(`${encodeURIComponent(answer.replace(/\p{Cs}/gu, "?"))},`);
      return isRight(answer) ? "r" : "w";
    });
    return letters.join("") + (work[at].isDone ? "." : "-");
  });
  const head = `${headOf(code)}${marks.join("")};`;
  const tail = wrong.join("").slice(0, Math.max(0, MOST_CHARACTERS - head.length));
  return head + tail.slice(0, tail.lastIndexOf(",") + 1);
}

/**
 * @param {string} code
 * @param {Task[]} tasks
 * @param {string} data
 * @returns {Work[] | undefined} Nothing if it is not of these tasks, as when the package was replaced.
 */
export function resume(code, tasks, data) {
  const head = [headOf(code), "1;"].find((one) => data.startsWith(one));
  const [marks = "", tail = ""] = data.slice(head?.length).split(";");
  const [each, wrong] = [marks.match(/[urw]*[.-]/g) ?? [], tail.split(",").slice(0, -1)];
  const fits = each.length === tasks.length && tasks.every(({ items }, at) => each[at].length === items.length + 1);
  if (!head || !fits) return undefined;
  return tasks.map(({ items, values }, at) => ({
    input: values,
    isDone: each[at].endsWith("."),
    answers: Object.fromEntries(
      items.flatMap(({ name, right }, item) =>
        each[at][item] === "u"
          ? []
          : [[name, each[at][item] === "r" ? right : decodeURIComponent(wrong.shift() ?? "?")]],
      ),
    ),
  }));
}
