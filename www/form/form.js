import { fetchAsset } from "../lib/assets.js";
import { button, h, select, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { menu } from "../lib/popups.js";
import { inputsFrom } from "../state/inputs.js";
import { prefer } from "../state/preferences.js";
import { fieldControl } from "./field.js";
import { acceptDrops, openRecord } from "./files.js";
import { remarks } from "./remarks.js";

/** @import { Inputs } from "../state/inputs.js" */

/**
 * The examples, the fields that the catalog lists for the lesson, and remarks on what they hold.
 * @param {import("../player/player.js").Player} player
 * @param {{ long: { name: string, saved: boolean }[] }} address
 * @param {AbortSignal} signal
 */
export function inputForm(player, address, signal) {
  const { lesson } = player;
  /** What reading each field's file removed. @type {Record<string, string[]>} */
  const changes = {};

  /** @type {(inputs: Inputs, name: string, value: string, source: string) => Inputs} */
  const changed = ({ values, names }, name, value, source) => ({
    values: { ...values, [name]: value },
    names: { ...names, [name]: source },
  });

  /**
   * @param {string} name
   * @param {Blob | Promise<Blob>} file
   * @param {Inputs} [others] The rest of the input, if that changes too.
   */
  async function open(name, file, others) {
    try {
      const record = await openRecord(await file);
      if (!record || signal.aborted) return;
      const inputs = changed(others ?? player.inputs, name, record.sequence, record.name.slice(0, 120));
      changes[name] = record.changes;
      try {
        player.offer(inputs);
      } catch (error) {
        // Another field's fault is no reason to turn the file away.
        if (/** @type {import("seqstep").InputError} */ (error).field === name) throw error;
        player.load(inputs);
      }
    } catch (error) {
      controls.find(({ field }) => field.name === name)?.refuse(failure(error));
    }
  }

  const controls = lesson.fields.map((field) =>
    fieldControl(
      field,
      (value) => {
        const inputs = changed(player.inputs, field.name, value, "");
        for (const name of field.resets) inputs.values[name] = "";
        player.load(inputs);
      },
      (file) => open(field.name, file),
    ),
  );
  const sequences = controls.filter(({ field }) => field.kind === "sequence");
  acceptDrops((file, target) => {
    const control =
      controls.find(({ element }) => element.contains(/** @type {Node} */ (target))) ?? sequences[0] ?? controls[0];
    open(control.field.name, file);
  }, signal);

  const examples = () => [
    ...lesson.examples.map(({ title, input }) => button(title, () => player.load(inputsFrom(lesson, input), 0))),
    ...lesson.samples.map(({ title, input, field, file }) =>
      button(title, () => open(field, fetchAsset(file), inputsFrom(lesson, input))),
    ),
    button("Random", () =>
      player.load(inputsFrom(lesson, player.engine.randomInput(lesson.id, Math.random() * 2 ** 31)), 0),
    ),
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
    const blamed = controls.find(({ field }) => field.name === error?.field) ?? controls[0];
    for (const control of controls) {
      const { name, when } = control.field;
      control.show(inputs.values[name], inputs.values[name] ? "" : settled[name]);
      control.refuse(error && control === blamed ? error.message : "");
      control.element.hidden = when !== null && settled[when[0]] !== when[1] && !(error && control === blamed);
    }
    const outside = error && blamed.field.group ? `${blamed.field.group}: ${error.message}` : "";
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
    remarks(player, address, changes),
  );
}
