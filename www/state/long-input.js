// Input too long for a link is kept in this browser, and the link holds its key.
import { forget, store, storedText } from "../lib/storage.js";
import { hashOf } from "../lib/text.js";
import { recordNames, recordText } from "../work/records.js";

const PREFIX = "seqstep.input.";
const ORDER = "seqstep.inputs";
const MOST_KEPT = 8;

/** Also serves when storage is full or blocked. @type {Map<string, { key: string, saved: boolean }>} */
const recent = new Map();

/** @param {string} text */
const keyFor = (text) => `${text.length}-${hashOf(text).toString(36)}`;

const storedOrder = () => (storedText(ORDER) ?? "").split(" ").filter(Boolean);

/**
 * Those that may go, in the order in which they should. Each key pressed in a long input makes another, so first go
 * those that no piece of work names. One that a deck shows stays.
 * @param {string[]} keys Oldest first.
 */
function droppable(keys) {
  const names = recordNames();
  const namers = (/** @type {string} */ key) => names.filter((name) => recordText(name)?.includes(key));
  const spare = keys.filter((key) => !namers(key).some((name) => name.startsWith("deck")));
  return spare.sort((a, b) => Number(namers(a).length > 0) - Number(namers(b).length > 0));
}

/**
 * Makes room by dropping other inputs, and puts them back if that was not enough.
 * @param {string} key
 * @param {string} text
 */
function save(key, text) {
  let older = storedOrder().filter((known) => known !== key);
  const spare = droppable(older);
  /** @type {[string, string][]} */
  const dropped = [];
  for (;;) {
    if (spare.length < MOST_KEPT && store(PREFIX + key, text) && store(ORDER, [...older, key].join(" "))) break;
    forget(PREFIX + key);
    const oldest = spare.shift();
    if (oldest === undefined) {
      for (const [known, value] of dropped) store(PREFIX + known, value);
      return false;
    }
    const value = storedText(PREFIX + oldest);
    if (value) dropped.push([oldest, value]);
    forget(PREFIX + oldest);
    older = older.filter((known) => known !== oldest);
  }
  for (const entry of recent.values()) entry.saved &&= older.includes(entry.key);
  return true;
}

/**
 * @param {string} text
 * @returns {{ key: string, saved: boolean }} `saved` tells whether it will survive a reload.
 */
export function keep(text) {
  let entry = recent.get(text);
  if (!entry) {
    const key = keyFor(text);
    entry = { key, saved: save(key, text) };
    recent.set(text, entry);
    if (recent.size > MOST_KEPT) recent.delete([...recent.keys()][0]);
  }
  return entry;
}

/** @param {string} key */
export function recall(key) {
  for (const [text, entry] of recent) if (entry.key === key) return text;
  return storedText(PREFIX + key);
}

/** The keys of all that `recall` can give. */
export const storedInputs = () => [...new Set([...storedOrder(), ...[...recent.values()].map(({ key }) => key)])];

/**
 * Takes an input from another device, and drops none for it.
 * @type {(key: string, text: string) => boolean} Whether it will survive a reload.
 */
export function adopt(key, text) {
  if (storedOrder().includes(key)) return true;
  return [store(PREFIX + key, text), store(ORDER, [...storedOrder(), key].join(" "))].every(Boolean);
}
