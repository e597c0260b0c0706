// What has been typed into Check my table, for each input of each topic.
import { keyOfInput } from "../state/given.js";
import { Shelf } from "../work/shelf.js";

/**
 * @typedef {object} Kept
 * @property {Record<string, string>} typed By the items' names.
 * @property {boolean} [isTold] A check has given one of its answers away.
 * @property {boolean} [isCounted] Progress has counted its table.
 */

/** @type {Shelf<Kept>} */
export const sheets = new Shelf(
  "table",
  1,
  ({ typed, isTold, isCounted }) =>
    Object.values(typed).every((one) => typeof one === "string") && { typed, isTold, isCounted },
);

/** A topic's variants fill the same tables. @param {import("../player/player.js").Player} player */
export const ownerOfSheet = (player) => `${player.lesson.topicId}.${keyOfInput(player)}`;
