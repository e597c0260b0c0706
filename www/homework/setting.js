// "Set as homework", on a deck's page.
import { linkOf } from "../deck/link.js";
import { engineFor } from "../engine.js";
import { Offers } from "../export/offers.js";
import { onDemand } from "../lib/assets.js";
import { fill, h, select } from "../lib/dom.js";
import { errorNotice } from "../lib/notices.js";
import { counted } from "../lib/text.js";
import { linkToCopy } from "../present/share.js";
import { noteInHistory } from "../state/address.js";
import { findLesson } from "../state/course.js";
import { formatLink } from "../state/link.js";
import { assignmentOf, CHEATS, codingStops, VARIATIONS } from "./assignment.js";
import { codeOf, tasksOf } from "./receipt.js";

const MOODLE_SETTINGS = [
  "Number of attempts: 1 attempt",
  "Disable preview mode: Yes",
  "Force completed: No",
  "Display content structure in player: Disabled, which widens the frame",
];

/**
 * @param {string} text
 * @param {string[]} parts
 */
export async function showHomework(text, parts) {
  const [offers, outcome] = [new Offers("homework"), h("div", { class: "setting" })];
  const { title, exercises } = assignmentOf(parts, null);

  /** @param {string} vary */
  async function describe(vary) {
    noteInHistory({ vary });
    const assignment = assignmentOf(parts, vary);
    const [hash, code] = [
      await linkOf(text, { view: "homework", edition: assignment.edition, vary: vary || undefined }),
      codeOf(assignment),
    ];
    try {
      const tasks = await tasksOf(engineFor, assignment, "");
      const uncoded = codingStops(assignment).find(({ id }) => !findLesson(id)?.hasCode);
      if (uncoded) throw new Error(`“${uncoded.title}” asks for a program, but its lesson has no coding exercise.`);
      const asks = tasks.map(({ items, sheet, drawn, coding }, at) =>
        h(
          "li",
          {},
          `${exercises[at].title}: ${coding ? "a program to write" : drawn ? "an automaton to draw" : sheet ? `a table to fill in, with ${counted(items.length, "answer")}` : counted(items.length, "question")}`,
        ),
      );
      const pack = async () => (await onDemand(import("./scorm-package.js"))).scormPackage(assignment, hash);
      fill(
        outcome,
        h("p", {}, `Students see the deck's title, “${title}”, its text, and these exercises:`),
        h("ul", {}, asks),
        linkToCopy("Link for students", hash),
        h("p", {}, h("a", { href: hash }, "Try it as a student"), "."),
        h("h3", {}, "Afterwards"),
        h(
          "p",
          {},
          `Students send you their receipts, which carry this assignment's code, ${code}. `,
          h("a", { href: formatLink("grade", { code }) }, "Grade receipts"),
          ".",
        ),
        h("h3", {}, "Or in a learning platform"),
        h("p", {}, "The package reports score and completion itself, and resumes. It needs no receipts."),
        h(
          "p",
          {},
          "In Moodle, choose these settings. Without the first two, a student can see the answers and start again.",
        ),
        h(
          "ul",
          {},
          MOODLE_SETTINGS.map((setting) => h("li", {}, setting)),
        ),
        h("div", {}, offers.file("SCORM 1.2 package", "-scorm.zip", pack)),
      );
    } catch (error) {
      fill(outcome, errorNotice(error));
    }
  }
  const chosen = history.state?.vary ?? "";
  await describe(chosen);
  const about =
    "If it is varied, each id gets inputs of its own, with your scoring and as many questions. A program or a drawing is the same for all. For a resit, change the title.";
  offers.show(
    "Set as homework",
    h("div", { class: "row" }, select("Inputs", VARIATIONS, chosen, describe)),
    h("p", { class: "muted" }, about),
    outcome,
    h("p", { class: "frame-warning" }, CHEATS),
  );
}
