// Lets a student call the program on an input of their own.
import { fill, h } from "../lib/dom.js";
import { grouped } from "../lib/text.js";

/** @import { Values } from "./calls.js" */

/** Longer inputs cannot be stepped through. */
const LONGEST = { sequence: 40, symbol: 40, number: 6, automaton: 500 };

/**
 * @param {import("./exercise.js").Exercise} exercise
 * @param {{ use: (values: Values) => unknown, edited: (typed: Values) => unknown }} page
 */
export function inputForm({ inputs, cases: [first] }, { use, edited }) {
  const plain = { autocapitalize: "off", autocomplete: "off", spellcheck: "false" };
  const boxes = inputs.map(({ name, kind }) =>
    Object.assign(
      kind === "automaton" ? h("textarea", { rows: 6, ...plain }) : h("input", { type: "text", class: kind, ...plain }),
      {
        value: first[name],
      },
    ),
  );
  const alert = h("span", { class: "tone-differ", role: "alert" });
  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    const values = Object.fromEntries(inputs.map(({ name }, at) => [name, boxes[at].value.trim().normalize()]));
    const long = inputs.find(({ name, kind }) => values[name].length > LONGEST[kind]);
    const empty = inputs.find(
      ({ name, kind, choices, filled }) => (choices || filled || kind === "automaton") && !values[name],
    );
    const broken = inputs.find(({ name, kind }) => kind === "number" && !/^-?\d+$/.test(values[name]));
    fill(
      alert,
      (long &&
        `${long.name} has ${grouped(values[long.name].length)} characters, and the limit here is ${LONGEST[long.kind]}.`) ||
        (empty && `${empty.name} is empty.`) ||
        (broken && `${broken.name} must be a whole number.`),
    );
    if (!alert.firstChild) use(values);
  }
  function oninput() {
    fill(alert);
    edited(Object.fromEntries(inputs.map(({ name }, at) => [name, boxes[at].value])));
  }
  /** @type {(typed: Values) => boolean} Whether that changed anything. */
  function show(typed) {
    const others = inputs.flatMap(({ name }, at) => (name in typed && typed[name] !== boxes[at].value ? at : []));
    for (const at of others) boxes[at].value = typed[inputs[at].name];
    return others.length > 0;
  }
  const element = h(
    "form",
    { class: "row own-input", onsubmit: submit, oninput },
    inputs.map(({ name }, at) => h("label", {}, name, boxes[at])),
    h("button", { onclick: submit }, "Try this input"),
    alert,
  );
  return { element, show };
}
