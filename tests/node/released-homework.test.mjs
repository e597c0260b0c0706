// homework-1.jsonl was recorded from a build of 97e28a9: for every lesson, an assignment that is the same for all and
// one that is varied, each answered partly right and partly wrong, with the marks and the SCORM data that it got.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { GradeBook } from "../../www/homework/grading.js";
import { codeOf, readReceipt, scoreOf, tasksOf } from "../../www/homework/receipt.js";
import { resume } from "../../www/homework/suspend-data.js";
import { rightIn } from "../../www/homework/task.js";
import * as library from "./library.mjs";

const engines = async () => library;
const recorded = readFileSync("tests/released/homework-1.jsonl", "utf8").trim().split("\n").map(JSON.parse);

for (const { code, score, rights, scorm, receipt: written } of recorded)
  test(`homework on ${written.assignment.title} with vary=${written.assignment.vary} is marked as released`, async () => {
    const receipt = readReceipt(JSON.stringify(written));
    const { assignment, student, work } = receipt;
    const tasks = await tasksOf(engines, assignment, student.id);
    assert.equal(codeOf(assignment), code);
    assert.deepEqual(
      tasks.map((task, at) => [task.values, rightIn(task, work[at].answers)]),
      work.map(({ input }, at) => [input, rights[at]]),
    );
    const book = new GradeBook(assignment);
    await book.add(engines, receipt, "");
    const [, row] = book.rows();
    assert.deepEqual([row[2], row.at(-3)], [score, ""]);
    assert.equal(scoreOf(tasks, resume(code, tasks, scorm)), score);
  });
