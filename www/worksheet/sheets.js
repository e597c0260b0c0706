// Printed exercises: a lesson's sheet with its boxes empty, or some of its questions. Later pages have the answers.
import { partElement } from "../check/layout.js";
import { taskText as sheetTask } from "../check/meaning.js";
import { loadExercise, taskText } from "../code/exercise.js";
import { givenOf, startTrace, withTrace } from "../homework/task.js";
import { h } from "../lib/dom.js";
import { coloured } from "../player/narration.js";
import { givenLine } from "../practice/given.js";
import { loadFreeLayout } from "../views/graph/arrange.js";
import { drawnPanels, figure, figureOf, givenPanels, TOO_LARGE, unmarked } from "./pictures.js";

/** @import { Expects } from "seqstep" */
/** @import { Child } from "../lib/dom.js" */
/** @import { Task } from "../homework/task.js" */

/**
 * @typedef {object} Exercise
 * @property {string} title
 * @property {() => Child[]} text The lecturer's own words.
 * @property {Task} run
 * @property {Task[]} [questions] Each has one item, on an input of its own.
 * @typedef {[exercise: Child[], answer: Child[]]} Sides
 */

const DRAWING_RULE =
  "Draw an automaton for just the target language. Mark its start, and give each terminal state two rings.";
const QUESTIONS_RULE = "Each picture shows a run just before the step that is asked for.";
const MOST_COLUMNS = 27;

/** @param {string} label */
const blank = (label) => h("p", { class: "blank" }, `${label}:`);
const room = () => h("div", { class: "room muted" }, "Room for your work");

/** @param {Expects} expects How to answer with a pen. */
function howOnPaper(expects) {
  if (expects.type === "choice") return `Write one of these: ${expects.options.map(({ text }) => text).join("; ")}.`;
  if (expects.type === "bits") return `Write ${expects.length} bits.`;
  if (expects.type === "cell") return "Write its row and its column.";
  if (expects.type === "set") return "Write the states as the picture labels them, or none.";
  return expects.type === "state" ? "Write the state as the picture labels it." : "";
}

/** @param {Task} run */
const givenIn = (run) => withTrace(run, ({ remarks }) => givenLine(givenOf(run), run.values, remarks));

/** @type {(runs: Task[]) => Sides} */
function questionSides(runs) {
  const [asked, answers] = [h("ol"), h("ol")];
  for (const run of runs)
    withTrace(run, (trace) => {
      trace.seek(run.items[0].position);
      const [question, scene] = [trace.nextQuestion(), trace.questionScene(false)];
      if (!question || !scene) return;
      const how = h("span", { class: "muted" }, ` ${howOnPaper(question.expects)}`);
      asked.append(h("li", {}, givenIn(run), coloured(question.prompt), how, figure(scene, trace), blank("Answer")));
      answers.append(h("li", {}, givenIn(run), h("b", {}, question.answers.map(({ text }) => text).join(" or "))));
    });
  return [[asked], [answers]];
}

/** @type {(run: Task, sheet: import("../check/sheet.js").Sheet) => Promise<Sides>} */
async function sheetSides(run, sheet) {
  if (sheet.parts.some(({ top }) => top.length > MOST_COLUMNS)) throw new Error(TOO_LARGE);
  const boxes = (/** @type {boolean} */ isKey) =>
    h(
      "div",
      { class: "parts" },
      sheet.parts.map((part) =>
        // A cell that stays empty has a box like any other, or the sheet would tell which they are.
        partElement(part, (item) =>
          h("span", { class: "box", "data-item": item?.name }, isKey && item?.answers[0].text),
        ),
      ),
    );
  const trace = startTrace(run);
  try {
    const given = givenPanels(trace, run.values, sheet);
    const picture = await figureOf(given, unmarked(trace));
    // Some lessons go on to reuse their tables, or to rub them out.
    const drawn = drawnPanels(trace, trace.handTables().length ? trace.position : trace.length, given);
    const needsRoom = drawn.length > 0 && drawn.every(({ type }) => type !== "table");
    return [
      [
        picture,
        needsRoom && room(),
        boxes(false),
        ...sheet.models.flatMap(({ label, lines }) => lines.map((_, at) => blank(`${label}, row ${at + 1}`))),
      ],
      [
        boxes(true),
        ...sheet.models.flatMap(({ label, lines }) => [
          h("p", {}, `${label} (another with the same total is as good):`),
          h("pre", {}, lines.join("\n")),
        ]),
        await figureOf(drawn, trace),
      ],
    ];
  } finally {
    trace.free();
  }
}

