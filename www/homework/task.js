// One exercise as one student gets it: its input, and all that is asked. It touches no element.
import { judge, symbolsOf } from "../answer/read.js";
import { itemsOf, sheetOf } from "../check/sheet.js";
import { counted, grouped, hashOf, sum } from "../lib/text.js";
import { questionsIn, questionsUpTo, spread } from "../practice/selection.js";
import { inputsFrom, readInputs } from "../state/inputs.js";
import { parseLink } from "../state/link.js";
import { hasPassed, PROGRAM } from "./program-verdicts.js";

/** @import { Lesson, Trace } from "seqstep" */
/** @import { Engine } from "seqstep-built" */

/**
 * @typedef {object} Item A question, or a box of a sheet.
 * @property {string} name Answers are kept under it. It outlives a change in the number of steps.
 * @property {string} kindId
 * @property {string} kind
 * @property {string} prompt
 * @property {string} right
 * @property {(answer: string) => boolean} isRight
 * @property {(answer: string) => boolean} [isUnreadable]
 * @property {number} position
 * @typedef {object} Task
 * @property {Engine} engine
 * @property {Lesson} lesson
 * @property {Record<string, string>} values
 * @property {0 | 1} base
 * @property {import("../check/sheet.js").Sheet} [sheet] The boxes to fill in, if that is the task.
 * @property {string} [drawn] The input that the student is to draw, if that is the task.
 * @property {boolean} [isOwnLanguage] The drawing's target was made up for this student.
 * @property {{ program?: string, isBug: boolean }} [coding] What the editor opens with, if the task is a program.
 * @property {Item[]} items
 * @typedef {{ level: number, seed: string }} Variation
 * @typedef {Pick<Task, "engine" | "lesson" | "values" | "base">} Run
 */

/**
 * What an assignment asks never changes, so its link names the edition of these rules. The first asked only for a
 * lesson's own tables, made up each student's target language, and took no notice of the title.
 */
export const EDITION = 2;

/** Nobody works more by hand, and a class's receipts must be quick to grade. */
const [LONGEST_SEQUENCE, LONGEST_INPUT] = [200, 5000];
/** A made-up input may happen to raise too few questions. */
const TRIES = 12;

/** @type {WeakMap<Engine, Lesson[][]>} */
const catalogs = new WeakMap();

/** @type {(engine: Engine, id: string, base: 0 | 1) => Lesson} */
function lessonOf(engine, id, base) {
  const both = catalogs.get(engine) ?? [engine.catalog({ base: 0 }), engine.catalog({ base: 1 })];
  catalogs.set(engine, both);
  const lesson = both[base].find((one) => one.id === id);
  if (!lesson) throw new Error(`No lesson has the id “${id.slice(0, 60)}”.`);
  return lesson;
}

/** @param {string | undefined} href */
export const isExercise = (href) =>
  ["practise", "check", "draw", "code"].includes(parseLink(href ?? "").params.get("view") ?? "");

/** @type {(run: Run, posed: import("../answer/read.js").Posed) => Pick<Item, "right" | "isRight" | "isUnreadable">} */
const judged = ({ lesson, values }, posed) => ({
  right: posed.answers[0].spellings[0],
  isRight: (answer) => judge(posed, answer, symbolsOf(lesson, values)).kind === "right",
  isUnreadable: (answer) => judge(posed, answer, symbolsOf(lesson, values)).kind === "unreadable",
});

/** @type {(run: Run, trace: Trace, asked: import("../practice/selection.js").Asked[]) => Item[]} */
const questionItems = (run, trace, asked) =>
  asked.map(({ position, question }) => {
    trace.seek(position + 1);
    return {
      name: trace.lineRun()?.join(":") ?? String(position + 1),
      kindId: question.kindId,
      kind: question.kind,
      prompt: question.prompt.map(({ text }) => text).join(""),
      position,
      ...judged(run, question),
    };
  });

