// Turns a step's events into a question. It knows no algorithm, so a new lesson gets its questions for free.

/** @import { Cell, GraphPanel, Grid, Scene, Step, Trace, TraceEvent } from "seqstep" */

/**
 * @typedef {object} Answer
 * @property {string} text As the page names it.
 * @property {string[]} spellings What may be typed for it.
 * @property {Cell} [cell] What may be chosen in the picture for it.
 *
 * @typedef {object} Asked
 * @property {string} kind The kind of step, for the summary.
 * @property {string} prompt
 * @property {string} how How to answer.
 * @property {Answer[]} answers Every right one; the algorithm's own is first.
 * @property {Cell} [about] The cell or state that the question is about.
 * @property {boolean} [keepsPicture] The step before shows what is needed, and not the answer.
 * @property {number} [rank] Where in the graph to look.
 * @property {boolean} [hidesArrows]
 * @property {boolean} [unordered] The answer is a set.
 *
 * @typedef {Asked & { before: Scene, after: Scene }} Question
 * @typedef {{ step: Step, before: Scene, after: Scene, trace: Trace }} Moment `trace` stands after the step.
 */

export const DECISION = "Deciding";
const FIND = "Reporting a find";
export const LINE = "Following the pseudocode";

/** @param {Scene} scene */
export const gridsOf = (scene) =>
  scene.panels
    .flat()
    .flatMap((panel) => (panel.type === "tapes" ? panel.tapes : panel.type === "table" ? [panel.table] : []));

/** @param {Scene} scene */
export const graphOf = (scene) => scene.panels.flat().find((panel) => panel.type === "graph");

/**
 * @template {TraceEvent["type"]} Type
 * @param {Step} step
 * @param {Type} type
 */
const eventsOf = (step, type) =>
  /** @type {Extract<TraceEvent, { type: Type }>[]} */ (step.events.filter((event) => event.type === type));

/** @type {(text: string, cell?: Cell) => Answer} */
const plain = (text, cell) => ({ text, spellings: [text], cell });

/**
 * @param {Trace} trace
 * @param {GraphPanel} graph
 * @param {number} id
 */
function stateAnswer(trace, graph, id) {
  const { states, edges } = graph.size <= 512 ? trace.graph({ id: graph.id, from: 0, to: graph.size }) : graph.window;
  const name = states.find((state) => state.id === id)?.name ?? edges.find(({ to }) => to === id)?.toName ?? String(id);
  return { ...plain(name, { id: graph.id, row: id, col: 0 }), rank: states.find((state) => state.id === id)?.rank };
}

/**
 * A cell's row and column as the picture labels them.
 * @param {Trace} trace
 * @param {Cell} cell
 */
function labelsOf(trace, cell) {
  const { indices, side, bottom, top } = trace.window({ ...cell, rows: 1, cols: 1 });
  return [indices[0] ?? side[0], bottom[0] ?? top[0] ?? String(cell.col)].filter((label) => label !== undefined);
}

/** @type {Record<string, string[]>} */
const WAYS = { "1,1": ["↖", "diagonal", "diag", "d"], "1,0": ["↑", "up", "u"], "0,1": ["←", "left", "l"] };