/** @type {(run: Task) => Promise<Sides>} */
async function programSides({ lesson, coding }) {
  const [exercise, { program, isBug } = {}] = [await loadExercise(lesson.id), coding];
  const given = program ?? (isBug ? exercise.bug.program : undefined);
  return [
    [
      taskText(exercise, isBug),
      isBug && h("p", {}, "This program has one mistake. Find it."),
      given && h("pre", {}, given),
      room(),
    ],
    [isBug ? h("p", {}, exercise.bug.lesson) : h("pre", {}, lesson.pseudocode.join("\n"))],
  ];
}

/** @type {(exercise: Exercise, withCode: boolean) => Promise<Sides>} */
async function sidesOf({ title, run, questions }, withCode) {
  const { lesson, base, sheet } = run;
  if (run.coding) return programSides(run);
  const code = withCode && withTrace(run, ({ pseudocode }) => h("pre", {}, pseudocode.join("\n")));
  if (run.drawn)
    return [
      [h("p", {}, DRAWING_RULE), givenIn(run), code, room()],
      [givenIn(run), h("p", {}, "Any with this language will do."), h("pre", {}, run.items[0].right)],
    ];
  const task = (/** @type {string} */ rule) =>
    h("p", {}, title !== lesson.title && `${lesson.title}. `, `${rule} Positions count from ${base}.`);
  const [exercise, answer] = sheet ? await sheetSides(run, sheet) : questionSides(questions ?? []);
  if (!sheet) return [[task(QUESTIONS_RULE), code, ...exercise], answer];
  return [
    [task(await sheetTask(run, sheet)), givenIn(run), code, ...exercise],
    [givenIn(run), ...answer],
  ];
}

/**
 * A table, because browsers print its heading on every page.
 * @param {string} running
 * @param {Child[]} content
 */
function pages(running, content) {
  const head = running && h("thead", {}, h("tr", {}, h("td", { class: "running" }, running)));
  return h(
    "section",
    {},
    h("table", { class: "pages", role: "presentation" }, head, h("tbody", {}, h("tr", {}, h("td", {}, content)))),
  );
}

/**
 * @param {Exercise[]} exercises
 * @param {{ title: string, version: string, opening: Child[], withCode: boolean }} options
 * @returns {Promise<{ exercises: HTMLElement, key: HTMLElement }>}
 */
export async function worksheetOf(exercises, { title, version, opening, withCode }) {
  await loadFreeLayout();
  const heading = [title, version && `version ${version}`].filter(Boolean).join(", ");
  /** @type {(exercise: Exercise, at: number) => Promise<HTMLElement[]>} */
  async function articles(exercise, at) {
    const [asked, answer] = await sidesOf(exercise, withCode).catch((cause) => {
      throw new Error(`Exercise ${at + 1}, “${exercise.title.slice(0, 60)}”: ${cause.message}`, { cause });
    });
    // Safari prints a table's heading only once.
    const name = `${version}${at + 1}. ${exercise.title}`;
    return [
      h(
        "article",
        { class: exercise.questions && "questions" },
        h("h2", {}, `Exercise ${name}`),
        exercise.text(),
        asked,
      ),
      h("article", {}, h("h2", {}, `Answer ${name}`), answer),
    ];
  }
  const pairs = await Promise.all(exercises.map(articles));
  const keyHeading = heading ? `Answer key: ${heading}` : "Answer key";
  return {
    exercises: pages(version && heading, [
      heading && h("h1", {}, heading),
      ...opening,
      blank("Name"),
      ...pairs.map(([asked]) => asked),
    ]),
    key: pages(version && `Key to ${heading}`, [h("h1", {}, keyHeading), ...pairs.map(([, answer]) => answer)]),
  };
}
