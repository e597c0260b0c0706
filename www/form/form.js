import { fetchAsset } from "../lib/assets.js";
import { button, h, select, showAlert } from "../lib/dom.js";
import { menu } from "../lib/popups.js";
import { inputsFrom } from "../state/inputs.js";
import { prefer } from "../state/preferences.js";
import { earlierInputs } from "./earlier.js";
import { Entry } from "./entry.js";
import { fieldControl } from "./field.js";
import { acceptDrops } from "./files.js";
import { remarks } from "./remarks.js";

/**
 * The examples, the fields that the catalog lists for the lesson, and remarks on what they hold.
 * @param {import("../player/player.js").Player} player
 * @param {{ long: { name: string, saved: boolean }[] }} address
 * @param {AbortSignal} signal
 * @param {() => void} [draw] Opens the drawing board.
 */
export function inputForm(player, address, signal, draw) {
  const { lesson } = player;
  const entry = new Entry(player, (field, message) => controlOf(field.name).refuse(message), signal);
  const sequences = lesson.fields.filter(({ kind }) => kind === "sequence");
  const drawn = lesson.fields.find(({ holdsAutomaton }) => holdsAutomaton);
  const withButton = sequences.length
    ? sequences
    : lesson.fields.filter((field, at) => field === drawn || (at === 0 && field.holdsSequence));
  const controls = lesson.fields.map((field) =>
    fieldControl(field, entry, withButton.includes(field), field === drawn && draw && button("Draw", draw)),
  );
  /** @type {(name: string | undefined) => ReturnType<typeof fieldControl>} */
  const controlOf = (name) => controls.find(({ field }) => field.name === name) ?? controls[0];
  acceptDrops((file, target) => {
    const under = controls.find(({ element }) => element.contains(/** @type {Node} */ (target)))?.field;
    const usual =
      (drawn && file instanceof File && /\.(jff|jflap)$/i.test(file.name) ? drawn : withButton[0]) ?? lesson.fields[0];
    entry.open(under && (under.holdsSequence || under.kind === "lines") ? under : usual, file);
  }, signal);

  const earlier = earlierInputs(player);
  const examples = () => [
    ...lesson.examples.map(({ title, input }) => button(title, () => earlier.replaceBy(inputsFrom(lesson, input)))),
    ...lesson.samples.map(({ title, input, field, file }) =>
      button(title, () => entry.open(controlOf(field).field, fetchAsset(file), inputsFrom(lesson, input))),
    ),
    button("Random", () => earlier.replaceBy(player.madeUp(1))),
    ...earlier.choices(),
  ];
  const counting = select(
    "Counting",
    [
      ["0", "Count from 0"],
      ["1", "Count from 1"],
    ],
    "0",
    (value) => {
      prefer({ base: Number(value) });
      player.load(player.inputs, player.trace.position, value === "1" ? 1 : 0);
    },
  );

  const grouped = controls.filter(({ field }) => field.group);
  const optionsForm = h(
    "form",
    { onsubmit: (/** @type {Event} */ event) => event.preventDefault() },
    grouped.map(({ element }) => element),
  );
  const optionsLabel = h("span", { class: "summary" });
  const options =
    grouped.length > 0 &&
    menu([optionsLabel, h("span", { class: "brief" }, grouped[0].field.group)], () => [optionsForm], "options");
  // The menu may be closed over the field that is at fault.
  const optionsAlert = h("p", { class: "error outside", role: "alert", hidden: true });

  player.listen((change) => {
    if (change !== "input") return;
    const { inputs, error, settled } = player;
    const blamed = controlOf(error?.field);
    /** @type {(prefix: string) => import("../lib/dom.js").Child[]} */
    const complaint = (prefix) => {
      const fix = error?.fix;
      return [`${prefix}${error?.message} `, fix && button(fix[0], () => entry.accept(blamed.field, fix[1]))];
    };
    for (const control of controls) {
      const { name, when } = control.field;
      control.show(
        entry.storyOf(control.field)?.typed ?? inputs.values[name],
        inputs.values[name] ? "" : settled[name],
      );
      control.refuse(error && control === blamed ? complaint("") : "");
      control.element.hidden = when !== null && settled[when[0]] !== when[1] && !(error && control === blamed);
    }
    const outside = error && blamed.field.group ? complaint(`${blamed.field.group}: `) : "";
    showAlert(optionsAlert, outside);
    optionsLabel.textContent = player.remarks.summary || (grouped[0]?.field.group ?? "");
    counting.value = String(player.base);
  });
  return h(
    "section",
    { class: "inputs", "aria-label": "Input" },
    menu("Examples", examples, "examples"),
    controls.filter(({ field }) => !field.group).map(({ element }) => element),
    options,
    counting,
    optionsAlert,
    earlier.offer,
    remarks(player, address, entry),
  );
}
