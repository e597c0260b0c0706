// Where a student is in practising one input, and how each question went at the first try.
import { keyOfInput } from "../state/given.js";
import { Shelf } from "../work/shelf.js";

/**
 * @typedef {{ step: number, kind: string, right: boolean }} Attempt
 * @typedef {object} Run
 * @property {number} position The next question after it is the open one.
 * @property {string} typed What its box holds.
 * @property {Attempt[]} attempts
 * @property {number[]} counted The steps that progress has counted, in this round or an earlier one.
 */

/** @type {Shelf<Run>} */
export const runs = new Shelf(
  "practice",
  1,
  ({ position, typed, attempts, counted }) =>
    Number.isInteger(position) &&
    typeof typed === "string" &&
    counted.every(Number.isInteger) &&
    attempts.every((/** @type {Attempt} */ { step, kind }) => Number.isInteger(step) && typeof kind === "string") && {
      position,
      typed,
      attempts,
      counted,
    },
);

/** @param {import("../player/player.js").Player} player */
export const ownerOfRun = (player) => `${player.lesson.id}.${keyOfInput(player)}`;

/** @returns {Run} */
export const newRun = () => ({ position: 0, typed: "", attempts: [], counted: [] });