/** @type {(moment: Moment) => Asked | undefined} */
function aboutArrow({ step, after, before }) {
  const [event] = eventsOf(step, "backtrack");
  const tables = gridsOf(after).filter(({ axes }) => axes[1]);
  const several = tables.length > 1;
  // Along an edge of the table there is only one way.
  if (!event || event.from.includes(0)) return undefined;
  const [row, col] = event.from;
  const answers = [{ table: event.table, at: event.to }, ...event.ties].map(({ table, at }) => {
    const ways = WAYS[`${row - at[0]},${col - at[1]}`] ?? [];
    const cell = { id: tables.find(({ name }) => name === table)?.id ?? -1, row: at[0], col: at[1] };
    return several ? plain(table, cell) : { text: `${ways[0]} (${ways[1]})`, spellings: [...ways, at.join(",")], cell };
  });
  const here =
    gridsOf(before).find(
      ({ focus, notes }) =>
        String(focus) === String(event.from) && notes.some((note) => note.type === "mark" && note.tone === "now"),
    ) ?? tables[0];
  return {
    kind: "Following an arrow",
    prompt: several
      ? `The walk is at ${here.label}[${row}][${col}]. Which table did that value come from?`
      : `The walk is in row ${row}, column ${col}. Which arrow does it follow?`,
    how: several ? "Choose the cell, or type the table's name." : "Choose the next cell, or type diagonal, up or left.",
    answers,
    about: { id: here.id, row, col },
    hidesArrows: true,
  };
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutBestCell({ step, after }) {
  const [event] = eventsOf(step, "choose");
  const id = gridsOf(after).find(({ name }) => name === event?.table)?.id;
  if (id === undefined) return undefined;
  const answers = [event.at, ...event.ties].map(([row, col]) => plain(`${row}, ${col}`, { id, row, col }));
  return {
    kind: "Choosing the best cell",
    prompt: `Which cell is ${event.what}?`,
    how: "Choose it, or type its row and column.",
    answers,
    keepsPicture: true,
  };
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutTransition({ step, after, trace }) {
  const [events, graph] = [eventsOf(step, "transition"), graphOf(after)];
  if (!events.length || !graph) return undefined;
  const [from, to] = /** @type {const} */ (["from", "to"]).map((end) =>
    [...new Set(events.map((event) => event[end]))].map((id) => stateAnswer(trace, graph, id)),
  );
  const names = (/** @type {Answer[]} */ states) => states.map(({ text }) => text).join(", ");
  const isSet = from.length > 1 || to.length > 1;
  return {
    kind: "Taking a transition",
    prompt: `In state${from.length > 1 ? "s" : ""} ${names(from)} the symbol ${events[0].symbol === " " ? "␣" : events[0].symbol} is read. Which state is next?`,
    how: isSet ? "If there are several, type them all." : "Choose it, or type its name.",
    answers: to.length > 1 ? [plain(names(to))] : to,
    about: from[0].cell,
    rank: from[0].rank,
    unordered: true,
  };
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutEdge({ step, before, after, trace }) {
  const graph = graphOf(after);
  const isRedirected = (/** @type {{ from: number, symbol: string | null }} */ { from, symbol }) =>
    graphOf(before)?.window.edges.some((old) => old.live && old.from === from && old.symbol === symbol);
  const edge = eventsOf(step, "edge").findLast((one) => one.symbol === null || isRedirected(one));
  // A state that is made in this very step cannot be seen yet.
  if (!edge || !graph || eventsOf(step, "state").length) return undefined;
  const from = stateAnswer(trace, graph, edge.from);
  return {
    kind: edge.symbol === null ? "Setting a link" : "Redirecting an edge",
    prompt:
      edge.symbol === null
        ? `Where does the dashed link of state ${from.text} go?`
        : `The edge on ${edge.symbol} from state ${from.text} is redirected. Where to?`,
    how: "Choose the state, or type its name.",
    answers: [stateAnswer(trace, graph, edge.to)],
    about: from.cell,
    rank: from.rank,
  };
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutDecision({ step, after }) {
  const [event] = eventsOf(step, "decide");
  if (!event) return undefined;
  const spellings = event.yes ? ["yes", "y", "true"] : ["no", "n", "false"];
  // A step that only moves on to another cell of a table decides about that cell.
  const table =
    eventsOf(step, "move").length + eventsOf(step, "set").length === step.events.length - 1 && step.events.length > 1
      ? gridsOf(after).find(({ axes, focus }) => axes[1] && focus)
      : undefined;
  const about = table?.focus ? { id: table.id, row: table.focus[0], col: table.focus[1] } : undefined;
  return {
    kind: DECISION,
    prompt: event.question,
    how: "Type yes or no.",
    answers: [{ text: spellings[0], spellings }],
    about,
    keepsPicture: !about,
  };
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutCell({ step, before, after, trace }) {
  const fills = eventsOf(step, "fill");
  const grid = gridsOf(after).find(({ name, input }) => name === fills[0]?.table && !input);
  // A whole row that happens to have one cell is no question.
  if (fills.length !== 1 || !grid || (grid.dots && !eventsOf(step, "compare").length)) return undefined;
  const cell = { id: grid.id, row: fills[0].row, col: fills[0].col };
  const { cells, top, side } = trace.window({ ...cell, rows: 1, cols: 1 });
  const old = gridsOf(before).find(({ id }) => id === grid.id)?.window;
  const wasFilled =
    old &&
    cell.col >= old.col &&
    cell.col < old.col + old.cols &&
    old.cells[(cell.row - old.row) * old.cols + cell.col - old.col];
  // The border of a table only counts gaps.
  if (wasFilled || !cells[0] || (side.length && [top[0], side[0]].includes("ε"))) return undefined;
  const name =
    grid.label +
    labelsOf(trace, cell)
      .map((label) => `[${label}]`)
      .join("");
  return {
    kind: `Filling ${grid.label}`,
    prompt: `What goes in ${name}?`,
    how: "Type it, or choose a cell with the same value.",
    answers: [plain(cells[0])],
    about: cell,
  };
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutMove({ step, after, trace }) {
  const [grids, graph] = [gridsOf(after), graphOf(after)];
  const looksUp = [...grids.filter(({ input }) => !input), ...(graph ? [graph] : [])].some(({ notes }) =>
    notes.some((note) => note.type === "mark" && note.tone === "read"),
  );
  for (const { pointer, from, to } of eventsOf(step, "move").toReversed()) {
    const tape = grids.find(({ notes }) =>
      notes.some((note) => note.type === "pointer" && note.label.startsWith(`${pointer} `)),
    );
    const value = after.variables.find(({ name }) => name === pointer)?.value;
    // Going on by one, or starting again, takes no thought unless a table said so.
    if (
      value === undefined ||
      !(tape ? looksUp || to > from + 1 : graph && looksUp && to < from && !eventsOf(step, "edge").length)
    )
      continue;
    const falls = to < from;
    return {
      kind: falls ? "Falling back" : "Jumping ahead",
      prompt: `${pointer} is ${value - to + from}. Where does ${pointer} ${falls ? "fall back" : "go"} to?`,
      how: "Type its new value, or choose where it will point.",
      answers: [
        tape || !graph ? plain(String(value), tape && { id: tape.id, row: 0, col: to }) : stateAnswer(trace, graph, to),
      ],
      keepsPicture: true,
    };
  }
}

/** @type {(moment: Moment) => Asked | undefined} */
function aboutFind({ step, after, trace }) {
  const [list, events] = [after.results, eventsOf(step, "append")];
  if (!list || events.length !== 1 || events[0].list !== list.name) return undefined;
  const [entry] = trace.window({ id: list.id, row: list.rows - 1, col: 0, rows: 1, cols: 1 }).cells;
  const numbers = entry.match(/(?<=^| )\d+(?= |$)/g) ?? [];
  const text = gridsOf(after).find(({ underlined }) => underlined);
  const cell = numbers.length === 1 && text ? { id: text.id, row: 0, col: events[0].values[0] } : undefined;
  const prompt =
    entry === numbers[0]
      ? "A match has been found. At which position does it start?"
      : `This is reported: ${entry.replace(/(?<=^| )\d+(?= |$)/g, "__")}. What fills the blanks?`;
  return {
    kind: FIND,
    prompt,
    how: cell ? "Type it, or choose where it starts." : "Type the numbers in order.",
    answers: [plain(numbers.join(", "), cell)],
  };
}

/** @type {(moment: Moment, lines: number[]) => Asked} */
const aboutLine = ({ step }, lines) => ({
  kind: LINE,
  prompt: `Which line of the pseudocode is lit next: ${lines.map((line) => line + 1).join(", ")}?`,
  how: "Choose the line, or type its number.",
  answers: [plain(String(step.line + 1))],
  keepsPicture: true,
});

const ASKERS = [aboutDecision, aboutArrow, aboutBestCell, aboutTransition, aboutEdge, aboutCell, aboutMove, aboutFind];

/** Looking further than this for a question would keep the student waiting. */
const FARTHEST = 1500;

/**
 * @param {Trace} trace It is moved.
 * @param {number} from
 * @param {number[]} [lines] Also ask which of these a comparison leads to, in a lesson with little else to ask.
 * @returns {Generator<Question>}
 */
function* questionsFrom(trace, from, lines) {
  trace.seek(Math.max(0, from - 1));
  let previous = from > 0 ? trace.next().value : undefined;
  let before = trace.scene();
  for (let step = trace.next().value; step && trace.position <= from + FARTHEST; step = trace.next().value) {
    const moment = { step, before, after: trace.scene(), trace };
    // A question is asked in the picture of the step before, so that must hold the same things.
    const idsOf = (/** @type {Scene} */ scene) => String([graphOf(scene)?.id, ...gridsOf(scene).map(({ id }) => id)]);
    const isOpening = before.position === 0 || idsOf(before) !== idsOf(moment.after);
    const asked = isOpening
      ? undefined
      : ASKERS.reduce((found, ask) => found ?? ask(moment), /** @type {Asked | undefined} */ (undefined));
    const branches = !isOpening && previous?.events.some(({ type }) => type === "compare");
    const question = asked ?? (lines && branches ? aboutLine(moment, lines) : undefined);
    if (question) yield { ...question, before, after: moment.after };
    [previous, before] = [step, moment.after];
  }
}

/**
 * @param {Trace} trace One of its own, since it runs ahead of the picture.
 * @returns {(position: number) => Question | undefined} The first question at or after a position.
 */
export function examiner(trace) {
  let isRich = false;
  for (const { kind } of questionsFrom(trace, 0)) {
    isRich = kind !== FIND && kind !== DECISION;
    if (isRich) break;
  }
  // Some lines, such as the head of a loop, have no step of their own, so the question lists those that do.
  const lit = new Set();
  trace.seek(0);
  for (const { line } of isRich ? [] : trace) if (lit.add(line) && trace.position > FARTHEST) break;
  const lines = isRich ? undefined : [...lit].sort((a, b) => a - b);
  return (position) => questionsFrom(trace, position, lines).next().value;
}

/**
 * @param {Question} question
 * @param {string} typed
 * @returns {Answer | undefined} The right answer that was meant, if any.
 */
export function judge({ answers, unordered }, typed) {
  /** @param {string} text */
  function normal(text) {
    const words = text
      .replaceAll("−", "-")
      .replace(/inf(inity)?/i, "∞")
      .split(/[\s,;(){}]+|\band\b/)
      .filter(Boolean);
    const exact = words.map((word) =>
      /^[-+]?[\d.]+$/.test(word) ? String(Number(word)) : unordered ? word : word.toLowerCase(),
    );
    return (unordered ? exact.sort() : exact).join(" ");
  }
  return answers.find(({ spellings }) => spellings.some((spelling) => normal(spelling) === normal(typed)));
}
