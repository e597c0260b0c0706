// Keeps a player and the address in step, both ways.
import { counted } from "../lib/text.js";
import { showLink } from "../state/address.js";
import { carry, inputsFrom, readInputs, writeInputs } from "../state/inputs.js";
import { formatLink } from "../state/link.js";
import { preferences } from "../state/preferences.js";

/** @import { Player } from "../player/player.js" */

/**
 * @param {Player} player
 * @param {import("../state/link.js").Link} link
 * @returns {string} What was wrong with the link, if anything.
 */
export function openLink(player, { params, damaged }) {
  const { inputs, lost } = readInputs(player.lesson, params);
  const [step, base] = [params.get("step") ?? "0", params.get("base")];
  const position = step === "end" ? Infinity : /^\d+$/.test(step) ? Number(step) : undefined;
  // A link with inputs must show everyone the same, so only a bare one follows the reader's preference.
  const fromOne = base === null ? !inputs && preferences.base === 1 : base === "1";
  player.load(inputs ?? inputsFrom(player.lesson, player.lesson.examples[0].input), position ?? 0, fromOne ? 1 : 0);
  if (params.has("find")) goToResult(player, Number(params.get("find")));
  const { length } = player.trace;
  const problems = [
    damaged && "This link is damaged, perhaps cut short, so check the input.",
    ...lost.map(
      (label) => `${label} was too long for this link, and this browser does not have it. Open the file again.`,
    ),
    position === undefined && "The link's step is neither a number nor “end”, so this is the start.",
    step !== "end" &&
      (position ?? 0) > length &&
      !player.error &&
      !lost.length &&
      `This run has only ${counted(length, "step")}, so this is its end.`,
    base !== null && base !== "0" && base !== "1" && "The link's base must be 0 or 1, so this counts from 0.",
  ];
  return problems.filter(Boolean).join(" ");
}

/**
 * @param {Player} player
 * @param {number} row Of the list of results, from 0.
 */
function goToResult(player, row) {
  player.go(Infinity);
  const list = player.scene.results;
  player.go((list && player.trace.stepThatFilled({ id: list.id, row, col: 0 })) ?? undefined);
}

/**
 * Starts writing the player's state to the address.
 * @param {Player} player
 * @param {() => Record<string, string | undefined>} pageParams What the page adds, such as its view.
 */
export function keepLink(player, pageParams) {
  const example = JSON.stringify(player.inputs.values);
  let written = writeInputs(player.inputs);
  const address = {
    /** The inputs that the link cannot hold. */
    get long() {
      return written.long;
    },
    /**
     * @param {Record<string, string | number | undefined>} change
     * @param {string} id
     */
    hash: (change = {}, id = player.lesson.id) =>
      formatLink(id, {
        ...written.params,
        step: player.trace.position,
        base: player.base || undefined,
        ...pageParams(),
        ...change,
      }),
    update: () => showLink(address.hash()),
  };
  let touched = false;
  player.listen((change) => {
    if (change === "input") {
      // Defaults are written out, so that the link means the same if they ever change.
      const { settled, lesson } = player;
      const given = lesson.fields.filter(({ name, optional }) => !optional || settled[name] !== "");
      written = writeInputs({
        ...player.inputs,
        values: Object.fromEntries(given.map(({ name }) => [name, settled[name]])),
      });
      // An example that was merely opened is not carried on, so the next lesson opens on its own.
      touched ||= JSON.stringify(player.inputs.values) !== example;
      if (touched && !player.error) carry(player.inputs);
    }
    if (change === "input" || change === "step") address.update();
  });
  return address;
}

/** @typedef {ReturnType<typeof keepLink>} Address */
