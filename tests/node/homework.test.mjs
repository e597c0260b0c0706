import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { GradeBook } from "../../www/homework/grading.js";
import { codeOf, newReceipt, readReceipt, scoreOf, tasksOf } from "../../www/homework/receipt.js";
import { MOST_CHARACTERS, resume, suspend } from "../../www/homework/suspend-data.js";
import * as library from "./library.mjs";

const engines = async () => library;
const assignmentOf = (vary, ...hrefs) => ({
  title: "",
  vary,
  edition: 2,
  exercises: hrefs.map((href) => ({ title: "", href })),
});

test("every lesson can be set, as questions or as a table, and its right answers score 100", async () => {
  for (const { id } of library.catalog())
    for (const vary of [null, 0, 2]) {
      const assignment = assignmentOf(vary, `#/${id}?view=practise`, `#/${id}?view=check&base=1`);
      const tasks = await tasksOf(engines, assignment, "s1");
      const { work } = newReceipt(assignment, { id: "s1", name: "" }, tasks);
      assert.equal(scoreOf(tasks, work), 0, id);
      for (const [at, { items }] of tasks.entries()) {
        work[at].answers = Object.fromEntries(items.map(({ name, right }) => [name, right]));
        assert.equal(Object.keys(work[at].answers).length, items.length, `${id} has two questions of one name`);
      }
      assert.equal(scoreOf(tasks, work), 100, id);
      assert.ok(tasks[0].items.length <= 10, id);
    }
});

test("an id always gets the same inputs, with the lecturer's scoring and as many questions", async () => {
  const assignment = assignmentOf(1, "#/nw?a=GAT&b=AT&gap=7&view=practise&questions=3");
  const [[first], [again], [other]] = await Promise.all(
    ["S 1", "s1", "s2"].map((id) => tasksOf(engines, assignment, id)),
  );
  assert.deepEqual(first.values, again.values);
  assert.notDeepEqual(first.values, other.values);
  assert.deepEqual([other.values.gap, first.items.length, other.items.length], ["7", 3, 3]);
});

test("a receipt of format 1 grades as it did", async () => {
  const receipt = readReceipt(readFileSync("tests/released/receipt-1.json", "utf8"));
  const book = new GradeBook(receipt.assignment);
  await book.add(engines, receipt, "");
  assert.equal(codeOf(receipt.assignment), "1NA6ZDH");
  assert.deepEqual(book.rows()[1].slice(0, 6), ["s2", "Second", 62.5, 75, 50, ""]);
  const early = { ...receipt, finished: "", work: receipt.work.map((one) => ({ ...one, answers: {}, isDone: false })) };
  await book.add(engines, early, "early.json");
  assert.deepEqual(
    [book.mean, book.rows().length, book.rows()[1][5]],
    [62.5, 2, "not counted: early.json, by Second, 0%"],
  );
  assert.throws(() => readReceipt(JSON.stringify({ ...receipt, version: 3 })), /later seqstep/);
  for (const damage of [{ work: [] }, { student: null }, { assignment: { ...receipt.assignment, vary: 7 } }])
    assert.throws(() => readReceipt(JSON.stringify({ ...receipt, ...damage })), /damaged/);
});

test("a platform's 4,096 characters keep the score, however long the wrong answers are", async () => {
  const assignment = assignmentOf(
    null,
    `#/nw?a=${"GATC".repeat(10)}&b=${"TAG".repeat(13)}&view=check`,
    "#/kmp?view=practise",
  );
  const tasks = await tasksOf(engines, assignment, "");
  const { work } = newReceipt(assignment, { id: "", name: "" }, tasks);
  for (const [at, { name, right }] of tasks[0].items.entries())
    if (at % 3) work[0].answers[name] = at % 3 === 1 ? right : `ü;,\ud800 ${at}x`;
  work[0].isDone = true;
  const data = suspend("CODE", tasks, work);
  assert.ok(data.length <= MOST_CHARACTERS && /^[!-~]+$/.test(data));
  const resumed = resume("CODE", tasks, data);
  assert.equal(scoreOf(tasks, resumed), scoreOf(tasks, work));
  assert.deepEqual(Object.keys(resumed[0].answers), Object.keys(work[0].answers));
  assert.deepEqual([resumed[0].answers["M[0][2]"], resumed[0].isDone, resumed[1].isDone], ["ü;,? 2x", true, false]);
  assert.equal(resume("CODE", tasks.slice(1), data), undefined);
  assert.equal(resume("OTHER", tasks, data), undefined);
});

test("a resit has a code and inputs of its own, and a varied drawing keeps the lecturer's language", async () => {
  const draw = `#/equivalence?view=draw&language=${encodeURIComponent("(0|1)*01")}&automaton=start:%20p%0Aterminal:%0Ap%200%20p`;
  const first = assignmentOf(1, "#/nw?view=check", draw);
  const resit = { ...first, title: "Resit" };
  const [one, other] = await Promise.all([first, resit].map((assignment) => tasksOf(engines, assignment, "s1")));
  assert.notEqual(codeOf(first), codeOf(resit));
  assert.notDeepEqual(one[0].values, other[0].values);
  assert.deepEqual([one[1].values.language, other[1].values.language], ["(0|1)*01", "(0|1)*01"]);
});

test("a right answer that the first release marked wrong is right when its receipt is graded again", async () => {
  const assignment = { ...assignmentOf(null, "#/myers?view=practise"), edition: 1 };
  const tasks = await tasksOf(engines, assignment, "s1");
  const { work } = newReceipt(assignment, { id: "s1", name: "" }, tasks);
  for (const { name, right } of tasks[0].items) work[0].answers[name] = right.length > 1 ? [...right].join() : right;
  assert.equal(scoreOf(tasks, work), 100);
});

test("two participants with one id each get a row, and a copied receipt is named as one", async () => {
  const receipt = readReceipt(readFileSync("tests/released/receipt-1.json", "utf8"));
  const book = new GradeBook(receipt.assignment);
  for (const folder of ["One_1", "Other_2"]) await book.add(engines, receipt, `${folder}_assignsubmission_file/r.json`);
  assert.deepEqual([book.rows().length, book.marks().map(({ score }) => score)], [3, [62.5, 62.5]]);
  assert.match(book.doubts()[0], /^One_1 and Other_2 handed in the very same receipt/);
});
