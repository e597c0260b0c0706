import { randomInput } from "seqstep";
import { button, fill, h, messageOf, select } from "../lib/dom.js";
import { menu } from "../lib/popups.js";
import { counted } from "../lib/text.js";
import { inputsFrom } from "../state/inputs.js";
import { prefer } from "../state/preferences.js";
import { fieldControl } from "./field.js";
import { acceptDrops, describeChanges, fetchSample, openRecord } from "./files.js";
import { spellingHint } from "./hints.js";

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
      controls.find(({ field }) => field.name === name)?.refuse(messageOf(error));
    }
  }

  const controls = lesson.fields.map((field) =>
    fieldControl(
      field,
      (value) => player.load(changed(player.inputs, field.name, value, "")),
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
      button(title, () => open(field, fetchSample(file), inputsFrom(lesson, input))),
    ),
    button("Random", () => player.load(inputsFrom(lesson, randomInput(lesson.id, Math.random() * 2 ** 31)), 0)),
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

  const remarks = h("div", { class: "remarks", "aria-live": "polite" });
  /** @param {import("seqstep").Field} field */
  function remarkOn({ name, label }) {
    const source = player.inputs.names[name];
    const long = address.long.find((one) => one.name === name);
    const words = [
      source && `${counted(player.inputs.values[name].length, "symbol")}.`,
      source && describeChanges(changes[name] ?? []),
      long &&
        (long.saved
          ? "Too long for a link, so it is kept in this browser only."
          : "Too long for a link or for this browser's storage, so a reload will lose it."),
    ].filter(Boolean);
    return (
      words.length > 0 && h("p", {}, `${label}: `, source && h("bdi", {}, source), source && ", ", words.join(" "))
    );
  }

  player.listen((change) => {
    if (change !== "input") return;
    const { inputs, error } = player;
    const blamed = controls.find(({ field }) => field.name === error?.field) ?? controls[0];
    for (const control of controls) {
      control.show(inputs.values[control.field.name]);
      control.refuse(error && control === blamed ? error.message : "");
    }
    counting.value = String(player.base);
    const hint = spellingHint(lesson.fields, inputs.values);
    const fix = hint && button(hint.action, () => player.load({ ...inputs, values: hint.values }));
    fill(remarks, lesson.fields.map(remarkOn), hint && h("p", { class: "hint" }, hint.message, " ", fix));
  });
  return h(
    "section",
    { class: "inputs", "aria-label": "Input" },
    menu("Examples", examples, "examples"),
    controls.map(({ element }) => element),
    counting,
    remarks,
  );
}
