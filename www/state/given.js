import { hashOf } from "../lib/text.js";

/**
 * The input as a reader needs it, with the settings that it leaves to their defaults.
 * @param {import("seqstep").Lesson} lesson
 * @param {Record<string, string>} values
 * @param {import("seqstep").Remarks} remarks
 */
export function givenInputs(lesson, values, { settings }) {
  const settled = { ...values, ...Object.fromEntries(settings) };
  return lesson.fields
    .filter(({ name, optional, when }) => (settled[name] || !optional) && (!when || settled[when[0]] === when[1]))
    .map((field) => {
      const value = settled[field.name];
      const choice = field.kind === "choice" && field.choices.find(([known]) => known === value);
      const typeset = field.group ? value.replace(/^-/, "−") : value;
      return { field, text: choice ? choice[1] : typeset.replaceAll("\n", "; ") || "ε" };
    });
}

/**
 * The scoring and other options, in a line.
 * @param {ReturnType<typeof givenInputs>} inputs
 */
export const settingsLine = (inputs) =>
  inputs
    .filter(({ field, text }) => field.group && text !== "false")
    .map(({ field, text }) => (text === "true" ? field.label : `${field.label}: ${text}`))
    .map((setting) => (setting.length < 30 ? setting.replaceAll(" ", "\u00a0") : setting))
    .join(" · ");

/**
 * The same for the same input, whether or not its defaults are spelt out, and in either way of counting.
 * @param {{ lesson: import("seqstep").Lesson, goodValues: Record<string, string>, remarks: import("seqstep").Remarks }} player
 */
export function keyOfInput({ lesson, goodValues, remarks }) {
  const settled = { ...goodValues, ...Object.fromEntries(remarks.settings) };
  const given = lesson.fields.filter(
    ({ name, kind }) => settled[name] && !(kind === "flag" && settled[name] === "false"),
  );
  const text = JSON.stringify(given.map(({ name }) => [name, settled[name]]));
  return `${text.length}-${hashOf(text).toString(36)}`;
}