/** @type {(run: Run, kinds: string[], count: number) => Item[]} */
export const questionsOfKind = (run, kinds, count) =>
  withTrace(run, (trace) => {
    const all = questionsUpTo(trace).filter(({ question }) => kinds.includes(question.kindId));
    return questionItems(run, trace, spread(all, count));
  });

/** @type {(run: Run, edition: number) => Task} */
function sheetTask(run, edition) {
  const sheet = withTrace(run, (trace) => sheetOf(trace, { onlyTables: edition === 1 }));
  const items = sheet.parts.flatMap((part) =>
    itemsOf([part]).map((item) => ({
      name: item.name,
      kindId: part.role === "result" ? item.name : part.name,
      kind: part.role === "result" ? item.label : item.cell ? `A cell of “${part.label}”` : part.label,
      prompt: item.title,
      position: 0,
      ...judged(run, item),
    })),
  );
  return { ...run, sheet, items };
}

/** @param {Run} run The caller frees it. */
export function startTrace({ engine, lesson, values, base }) {
  for (const { name, label, holdsSequence } of lesson.fields) {
    const [{ length }, most] = [values[name], holdsSequence ? LONGEST_SEQUENCE : LONGEST_INPUT];
    if (length > most)
      throw new Error(`${label} has ${grouped(length)} symbols, and the limit in an exercise is ${grouped(most)}.`);
  }
  return new engine.Trace(lesson.id, values, { base });
}

/**
 * @template Result
 * @param {Run} run
 * @param {(trace: Trace) => Result} use
 */
export function withTrace(run, use) {
  const trace = startTrace(run);
  try {
    return use(trace);
  } finally {
    trace.free();
  }
}

/**
 * What the lesson says of a drawn automaton.
 * @param {Pick<Task, "engine" | "lesson" | "values" | "base" | "drawn">} task
 * @param {string} text
 */
export const verdictOnDrawing = (task, text) =>
  withTrace({ ...task, values: { ...task.values, [task.drawn ?? ""]: text } }, (trace) => {
    trace.seek(trace.length);
    const { say, verdict } = trace.scene();
    return { say, isRight: verdict === true };
  });

/**
 * The automaton that the lesson holds the student's against, as text.
 * @param {Trace} trace
 */
function modelAnswer(trace) {
  trace.seek(trace.length);
  const { id = 0, size = 0 } =
    trace
      .scene()
      .panels.flat()
      .findLast((panel) => panel.type === "graph") ?? {};
  const { states, edges } = trace.graph({ id, from: 0, to: size });
  const terminals = states.filter(({ terminal }) => terminal).map((state) => state.id);
  const lines = edges.map(({ from, symbol, to }) => `${from} ${symbol} ${to}`);
  return ["start: 0", ["terminal:", ...terminals].join(" "), ...lines].join("\n");
}

/** @type {(own: Run, input?: import("seqstep").Input) => Task} */
function drawingTask(own, input) {
  const drawn = own.lesson.fields.find(({ holdsAutomaton, optional }) => holdsAutomaton && !optional)?.name;
  if (!drawn) throw new Error("Its lesson has no target language to judge a drawing by.");
  // Everyone starts from the lecturer's drawing.
  const values = { ...(input ? inputsFrom(own.lesson, input) : own).values, [drawn]: own.values[drawn] };
  const task = { ...own, values, drawn, isOwnLanguage: Boolean(input) };
  function isRight(/** @type {string} */ text) {
    try {
      return verdictOnDrawing(task, text).isRight;
    } catch {
      // What the lesson refuses is no answer.
      return false;
    }
  }
  const [kind, prompt] = ["Drawing an automaton", "An automaton for the target language"];
  return {
    ...task,
    items: [{ name: drawn, kindId: drawn, kind, prompt, right: withTrace(task, modelAnswer), isRight, position: 0 }],
  };
}

