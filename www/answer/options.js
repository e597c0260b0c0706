// The buttons that fill an answer's box: one for each option of a choice, or for each member that a set may have.
import { button, h } from "../lib/dom.js";
import { readChoice } from "./choice.js";
import { membersOf, readSet } from "./names.js";
import { toggled } from "./tap.js";

/** With more, the picture is the better place to choose from. */
const MOST_MEMBERS = 16;

/** @typedef {{ text: string, isOn: (typed: string) => boolean, after: (typed: string) => string }} Option */

/**
 * @param {import("seqstep").Expects} expects
 * @returns {Option[]}
 */
function optionsOf(expects) {
  if (expects.type === "choice")
    return expects.options.map(({ text, spellings: [own] }) => ({
      text,
      isOn: (typed) => readChoice(typed, expects.options).values[0] === own,
      after: () => own,
    }));
  if (expects.type !== "set") return [];
  const chosen = (/** @type {string} */ typed) => readSet(typed, expects.labels).values.slice(0, 1).map(membersOf)[0];
  /** @type {Option[]} */
  const members = expects.labels.map((label) => ({
    text: label,
    isOn: (typed) => Boolean(chosen(typed)?.includes(label)),
    after: (typed) => toggled(typed, label, expects),
  }));
  return [
    ...(members.length <= MOST_MEMBERS ? members : []),
    { text: "none", isOn: (typed) => chosen(typed)?.length === 0, after: () => "none" },
  ];
}

/**
 * Changes a box as typing would.
 * @param {HTMLInputElement} box
 * @param {string} value
 */
export function typeInto(box, value) {
  box.value = value;
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

/**
 * They follow the box, whatever changes it.
 * @param {import("seqstep").Expects} expects
 * @param {HTMLInputElement} box
 * @param {{ label?: string, signal?: AbortSignal }} options
 */
export function optionButtons(expects, box, { label = "Choices", signal } = {}) {
  const options = optionsOf(expects);
  if (!options.length) return undefined;
  const buttons = options.map(({ text, after }) => button(text, () => box.readOnly || typeInto(box, after(box.value))));
  function follow() {
    for (const [at, one] of buttons.entries()) one.ariaPressed = String(options[at].isOn(box.value));
  }
  box.addEventListener("input", follow, { signal });
  follow();
  return h("div", { class: "options", role: "group", "aria-label": label }, buttons);
}
