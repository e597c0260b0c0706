// A deck's exercises as the sheets of a worksheet.
import { slidesOf } from "../deck/slides.js";
import { renderText } from "../document/render.js";
import { engineFor } from "../engine.js";
import { seedOf, setting } from "../homework/receipt.js";
import { isExercise } from "../homework/task.js";
import { parseLink } from "../state/link.js";
import { inputOf, ownRun, questionsApart } from "./runs.js";
import { worksheetOf } from "./sheets.js";

/**
 * @param {string[]} parts
 * @param {{ vary?: number | null, versions?: string[], draw?: string, withCode?: boolean }} options A version stands for a student's id, and
 *   `draw` gives all of them other inputs.
 * @returns {Promise<{ sheets: { exercises: HTMLElement, key: HTMLElement }[], remarks: string[] }>} One for each version.
 */
export async function deckWorksheets(parts, { vary = null, versions = [""], draw = "", withCode = false }) {
  const [[opening], slides] = [slidesOf(parts[0]), parts.flatMap(slidesOf).filter(({ href }) => isExercise(href))];
  /** @type {Set<string>} */
  const remarks = new Set();
  const byExercise = await Promise.all(
    slides.map(async ({ title, text, href: own = "" }, at) => {
      // Unless the link says how many, one question of each kind is asked.
      const [href, taken] = [`${own}&questions=each`, new Set()];
      const engine = await engineFor(parseLink(href).id);
      return versions.map((version) =>
        setting(at, title, () => {
          const variation = { level: vary ?? 0, seed: seedOf(at, version + draw, href) };
          const run = ownRun(engine, href, vary === null ? undefined : variation, taken);
          const questions = run.sheet || run.coding || run.drawn ? undefined : questionsApart(run, variation);
          if (taken.has(inputOf(run))) remarks.add(`Exercise ${at + 1} is the same in more than one version.`);
          if (questions && questions.length > 1)
            remarks.add(
              "On paper a run gets one question of each kind. Each after the first has a made-up input, so that no picture shows another's answer.",
            );
          if (questions && questions.length < run.items.length)
            remarks.add(`Exercise ${at + 1} has fewer questions than on screen, for want of inputs that raise them.`);
          taken.add(inputOf(run));
          return { title, text: () => renderText(text), run, questions };
        }),
      );
    }),
  );
  const sheets = versions.map((version, at) =>
    worksheetOf(
      byExercise.map((runs) => runs[at]),
      { title: opening?.title ?? "", version, opening: opening?.href ? [] : renderText(opening?.text ?? []), withCode },
    ),
  );
  return { sheets: await Promise.all(sheets), remarks: [...remarks] };
}
