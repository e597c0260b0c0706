// What has been practised in this browser, by topic.
import { Shelf } from "../work/shelf.js";

/**
 * @typedef {object} Progress
 * @property {number} asked
 * @property {number} right At the first try.
 * @property {number} tables Those that were right before any cell of theirs was given away.
 * @property {boolean} isEarned Whether the topic has its tick.
 */

const [ENOUGH, SHARE] = [10, 0.8];

export const TICK_RULE = `A tick is for 4 answers in 5 right at the first try, over a whole exercise or at least ${ENOUGH} of its questions, or for filling in every box of Check my table with no mistake.`;

/**
 * @param {{ right: boolean }[]} attempts On one input.
 * @param {() => boolean} isWhole Whether those are all its questions.
 */
export const isGoodRun = (attempts, isWhole) =>
  attempts.filter(({ right }) => right).length >= SHARE * attempts.length && (attempts.length >= ENOUGH || isWhole());

/** Version 1 had no ticks of its own, so its totals decide. @type {(kept: Partial<Progress>) => Progress} */
function progressOf(kept) {
  const [asked, right, tables] = [kept.asked, kept.right, kept.tables].map((count) => Number(count) || 0);
  return {
    asked,
    right,
    tables,
    isEarned: kept.isEarned ?? (tables > 0 || (asked >= ENOUGH && right >= SHARE * asked)),
  };
}

/**
 * A record for each topic, so that a file from another device adds its own. Version 1 had one record for all.
 * @type {Shelf<Progress & { topics?: Record<string, Partial<Progress>> }>}
 */
const shelf = new Shelf("practised", 2, (record) => ({ ...progressOf(record), topics: record.topics }));

/** @param {{ topicId: string }} lesson */
export const progressIn = ({ topicId }) => progressOf(shelf.read(topicId) ?? shelf.read()?.topics?.[topicId] ?? {});

/**
 * @param {{ topicId: string }} lesson
 * @param {Partial<Progress>} more
 */
export function addProgress(lesson, { asked = 0, right = 0, tables = 0, isEarned = false }) {
  const old = progressIn(lesson);
  const now = {
    asked: old.asked + asked,
    right: old.right + right,
    tables: old.tables + tables,
    isEarned: old.isEarned || isEarned,
  };
  shelf.write(lesson.topicId, now);
}

/** @returns {() => void} Brings it back. */
export function forgetProgress() {
  const removed = shelf.owners().map((owner) => shelf.remove(owner));
  return () => {
    for (const putBack of removed) putBack();
  };
}
