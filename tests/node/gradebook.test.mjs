import assert from "node:assert/strict";
import { test } from "node:test";
import { hardened, receiptsIn } from "../../www/homework/finding.js";
import { englishWorksheet, filledIn, readWorksheet } from "../../www/homework/moodle-worksheet.js";

const receipt = { seqstep: "receipt", title: 'Woche  1 <b> & "ü" }', work: [{ program: "def f():\n    pass" }] };
const json = JSON.stringify(receipt);

test("a receipt is found between a greeting and a signature, quoted, wrapped, and beside another", () => {
  const found = (text) => receiptsIn(text).map((one) => JSON.parse(one));
  assert.deepEqual(found(`Hello {you},\n${json}\n-- \nA {student}\n${JSON.stringify(receipt, null, 2)}`), [
    receipt,
    receipt,
  ]);
  assert.doesNotMatch(hardened(json), /[\s<>&ü]/);
  assert.deepEqual(
    found(
      `They wrote:\n> ${hardened(json)
        .match(/.{1,20}/g)
        .join("\r\n> ")}\nThanks`,
    ),
    [receipt],
  );
  assert.deepEqual(found(hardened(JSON.stringify({ seqstep: "a b" })).replace(/"(.*?)"/g, "“$1”")), [
    { seqstep: "a b" },
  ]);
  assert.deepEqual(receiptsIn(json.slice(0, 30) + json), [json.slice(0, 30), json]);
});

const mark = (participant, score, id = "x", name = "y") => ({
  participant,
  student: { id, name },
  score,
  remarks: score < 60 ? ["unfinished"] : [],
});
const HEADING =
  'Identifier,"Full name","ID number","Email address",Status,Grade,"Maximum grade","Grade can be changed","Last modified (submission)","Online text","Last modified (grade)","Feedback comments"';
const row = (number, grade = "", comment = "") =>
  `"Participant ${number}","Name ${number}",10${number},u${number}@example.org,Submitted,${grade},10.00,Yes,"Monday, 2 November","<p>a ""b"",\nc</p>",-,${comment}`;
const gradesIn = (text) =>
  readWorksheet(text)
    .rows.slice(1)
    .map((cells) => [cells[5], cells[11]].join());

test("a worksheet comes back with its grades scaled, and all else as it was", () => {
  const text = `\ufeff${[HEADING, row(1), row(2, "7.00", "Seen"), row(3, "4.00"), row(4), row(5), row(6)].join("\r\n")}\r\n`;
  const marks = [
    mark("1", 50),
    mark("2", 33.3),
    mark("3", undefined),
    mark("9", 80),
    mark(undefined, 100, "U4"),
    mark(undefined, 90, "typo", "name 5"),
  ];
  const filled = filledIn(readWorksheet(text), marks);
  assert.deepEqual(gradesIn(filled.text), ["5,unfinished", "3.33,Seen", "4.00,", "10,", "9,", ","]);
  assert.deepEqual([filled.graded, filled.without, filled.unplaced], [4, ["Name 3", "Name 6"], [marks[3]]]);
  assert.equal(readWorksheet(filled.text).rows[1][9], '<p>a "b",\nc</p>');
});

test("its columns are found when all have full marks, for one student, and with semicolons", () => {
  for (const text of [
    [HEADING, row(1, "10.00"), row(2, "10.00")].join("\n"),
    [HEADING, row(1)].join("\n"),
    [HEADING, row(1)].join("\n").replaceAll(",", ";"),
  ])
    assert.deepEqual(readWorksheet(text).columns, { grade: 5, maximum: 6, feedback: 11 });
  assert.equal(
    filledIn(englishWorksheet([mark("1", 50)]), [mark("1", 50)]).text,
    "\ufeffIdentifier,Grade,Last modified (grade),Feedback comments\r\nParticipant 1,50,-,unfinished\r\n",
  );
});

test("what is no worksheet, is cut short or has a scale is refused by name", () => {
  assert.throws(() => readWorksheet("id,name,score\nann,Ann,5"), /neither a receipt nor/);
  assert.throws(() => readWorksheet(`${HEADING}\n${row(1).slice(0, 50)}`), /cut short/);
  assert.throws(() => readWorksheet(`${HEADING}\n${row(1).replace("10.00", '"Poor\nGood"')}`), /not by a scale/);
});
