// The last page of homework: the marks, and the receipt.
import { save } from "../export/save.js";
import { copyButton } from "../lib/clipboard.js";
import { button, h } from "../lib/dom.js";
import { counted } from "../lib/text.js";
import { hardened } from "./finding.js";
import { codeOf, plainId, scoreOf } from "./receipt.js";
import { tally } from "./task.js";

/** @import { Receipt } from "./receipt.js" */
/** @import { Task } from "./task.js" */

/** @type {(receipt: Receipt, tasks: Task[], store: import("./browser-store.js").Store) => import("../lib/dom.js").Child[]} */
export function ending(receipt, tasks, { isPlatform, uncounted }) {
  const { assignment, student, work } = receipt;
  const left = work.filter(({ isDone }) => !isDone).length;
  const lines = tasks.map((task, at) =>
    h(
      "li",
      {},
      `${assignment.exercises[at].title}: ${work[at].isDone ? tally(task, work[at]) : Object.keys(work[at].answers).length ? "begun, but not handed in" : "not done"}`,
    ),
  );
  const name = `receipt-${plainId(student.id).replace(/[^\p{L}\p{N}]+/gu, "-")}-${codeOf(assignment)}.json`;
  const text = () => `${JSON.stringify(receipt)}\n`;
  return [
    h("h2", {}, isPlatform ? "Your result" : "Your receipt"),
    h("ol", {}, lines),
    left
      ? h(
          "p",
          { class: "frame-warning" },
          `Still to do: ${counted(left, "exercise")}. What you have begun is marked as it stands.`,
        )
      : h("p", {}, h("b", {}, `Your score is ${scoreOf(tasks, work)}%.`), " Each exercise weighs the same."),
    ...(isPlatform
      ? [
          h(
            "p",
            {},
            uncounted
              ? "Nothing that you have done in this visit has been sent to the platform."
              : "The platform gets your score as you go. Unless a warning above says otherwise, you may close this page.",
          ),
        ]
      : [
          h("p", {}, "Nothing has been sent. Hand the receipt in, as your lecturer has asked."),
          h(
            "div",
            { class: "row" },
            button("Save the receipt", () => save(name, text()), { class: "primary" }),
            copyButton("Copy as text", () => hardened(JSON.stringify(receipt))),
          ),
        ]),
  ];
}
