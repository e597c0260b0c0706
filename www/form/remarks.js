import { button, fill, h } from "../lib/dom.js";
import { counted, inked } from "../lib/text.js";
import { coloured } from "../player/narration.js";
import { writeInputs } from "../state/inputs.js";
import { formatLink } from "../state/link.js";
import { ambiguityHint, spellingHint } from "./hints.js";
import { describeChanges } from "./reading.js";
import { rewriteRemark } from "./rewrite.js";

/**
 * What there is to say about the input: where it came from, whether a link can hold it, and fixes to offer.
 * @param {import("../player/player.js").Player} player
 * @param {{ long: { name: string, saved: boolean }[] }} address
 * @param {import("./entry.js").Entry} entry
 */
export function remarks(player, address, entry) {
  const element = h("div", { class: "remarks", "aria-live": "polite" });

  /** @param {import("seqstep").Field} field */
  function remarkOn(field) {
    const { name, label } = field;
    const { changes = [], doubt, offer } = entry.storyOf(field) ?? {};
    const source = player.inputs.names[name];
    const long = address.long.find((one) => one.name === name);
    const words = [
      source && `${counted(player.inputs.values[name].length, "symbol")}.`,
      describeChanges(changes),
      doubt,
      long?.saved && "Too long for a link, so it is kept in this browser only.",
      long && !long.saved && "Too long for a link or for this browser's storage, so a reload will lose it.",
    ].filter(Boolean);
    const parts = [`${label}: `, source && h("bdi", {}, source), source && ", ", words.join(" ")];
    const other = offer && [" ", button(offer[0], () => entry.accept(field, offer[1]))];
    return words.length > 0 && h("p", { class: offer || doubt ? "hint" : undefined }, parts, other);
  }

  /** @param {Record<string, string>} values */
  const apply =
    ({ step, ...values }) =>
    () =>
      player.change(values, step === "end" ? Infinity : undefined);

  /** @type {(id: string, values: Record<string, string>) => () => void} */
  const open = (id, values) => () =>
    location.assign(formatLink(id, { ...writeInputs({ values, names: {} }).params, base: player.base || undefined }));

  player.listen((change) => {
    if (change !== "input") return;
    const hint = spellingHint(player.lesson.fields, player.inputs.values);
    const ambiguity = ambiguityHint(player.lesson.fields, player.inputs.values);
    const advice = (player.error ? [] : player.remarks.advice).map(({ say, offers }) => {
      const buttons = offers.flatMap(({ label, tone, input, lesson }) => {
        const values = Object.fromEntries(input);
        return [" ", button(inked(label), lesson ? open(lesson, values) : apply(values), { class: `tone-${tone}` })];
      });
      return h("p", { class: "hint" }, coloured(say), buttons);
    });
    fill(
      element,
      player.lesson.fields.map(remarkOn),
      rewriteRemark(player, entry),
      advice,
      hint && h("p", { class: "hint" }, hint.message, " ", button(hint.action, apply(hint.values))),
      ambiguity && h("p", { class: "hint" }, ambiguity, " ", h("a", { href: "#/lab" }, "The lab reads IUPAC codes.")),
    );
  });
  return element;
}
