import { button, fill, h } from "../lib/dom.js";
import { counted, inked } from "../lib/text.js";
import { coloured } from "../player/narration.js";
import { describeChanges } from "./files.js";
import { spellingHint } from "./hints.js";

/**
 * What there is to say about the input: where it came from, whether a link can hold it, and fixes to offer.
 * @param {import("../player/player.js").Player} player
 * @param {{ long: { name: string, saved: boolean }[] }} address
 * @param {Record<string, string[]>} changes What reading each field's file removed.
 */
export function remarks(player, address, changes) {
  const element = h("div", { class: "remarks", "aria-live": "polite" });

  /** @param {import("seqstep").Field} field */
  function remarkOn({ name, label }) {
    const source = player.inputs.names[name];
    const long = address.long.find((one) => one.name === name);
    const words = [
      source && `${counted(player.inputs.values[name].length, "symbol")}.`,
      source && describeChanges(changes[name] ?? []),
      long?.saved && "Too long for a link, so it is kept in this browser only.",
      long && !long.saved && "Too long for a link or for this browser's storage, so a reload will lose it.",
    ].filter(Boolean);
    return (
      words.length > 0 && h("p", {}, `${label}: `, source && h("bdi", {}, source), source && ", ", words.join(" "))
    );
  }

  /** @param {Record<string, string>} values */
  const apply =
    ({ step, ...values }) =>
    () =>
      player.change(values, step === "end" ? Infinity : undefined);

  player.listen((change) => {
    if (change !== "input") return;
    const hint = spellingHint(player.lesson.fields, player.inputs.values);
    const advice = (player.error ? [] : player.remarks.advice).map(({ say, offers }) => {
      const buttons = offers.flatMap(({ label, tone, input }) => [
        " ",
        button(inked(label), apply(Object.fromEntries(input)), { class: `tone-${tone}` }),
      ]);
      return h("p", { class: "hint" }, coloured(say), buttons);
    });
    fill(
      element,
      player.lesson.fields.map(remarkOn),
      advice,
      hint && h("p", { class: "hint" }, hint.message, " ", button(hint.action, apply(hint.values))),
    );
  });
  return element;
}
