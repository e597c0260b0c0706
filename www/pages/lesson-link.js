// Keeps a player and the address in step, both ways.
import { showLink } from "../state/address.js";
import { carry, leaveWith, onlyInVariant } from "../state/carried.js";
import { filledSettings, withoutDefaults } from "../state/defaults.js";
import { inputsFrom, readInputs, writeInputs } from "../state/inputs.js";
import { formatLink } from "../state/link.js";
import { placeIn } from "../state/place.js";
import { preferences } from "../state/preferences.js";
import { onlyPanels, panelNames } from "../views/panels.js";

/** @import { Player } from "../player/player.js" */

/**
 * @param {Player} player
 * @param {import("../state/link.js").Link} link
 * @returns {string} What was wrong with the link, if anything.
 */
export function openLink(player, { params, damaged }) {
  const { inputs, lost } = readInputs(player.lesson, params);
  const base = params.get("base");
  // A link with inputs must show everyone the same, so only a bare one follows the reader's preference.
  const fromOne = base === null ? !inputs && preferences.base === 1 : base === "1";
  /** @type {string[]} */
  let misplaced = [];
  /** @param {import("seqstep").Trace} trace */
  function start(trace) {
    const { from, problems } = placeIn(trace, params);
    if (!lost.length) misplaced = problems;
    return from;
  }
  player.panelNames = panelNames(params);
  const typed = params.get("typed")?.split(",") ?? [];
  const given = inputs ? withoutDefaults(player, inputs.values, typed) : player.lesson.examples[0].input;
  player.load({ ...inputsFrom(player.lesson, given), names: inputs?.names ?? {} }, start, fromOne ? 1 : 0);
  if (params.has("find")) goToResult(player, Number(params.get("find")));
  const problems = [
    damaged && "This link is damaged, perhaps cut short, so check the input.",
    ...lost.map(
      (label) => `${label} was too long for this link, and this browser does not have it. Open the file again.`,
    ),
    ...misplaced,
    params.get("show") &&
      !onlyPanels(player.scene, player.panelNames) &&
      "This step has no panel that the link's “show” names, so all are shown.",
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
  let typed = "";
  const address = {
    /** The inputs that the link cannot hold. */
    get long() {
      return written.long;
    },
    /**
     * @param {Record<string, string | number | undefined>} change
     * @param {string} id
     */
    hash(change = {}, id = player.lesson.id) {
      const params = { ...pageParams(), ...change };
      return formatLink(id, {
        ...written.params,
        ...(id !== player.lesson.id && onlyInVariant(player.lesson, written.params, id)),
        typed: typed || undefined,
        step: player.trace.position,
        at: "step" in params ? undefined : player.trace.lineRun()?.join(":"),
        base: player.base || undefined,
        show: player.panelNames.join() || undefined,
        ...params,
      });
    },
    // Later, since after a jump it takes a replay to count the runs of a line.
    update: () => showLink(() => (player.isClosed ? undefined : address.hash())),
  };
  let touched = false;
  player.listen((change) => {
    if (change === "input") {
      // Defaults are written out, so that the link means the same if they ever change.
      // Those of refused input are not known.
      const { lesson, inputs, error } = player;
      const settled = error ? inputs.values : player.settled;
      typed = filledSettings(lesson, inputs.values).join();
      const given = lesson.fields.filter(({ name, optional }) => !optional || settled[name] !== "");
      written = writeInputs({
        ...player.inputs,
        values: Object.fromEntries(given.map(({ name }) => [name, settled[name]])),
      });
      // An example that was merely opened is not carried on, so the next lesson opens on its own.
      touched ||= JSON.stringify(player.inputs.values) !== example;
      if (touched && !player.error) carry(player.inputs);
      if (touched)
        leaveWith(lesson.id, { ...written.params, ...(typed && { typed }), ...(player.base && { base: "1" }) });
    }
    if (change === "input" || change === "step") address.update();
  });
  return address;
}

/** @typedef {ReturnType<typeof keepLink>} Address */