/** @type {(own: Run, params: URLSearchParams) => Task} */
function programTask(own, params) {
  const coding = { program: params.get("code") ?? undefined, isBug: params.get("task") === "bug" };
  const isRight = (/** @type {string} */ program) => hasPassed(own.lesson.id, program) === true;
  const item = {
    name: PROGRAM,
    kindId: PROGRAM,
    kind: "Writing a program",
    prompt: "The program",
    right: "",
    isRight,
    position: 0,
  };
  return { ...own, coding, items: [item] };
}

/**
 * @param {Engine} engine
 * @param {string} href
 * @param {{ edition?: number, variation?: Variation, given?: Record<string, string> }} options A variation gives it a
 *   made-up input with the same settings, and as many questions. `given` is the one that it had, in place of that.
 * @returns {Task}
 */
export function taskOf(engine, href, { edition = EDITION, variation, given } = {}) {
  const { id, params, damaged } = parseLink(href);
  if (damaged) throw new Error("Its link is damaged, perhaps cut short.");
  if ([...params.keys()].some((name) => name.endsWith(".stored"))) throw new Error("Its input is too long for a link.");
  const base = params.get("base") === "1" ? 1 : 0;
  const lesson = lessonOf(engine, id, base);
  const { values } = readInputs(lesson, params).inputs ?? inputsFrom(lesson, lesson.examples[0].input);
  const own = { engine, lesson, values, base: /** @type {0 | 1} */ (base) };
  if (params.get("view") === "code") return programTask(own, params);
  if (params.get("view") === "draw") {
    // The lecturer's own words may describe the language.
    const isVaried = variation && edition === 1;
    return drawingTask(
      own,
      isVaried ? (given ?? engine.randomInput(id, hashOf(variation.seed) >>> 1, variation.level)) : undefined,
    );
  }
  const filled = params.get("view") === "check" ? sheetTask(own, edition) : undefined;
  // A sheet with no box asks its questions instead.
  /** @type {Task} */
  const set = filled?.items.length
    ? filled
    : { ...own, items: withTrace(own, (trace) => questionItems(own, trace, questionsIn(trace, params))) };
  if (!variation) return set;

  /** @type {(input: import("seqstep").Input) => Task} */
  function varied(input) {
    const run = { ...own, values: inputsFrom(lesson, input).values };
    const kinds = set.items.map(({ kindId }) => kindId);
    return set.sheet ? sheetTask(run, edition) : { ...run, items: questionsOfKind(run, kinds, set.items.length) };
  }
  if (given) return varied(given);
  /** @type {Task} */
  let best = { ...own, items: [] };
  for (let turn = 0; turn < TRIES && best.items.length < (set.sheet ? 1 : set.items.length); turn++) {
    const next = varied(engine.randomInput(id, hashOf(`${turn} ${variation.seed}`) >>> 1, variation.level, values));
    if (next.items.length > best.items.length) best = next;
  }
  return best.items.length ? best : set;
}

/**
 * @param {Task} task
 * @param {Record<string, string>} answers
 */
export const rightIn = ({ items }, answers) =>
  sum(items.map(({ name, isRight }) => Number(Object.hasOwn(answers, name) && isRight(answers[name]))));

/** @type {(task: Task, count: number) => string} */
export const howMany = ({ sheet }, count) => counted(count, sheet?.items.every(({ cell }) => cell) ? "cell" : "answer");

/** @type {(task: Task, work: { answers: Record<string, string> }) => string} */
export const tally = (task, { answers }) =>
  task.coding
    ? ["not passed", "passed"][rightIn(task, answers)]
    : `${rightIn(task, answers)} of ${howMany(task, task.items.length)} right`;

/**
 * The lesson without the input that is to be drawn, for listing what is given.
 * @param {Pick<Task, "lesson" | "drawn">} task
 */
export const givenOf = ({ lesson, drawn }) => ({
  ...lesson,
  fields: lesson.fields.filter(({ name }) => name !== drawn),
});
