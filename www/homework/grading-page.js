// #/grade: a class's receipts, graded again.
import { engineFor } from "../engine.js";
import { onDemand } from "../lib/assets.js";
import { button, fill, h, messageOf, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { counted, grouped, sum } from "../lib/text.js";
import { header, themeButton } from "../pages/header.js";
import { formatLink } from "../state/link.js";
import { undoLine } from "../work/undo.js";
import { CHEATS } from "./assignment.js";
import { receiptsIn } from "./finding.js";
import { toGradebook } from "./gradebook.js";
import { GradeBook } from "./grading.js";
import { entriesOf, isWorksheet } from "./inbox.js";
import { readWorksheet } from "./moodle-worksheet.js";
import { allVerdicts, knowOnly } from "./program-verdicts.js";
import { codeOf, readReceipt } from "./receipt.js";
import { emptySitting, keptSitting } from "./sitting.js";

const MOST_RECEIPTS = 5000;
const MISSED_LISTED = 10;

/** @type {(label: string, rows: (string | number)[][]) => HTMLElement} */
const table = (label, [heading, ...rows]) =>
  h(
    "div",
    { class: "wide", tabindex: 0, role: "group", "aria-label": label },
    h(
      "table",
      {},
      h(
        "tr",
        {},
        heading.map((cell) => h("th", {}, String(cell))),
      ),
      rows.map((row) =>
        h(
          "tr",
          {},
          row.map((cell) => h("td", {}, String(cell).slice(0, 300))),
        ),
      ),
    ),
  );

/** @param {ReturnType<GradeBook["programs"]>} programs */
const programList = (programs) =>
  h(
    "details",
    {},
    h("summary", {}, "Read the programs"),
    h(
      "ul",
      {},
      programs.map(({ student, exercise, id, program }) =>
        h(
          "li",
          {},
          h(
            "a",
            { href: formatLink(id, { view: "code", code: program }), target: "_blank" },
            `${student.id.slice(0, 100)}, exercise ${exercise}`,
          ),
        ),
      ),
    ),
  );

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {string} time As a receipt has it: empty if the work is unfinished. */
const localTime = (time) => (Number.isNaN(Date.parse(time)) ? time : TIME.format(new Date(time)));

/** @type {(book: GradeBook, expected: string | null, worksheet?: import("./moodle-worksheet.js").Worksheet) => HTMLElement} */
function report(book, expected, worksheet) {
  const [programs, doubts] = [book.programs(), book.doubts()];
  const areWaiting = programs.some(({ isWaiting }) => isWaiting);
  const average = areWaiting ? "" : `, with a mean score of ${(Math.round(10 * book.mean) / 10).toFixed(1)}%`;
  const [{ assignment, code, size }, rows] = [book, book.rows(localTime)];
  const isVaried = assignment.vary !== null;
  const missed = book
    .missed()
    .slice(0, MISSED_LISTED)
    .map(({ exercise, question, missed, asked, right = "", usual = "" }) => [
      exercise,
      question,
      `${grouped(missed)} of ${grouped(asked)}`,
      ...(isVaried ? [] : [right, usual]),
    ]);
  const heading = ["exercise", "question", "missed", ...(isVaried ? [] : ["right answer", "commonest wrong one"])];
  return h(
    "section",
    { class: "card", "aria-label": `Assignment ${code}` },
    h("h2", {}, assignment.title.slice(0, 200)),
    expected &&
      expected !== code &&
      h("p", { class: "error" }, `These are not for your assignment, whose code is ${expected.slice(0, 20)}.`),
    h("p", {}, `Code ${code}. ${counted(size, "receipt")} from ${counted(rows.length - 1, "student")}${average}.`),
    toGradebook(book, worksheet),
    doubts.length > 0 && h("h3", {}, "To look at yourself"),
    doubts.length > 0 &&
      h(
        "ul",
        { class: "doubts", tabindex: 0 },
        doubts.map((one) => h("li", {}, one.slice(0, 400))),
      ),
    h("h3", {}, "Most often missed"),
    missed.length
      ? table(`Most often missed in ${code}`, [heading, ...missed])
      : h("p", {}, areWaiting ? "None so far." : "No answer was wrong."),
    h("h3", {}, "Scores"),
    table(`Scores in ${code}`, rows),
    programs.length > 0 && programList(programs),
  );
}

/**
 * @param {import("../state/link.js").Link} link
 * @returns {import("../router.js").Page}
 */
export function gradingPage({ params }) {
  const closing = new AbortController();
  const { signal } = closing;
  /** @type {Map<string, GradeBook>} */
  const books = new Map();
  const kept = keptSitting();
  let { receipts, problems } = emptySitting();
  const sitting = () => ({ receipts, problems, verdicts: allVerdicts() });
  const [status, reports] = [h("p", { role: "status" }), h("div", { class: "reports" })];
  const alert = h("div", { class: "error", role: "alert", hidden: true });
  const running = h("div", { class: "row" });
  /** @type {import("./moodle-worksheet.js").Worksheet | undefined} */
  let worksheet;
  let [read, shownAt] = [0, 0];

  /** @type {(source: string, error: unknown) => never[]} */
  function complain(source, error) {
    problems.push(`${source}: ${messageOf(error)}`);
    return [];
  }
  /** @type {(source: string, text: string) => Promise<void>} */
  async function takeText(source, text) {
    if (isWorksheet(source)) {
      worksheet = readWorksheet(text);
      receipts.push([source, text]);
      return;
    }
    const found = receiptsIn(text);
    // Without one, the reader says what is wrong.
    for (const one of found.length ? found : [text]) await grade(source, one).catch((error) => complain(source, error));
  }
  /** @type {(source: string, text: string) => Promise<void>} */
  async function grade(source, text) {
    const receipt = readReceipt(text);
    // In the first edition a resit has the code of the first sitting.
    const key = `${codeOf(receipt.assignment)} ${receipt.assignment.title}`;
    const book = books.get(key) ?? new GradeBook(receipt.assignment);
    await book.add(engineFor, receipt, source);
    books.set(key, book);
    receipts.push([source, text]);
  }
  /** @param {Awaited<ReturnType<typeof entriesOf>>} entries */
  async function take(entries) {
    if (read + entries.length > MOST_RECEIPTS)
      entries = complain(
        "Too many",
        `that makes ${counted(read + entries.length, "file")}, and the limit is ${grouped(MOST_RECEIPTS)}.`,
      );
    read += entries.length;
    for (const [at, entry] of entries.entries()) {
      if (signal.aborted) return;
      await entry
        .read()
        .then((text) => takeText(entry.source, text))
        .catch((error) => complain(entry.source, error));
      if (performance.now() - shownAt < 100) continue;
      status.textContent = `Grading ${at + 1} of ${entries.length}…`;
      await new Promise((resolve) => setTimeout(resolve));
      shownAt = performance.now();
    }
    await show();
  }
  /** @param {import("./run-programs.js").HandedIn[]} programs */
  async function run(programs) {
    try {
      await (await onDemand(import("./run-programs.js"))).runPrograms(programs, running, signal, show);
      await show();
    } catch (error) {
      await show();
      running.append(h("span", { class: "tone-differ", role: "alert" }, failure(error)));
    }
  }
  /** @param {import("./sitting.js").Sitting} earlier */
  function resume(earlier) {
    books.clear();
    worksheet = undefined;
    knowOnly(earlier.verdicts);
    [receipts, problems, read] = [[], earlier.problems, 0];
    return take(earlier.receipts.map(([source, text]) => ({ source, read: async () => text })));
  }
  const forget = button(
    "Forget these receipts",
    () => {
      const before = sitting();
      inTurn(() => resume(emptySitting()));
      forget.after(
        undoLine("They are forgotten.", () =>
          inTurn(() => resume({ ...before, receipts: [...before.receipts, ...receipts] })),
        ),
      );
    },
    { hidden: true },
  );
  async function show() {
    if (signal.aborted) return;
    // First, so that what is on show is never more than a reload will find.
    if (read + problems.length > 0 || !forget.hidden) await kept.keep(sitting());
    forget.hidden = !receipts.length && !problems.length;
    const sorted = [...books.values()].sort((a, b) => b.size - a.size);
    const waiting = sorted.flatMap((book) => book.programs()).filter(({ isWaiting }) => isWaiting);
    const distinct = [...new Map(waiting.map((one) => [`${one.id} ${one.program}`, one])).values()];
    function runInTurn() {
      fill(running, "Running…");
      inTurn(() => run(distinct));
    }
    fill(
      running,
      distinct.length > 0 && [
        `Not run yet: ${counted(waiting.length, "program")}. Each takes a few seconds.`,
        button("Run", runInTurn, { class: "primary" }),
      ],
    );
    status.textContent = forget.hidden
      ? ""
      : `Graded ${counted(sum(sorted.map(({ size }) => size)), "receipt")}.${worksheet ? " Moodle's worksheet is here." : ""}`;
    showAlert(
      alert,
      problems.length > 0 && [
        "Not graded:",
        h(
          "ul",
          { tabindex: 0 },
          problems.map((one) => h("li", {}, one)),
        ),
      ],
    );
    fill(
      reports,
      sorted.map((book) => report(book, params.get("code"), worksheet)),
    );
  }
  // One batch at a time, so that no two make a book for the same assignment.
  let done = kept.recall().then(resume);
  /** @param {() => Promise<void>} job */
  function inTurn(job) {
    done = done.then(job);
  }
  /** @param {File[]} files */
  function takeFiles(files) {
    const opened = files.map((file) => entriesOf(file).catch((error) => complain(file.name, error)));
    inTurn(async () => take((await Promise.all(opened)).flat()));
  }

  const picker = h("input", { type: "file", multiple: true, hidden: true });
  picker.addEventListener("change", () => {
    takeFiles([...(picker.files ?? [])]);
    picker.value = "";
  });
  for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault(), { signal });
  addEventListener("drop", ({ dataTransfer }) => takeFiles([...(dataTransfer?.files ?? [])]), { signal });
  const pasted = h("textarea", { rows: 4, "aria-label": "Receipts as text" });
  const takePasted = () => takeFiles([new File([pasted.value], "pasted text")]);
  const inbox = h(
    "section",
    { class: "card" },
    h(
      "p",
      {},
      "Drop the class's receipts here, or a zip of them, such as Moodle's “Download all submissions”, with its grading worksheet if you have one. Each is graded again from its answers. No file leaves this browser.",
    ),
    h(
      "div",
      { class: "row" },
      button("Open receipts", () => picker.click()),
      picker,
      status,
      forget,
    ),
    h("details", {}, h("summary", {}, "Paste receipts"), pasted, button("Grade these", takePasted)),
    running,
    alert,
    h("p", { class: "muted" }, CHEATS),
  );
  const main = h("main", { class: "lab grading", tabindex: -1 }, h("h1", {}, "Grade receipts"), inbox, reports);
  return {
    title: "Grade receipts",
    element: h("div", {}, header(h("div", { class: "actions" }, themeButton())), main),
    close: () => closing.abort(),
  };
}
