// An alignment as text that makes sense away from the page.
import { givenInputs, settingsLine } from "../state/given.js";
import { inputsFrom } from "../state/inputs.js";
import { alignmentFigures, alignmentText } from "../views/alignment.js";

/** @import { Player } from "./player.js" */

const COLUMNS = 60;

/**
 * @param {Player} player
 * @param {string} label Of a row. Its field is called the same.
 */
function sourceOf({ lesson, inputs, goodValues }, label) {
  const name = lesson.fields.find((field) => field.name.toLowerCase() === label.toLowerCase())?.name;
  if (!name) return [];
  // While an input is refused, its name is not that of the sequence on show.
  const source = inputs.values[name] === goodValues[name] && inputs.names[name];
  return source ? [`${label}: ${source}`] : [];
}

/**
 * @param {Player} player
 * @param {import("seqstep").Alignment} alignment
 */
export function alignmentReport(player, alignment) {
  const { lesson, goodValues, remarks, scene } = player;
  const example = lesson.examples.find(({ input }) =>
    Object.entries(inputsFrom(lesson, input).values).every(([name, value]) => goodValues[name] === value),
  );
  const given = givenInputs(lesson, goodValues, remarks);
  const head = [
    lesson.title,
    example?.title,
    ...alignment.labels.flatMap((label) => sourceOf(player, label)),
    ...given.map((input) => settingsLine([input]).replaceAll("\u00a0", " ")),
    scene.result.map(({ text }) => text).join(""),
    ...alignmentFigures(alignment),
  ];
  return `${head.filter(Boolean).join("\n")}\n\n${alignmentText(alignment, COLUMNS)}`;
}
