// The scene that goes with a question: all that is needed to answer it, and nothing that answers it.
import { DECISION, graphOf, gridsOf } from "./questions.js";

/** @import { Note, Scene } from "seqstep" */
/** @import { Question } from "./questions.js" */

/** @type {(row: number, col: number, tone: import("seqstep").Tone) => Note} */
const mark = (row, col, tone) => ({ type: "mark", row, from: col, to: col + 1, tone });

/**
 * What a hint lights on one grid: the cells that the coming step reads.
 * @param {import("seqstep").Grid} coming
 * @param {Question} question
 * @returns {Note[]}
 */
function cellsToRead(coming, { kind, about, answers, keepsPicture, after }) {
  if (kind === DECISION) return [];
  const marks = coming.notes.flatMap((note) => (note.type === "mark" ? [note] : []));
  const picksCell = gridsOf(after).some(({ id, axes }) => axes[1] && id === answers[0].cell?.id);
  if (picksCell && about && coming.axes[1])
    return [
      [1, 1],
      [1, 0],
      [0, 1],
    ].map(([up, left]) => mark(about.row - up, about.col - left, "read"));
  // A find's own marks, or a slid pattern's, would be the answer itself.
  if (coming.input)
    return keepsPicture || answers[0].cell?.id === coming.id
      ? []
      : coming.notes.filter(({ type }) => type === "mark" || type === "bracket");
  // In a transition table the current cell is what is read.
  const isLookedUp = about && about.id === graphOf(after)?.id && coming.axes[1];
  const read = marks.filter(({ tone }) => tone === "read" || (isLookedUp && tone === "now"));
  return [
    ...read.map((note) => ({ ...note, tone: /** @type {const} */ ("read") })),
    ...coming.notes.filter(({ type }) => type === "heads"),
  ];
}

/**
 * @param {Question} question
 * @param {boolean} hinted
 * @returns {Scene}
 */
export function veil(question, hinted) {
  const { after, about, keepsPicture, prompt } = question;
  const scene = structuredClone(question.before);
  const graph = graphOf(scene);
  for (const grid of gridsOf(scene)) {
    const coming = gridsOf(after).find(({ id }) => id === grid.id) ?? grid;
    if (!keepsPicture) {
      // Only where the input is being read.
      grid.notes =
        coming.input && !coming.ghost && !coming.axes[1]
          ? coming.notes.filter((note) => note.type === "mark" && note.tone === "now")
          : [];
      if (grid.ghost) grid.offset = null;
      if (coming.input || about) grid.focus = coming.focus;
    }
    if (question.hidesArrows) Object.assign(grid, { arrowsHidden: true, window: { ...grid.window, flags: [] } });
    if (hinted) grid.notes.push(...cellsToRead(coming, question));
    if (about?.id === grid.id) {
      grid.notes.push(mark(about.row, about.col, "now"));
      grid.focus = [about.row, about.col];
    }
  }
  if (graph && !keepsPicture) graph.notes = about?.id === graph.id ? [mark(about.row, 0, "now")] : [];
  if (graph) graph.focus = question.rank ?? graph.focus;
  // Cards hold the working, except beside a graph that is being built, where they say what its states mean.
  const keepsCards = graph && (keepsPicture || about?.id === graph.id);
  for (const panel of scene.panels.flat())
    if (panel.type === "cards" && !keepsCards) Object.assign(panel, { heading: "", cards: [] });
  return {
    ...scene,
    line: keepsPicture ? scene.line : null,
    say: [{ text: prompt, tone: "plain", symbols: false }],
    variables: [],
    result: [],
    results: null,
    alignment: null,
  };
}

/**
 * Whether a hint has anything to light.
 * @param {Question} question
 */
export const lightsCells = (question) => gridsOf(question.after).some((grid) => cellsToRead(grid, question).length > 0);
