// Grades a class's receipts again from their answers. It touches no element.
import { sum } from "../lib/text.js";
import { participantOf } from "./finding.js";
import { hasPassed, PROGRAM } from "./program-verdicts.js";
import { codeOf, plainId, scoreOf, tasksOf } from "./receipt.js";
import { rightIn } from "./task.js";

/** @import { Assignment, Engines, Receipt } from "./receipt.js" */
/** @import { Task } from "./task.js" */

/** @typedef {{ source: string, receipt: Receipt, tasks: Task[], remarks: string[] }} Graded */

/** @type {(graded: Graded, at: number) => boolean} That exercise has a program which has not been run. */
const isWaiting = ({ receipt: { work }, tasks }, at) =>
  Boolean(tasks[at].coding) &&
  PROGRAM in work[at].answers &&
  hasPassed(tasks[at].lesson.id, work[at].answers[PROGRAM]) === undefined;

/** The receipts of one assignment. */
export class GradeBook {
  /** @type {Graded[]} */
  #graded = [];
  /** Where they are the same for all. @type {Task[] | undefined} */
  #tasks;

  /** @param {Assignment} assignment */
  constructor(assignment) {
    this.assignment = assignment;
    this.code = codeOf(assignment);
  }

  get size() {
    return this.#graded.length;
  }

