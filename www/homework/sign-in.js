// The first page of homework, which asks who is there.
import { button, h, showAlert } from "../lib/dom.js";
import { errorLine } from "../lib/notices.js";
import { counted } from "../lib/text.js";
import { keptLine } from "../work/forgetting.js";
import { LONGEST_NAME, plainId } from "./receipt.js";

/** @import { Assignment, Student } from "./receipt.js" */

/**
 * @param {Assignment} assignment
 * @param {Student[]} known Those who have begun it in this browser.
 * @param {(student: Student) => unknown} start
 */
export function signIn({ exercises, vary }, known, start) {
  const [name, id] = ["name", "off"].map((autocomplete) =>
    h("input", { type: "text", maxlength: LONGEST_NAME, autocomplete }),
  );
  const alert = errorLine();
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    const missing = !name.value.trim() ? "name" : !plainId(id.value) && "student id";
    if (missing) showAlert(alert, `Type your ${missing}.`);
    else start({ id: id.value.trim(), name: name.value.trim() });
  }
  const rules = [
    `There ${exercises.length === 1 ? "is" : "are"} ${counted(exercises.length, "exercise")}, and your first answer to each question counts.`,
    exercises.some(({ href }) => /[?&]view=(code|draw)\b/.test(href)) &&
      "A program or a drawing may be tried as often as you like, until you hand it in.",
    vary !== null && "Your id decides your inputs, so type it exactly.",
    "At the end you get a receipt to hand in.",
  ];
  // Where several have worked, the computer is shared, and nobody's name is shown to the next.
  const returning =
    known.length === 1
      ? h(
          "p",
          { class: "returning" },
          "Someone has begun this homework here. Is that you? ",
          button(`Go on as ${known[0].name} (${known[0].id})`, () => start(known[0])),
          " If not, give your own name and id.",
        )
      : known.length > 1 && h("p", {}, "If you have begun it on this computer, give the same id to go on.");
  return h(
    "form",
    { class: "sign-in", onsubmit: submit },
    h("p", {}, rules.filter(Boolean).join(" ")),
    returning,
    h("label", {}, "Your name", name),
    h("label", {}, "Student id", id),
    h("button", { class: "primary", onclick: submit }, "Start"),
    alert,
    keptLine("Your work"),
  );
}

/**
 * A question that must be answered before the work opens.
 * @param {string} question
 * @param {[yes: string, no: string]} labels
 * @param {(isYes: boolean) => void} answer
 */
export const askFirst = (question, labels, answer) =>
  h(
    "div",
    { class: "sign-in" },
    h("p", {}, question),
    h(
      "div",
      { class: "row" },
      labels.map((label, at) => button(label, () => answer(at === 0))),
    ),
  );
