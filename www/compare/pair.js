import { engineFor } from "../engine.js";
import { h } from "../lib/dom.js";
import { openLink } from "../pages/lesson-link.js";
import { narration } from "../player/narration.js";
import { Playback } from "../player/playback.js";
import { Player } from "../player/player.js";
import { Stage } from "../player/stage.js";
import { markWhenStale } from "../player/stale.js";
import { facts } from "../present/facts.js";
import { findLesson, searches } from "../state/course.js";
import { stepOfWork, totalWork } from "./by-comparison.js";

/** @import { Link } from "../state/link.js" */

/**
 * The lessons that a link sets side by side. By default, the first two searches of the course.
 * @param {URLSearchParams} params
 */
export function sidesOf(params) {
  const [left, right] = [params.get("left"), params.get("right")];
  const other = (/** @type {string | null} */ than) => searches.find(({ id }) => id !== than)?.id ?? "";
  // With one given, the two stand in the order of the course.
  if (left === null && right === searches[0].id) return [right, other(right)];
  const first = left ?? other(right);
  const ids = [first, right ?? other(first)];
  const stray = ids.find((id) => !findLesson(id)?.isSearch);
  if (stray === undefined) return ids;
  throw new Error(
    `“${stray.slice(0, 60)}” is not a search. These can be compared: ${searches.map(({ id }) => id).join(", ")}.`,
  );
}

/**
 * Two searches on one input. The left one holds the input, and the right one follows it.
 * @param {Link} link
 * @param {AbortSignal} signal
 * @param {{ isFigure?: boolean }} options
 */
export async function openPair(link, signal, options = {}) {
  const ids = sidesOf(link.params);
  const engines = await Promise.all(ids.map(engineFor));
  signal.throwIfAborted();
  const players = ids.map((id, side) => new Player(engines[side], id));
  const [left, right] = players;
  const pair = new Playback({
    position: 0,
    length: 0,
    marks: [],
    phases: [],
    seek(/** @type {number} */ position) {
      this.position = position;
      for (const player of players) player.go(stepOfWork(player.trace, position));
    },
  });
  const stages = players.map((player) => new Stage(player, signal, { ...options, isHalf: !options.isFigure }));
  const sides = stages.map((stage, side) => {
    const { player } = stage;
    stage.partner = stages[1 - side];
    stage.element.ariaLabel = side ? "Second stage" : "Stage";
    // Choosing a cell would take one side to a step of its own.
    player.picker = (cell) => stage.point(cell);
    const theatre = h("div", { class: "card theatre" }, facts(player), stage.element, narration(player));
    markWhenStale(theatre, stage, players);
    return theatre;
  });
  signal.addEventListener("abort", () => {
    for (const one of [pair, ...players]) one.close();
  });

  function follow() {
    // A refused input leaves the last good one on show, which at first is the left one's example.
    if (left.error && pair.trace.length > 0) return;
    const shared = right.lesson.fields.map(({ name }) => [name, left.goodValues[name] ?? link.params.get(name) ?? ""]);
    right.load({ values: Object.fromEntries(shared), names: {} }, 0, left.base);
    // One position more, for both results.
    pair.trace.length = Math.max(...players.map(({ trace }) => totalWork(trace))) + 1;
    pair.trace.seek(0);
    pair.tell("input");
  }
  return {
    pair,
    players,
    stages,
    element: h("div", { class: "pair" }, sides),
    /** @returns {string} What was wrong with the link, if anything. */
    start() {
      left.listen((change) => change === "input" && follow());
      const own = [...link.params].filter(([name]) => !["step", "at", "to"].includes(name));
      return openLink(left, { ...link, params: new URLSearchParams(own) }) || (right.error?.message ?? "");
    },
  };
}

/**
 * A comparison's steps have no lines, so only numbers and "end" name them.
 * @param {Playback} pair
 */
export const placesOf = ({ trace: { length } }) => ({ length, stepOfRun: () => undefined });