  /**
   * The same receipt counts once, however often it comes, unless two of a platform's participants hand it in.
   * @param {Engines} engines
   * @param {Receipt} receipt
   * @param {string} source
   */
  async add(engines, receipt, source) {
    const { student, work } = receipt;
    const isSame = (/** @type {Receipt} */ other) =>
      other.student.id === student.id && JSON.stringify(other) === JSON.stringify(receipt);
    if (
      this.#graded.some(
        (one) => isSame(one.receipt) && [undefined, participantOf(one.source)].includes(participantOf(source)),
      )
    )
      return;
    const expected = this.#tasks ?? (await tasksOf(engines, this.assignment, student.id));
    if (this.assignment.vary === null) this.#tasks = expected;
    const isOwn =
      this.#tasks ||
      expected.every(({ values }, at) =>
        Object.entries(values).every(([name, value]) => (work[at].input[name] ?? "") === value),
      );
    const tasks = isOwn ? expected : await tasksOf(engines, this.assignment, student.id, work);
    if (tasks.some(({ items }) => !items.length)) throw new Error("Its inputs are not those of this assignment.");
    const hasStrays = tasks.some(({ items }, at) =>
      Object.keys(work[at].answers).some((name) => !items.some((item) => item.name === name)),
    );
    const remarks = [
      work.some(({ isDone }) => !isDone) && "unfinished",
      !isOwn && "the inputs are not those of this id: edited, or made by another release",
      hasStrays && "it answers questions that are not asked: edited, or made by another release",
    ];
    this.#graded.push({ source, receipt, tasks, remarks: remarks.filter((remark) => remark !== false) });
  }

  /** Each student's receipts, by id and by a platform's participant, with the one that counts first: the earliest finished, else the fullest. */
  #byStudent(
    keyOf = (/** @type {Graded} */ one) => `${plainId(one.receipt.student.id)} ${participantOf(one.source) ?? ""}`,
  ) {
    /** @type {Map<string, Graded[]>} */
    const all = new Map();
    const answered = (/** @type {Graded} */ { receipt }) =>
      sum(receipt.work.map(({ answers }) => Object.keys(answers).length));
    const time = (/** @type {Graded} */ { receipt }) => Date.parse(receipt.finished) || Number.MAX_SAFE_INTEGER;
    for (const one of this.#graded.toSorted((a, b) => time(a) - time(b) || answered(b) - answered(a))) {
      const id = keyOf(one);
      all.set(id, [...(all.get(id) ?? []), one]);
    }
    return [...all].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })).map(([, own]) => own);
  }

  /**
   * A mark for each of a platform's participants, and for each other student.
   * @returns {import("./moodle-worksheet.js").Mark[]}
   */
  marks() {
    const keyOf = (/** @type {Graded} */ { source, receipt }) =>
      participantOf(source) ?? `id ${plainId(receipt.student.id)}`;
    return this.#byStudent(keyOf).map(([graded]) => {
      const { source, receipt, tasks, remarks } = graded;
      const waits = tasks.some((_, at) => isWaiting(graded, at));
      return {
        participant: participantOf(source),
        student: receipt.student,
        score: waits ? undefined : scoreOf(tasks, receipt.work),
        remarks,
      };
    });
  }

  /** What a lecturer should look at by eye, in sentences. */
  doubts() {
    return this.#byStudent(({ receipt }) => plainId(receipt.student.id)).flatMap((own) => {
      const [{ receipt, tasks }] = own;
      const names = [...new Map(own.map(({ receipt: { student } }) => [plainId(student.name), student.name])).values()];
      const unread = tasks.flatMap(({ items, sheet }, at) =>
        items.flatMap(({ name, prompt, right, isUnreadable }) => {
          const { answers } = receipt.work[at];
          // A question takes only what can be read, and the first release kept a wrong tap in words of its own.
          return sheet && Object.hasOwn(answers, name) && isUnreadable?.(answers[name])
            ? `${receipt.student.id}, exercise ${at + 1}: “${answers[name].slice(0, 40)}” in ${prompt} could not be read, and counts as wrong. The answer is ${right}.`
            : [];
        }),
      );
      const shared = `The id ${receipt.student.id} comes with the names ${names.join(" and ")}, and only the receipt of ${receipt.student.name} counts.`;
      const participants = [
        ...new Set(
          own.flatMap(({ source }) => (participantOf(source) ? source.replace(/_assignsubmission_.*/s, "") : [])),
        ),
      ];
      const isSame = new Set(own.map((one) => JSON.stringify(one.receipt))).size < own.length;
      const copied = `${participants.join(" and ")} handed in ${isSame ? "the very same receipt, of" : "receipts with one id,"} ${receipt.student.id}. Each is given its score.`;
      return [...(participants.length > 1 ? [copied] : names.length > 1 ? [shared] : []), ...unread];
    });
  }

  /** Every program in the receipts, handed in or not. */
  programs() {
    return this.#byStudent().flatMap((own) =>
      own.flatMap((graded) =>
        graded.tasks.flatMap(({ coding, lesson: { id } }, at) => {
          const [{ student, work }, exercise] = [graded.receipt, at + 1];
          const program = work[at].answers[PROGRAM];
          return coding && program !== undefined
            ? { student, exercise, id, program, isWaiting: isWaiting(graded, at) }
            : [];
        }),
      ),
    );
  }

  /**
   * A heading, and then a row for each student.
   * @param {(time: string) => string} spell By default a time stays in ISO 8601, which a spreadsheet can sort.
   */
  rows(spell = (time) => time) {
    const titles = this.assignment.exercises.map(({ title }, at) => `${at + 1}. ${title} (%)`);
    return [
      ["id", "name", "score (%)", ...titles, "remarks", "finished", "file"],
      ...this.#byStudent().map(([graded, ...others]) => {
        const { source, receipt, tasks, remarks } = graded;
        const waits = tasks.map((_, at) => isWaiting(graded, at));
        const ignored = others.map(
          (one) =>
            `not counted: ${one.source}, by ${one.receipt.student.name}, ${scoreOf(one.tasks, one.receipt.work)}%`,
        );
        return [
          receipt.student.id,
          receipt.student.name,
          waits.includes(true) ? "not run" : scoreOf(tasks, receipt.work),
          ...tasks.map((task, at) =>
            waits[at] ? "not run" : Math.round((100 * rightIn(task, receipt.work[at].answers)) / task.items.length),
          ),
          [...remarks, ...ignored].join("; "),
          spell(receipt.finished),
          source,
        ];
      }),
    ];
  }

  get mean() {
    const scores = this.#byStudent().map(([{ tasks, receipt }]) => scoreOf(tasks, receipt.work));
    return sum(scores) / scores.length;
  }

  /** Worst first. Where each student had inputs of their own, questions of one kind count together. */
  missed() {
    const isVaried = this.assignment.vary !== null;
    /** @type {Map<string, { exercise: number, question: string, right: string, asked: number, wrong: string[] }>} */
    const all = new Map();
    for (const [graded] of this.#byStudent())
      for (const [at, { items, coding }] of graded.tasks.entries())
        for (const { name, kindId, kind, prompt, right, isRight } of items) {
          const { answers, isDone } = graded.receipt.work[at];
          const answer = Object.hasOwn(answers, name) ? answers[name] : "";
          if ((!answer && !isDone) || isWaiting(graded, at)) continue;
          const key = `${at} ${isVaried ? kindId : name}`;
          const entry = all.get(key) ?? {
            exercise: at + 1,
            question: isVaried ? kind : prompt,
            right,
            asked: 0,
            wrong: [],
          };
          all.set(key, entry);
          entry.asked++;
          if (!isRight(answer)) entry.wrong.push(coding ? "" : answer.trim() || "nothing");
        }
    return [...all.values()]
      .filter(({ wrong }) => wrong.length)
      .sort((a, b) => b.wrong.length / b.asked - a.wrong.length / a.asked || b.asked - a.asked)
      .map(({ wrong, right, ...entry }) => ({
        ...entry,
        missed: wrong.length,
        ...(!isVaried && { right, usual: commonest(wrong) }),
      }));
  }
}

/** @param {string[]} answers */
function commonest(answers) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const answer of answers) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}
