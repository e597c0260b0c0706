// Changes to many records at once, each of which can be undone. Bringing in work from elsewhere loses nothing.
import { hashOf } from "../lib/text.js";
import { adopt } from "../state/long-input.js";
import { fieldsOf, isWork, OTHER, rivalOf } from "./kinds.js";
import { keepLarge } from "./large.js";
import { recordText, removeRecord, writeRecord } from "./records.js";
import { keepInTab } from "./tab.js";

/** @param {string} text The first releases wrote no time, so theirs is the oldest. */
export const savedAt = (text) => Number(fieldsOf(text).saved) || 0;

/** @param {string} text All but the time. */
const contentOf = (text) => text.replace(/,"saved":\d+\}$/, "}");

/** @type {(name: string, text: string) => string} */
const nameAsOther = (name, text) => `${OTHER}.${hashOf(contentOf(text)).toString(36)}.${rivalOf(name)}`;

class Changes {
  /** @type {Map<string, { before?: string, after?: string }>} */
  #made = new Map();
  /** Whether all of them will survive a reload. */
  areKept = true;

  /** @type {(name: string, text: string | undefined) => boolean} No text removes the record. */
  put(name, text) {
    this.#made.set(name, { before: recordText(name), ...this.#made.get(name), after: text });
    keepInTab(name, undefined);
    if (text === undefined) removeRecord(name);
    const isKept = text === undefined || writeRecord(name, text);
    this.areKept &&= isKept;
    return isKept;
  }

  /** A piece that has been worked on since stays, and the one that it replaced stays beside it. */
  undo = () => {
    const undoing = new Changes();
    const movedOn = [...this.#made].filter(([name, { after }]) => recordText(name) !== after);
    for (const [name, { before }] of this.#made)
      if (!movedOn.some(([moved]) => moved === name)) undoing.put(name, before);
    for (const [name, { before }] of movedOn) if (before) undoing.put(nameAsOther(name, before), before);
  };
}

/**
 * Where both sides have a piece, the one that was saved later is used, and the other is kept beside it.
 * @param {import("./file.js").Work} work
 */
export async function bringIn({ records, inputs, large }) {
  const changes = new Changes();
  /** @type {Record<"added" | "newer" | "older" | "same" | "refused", string[]>} */
  const names = { added: [], newer: [], older: [], same: [], refused: [] };
  /** @type {(name: string, text: string) => keyof typeof names} */
  function take(name, text) {
    const own = recordText(name) ?? (name === rivalOf(name) ? undefined : sameRival(name, text));
    if (own && contentOf(own) === contentOf(text)) return "same";
    const isNewer = own && savedAt(text) > savedAt(own);
    // This browser's version must not go until its copy is safe.
    if (isNewer && !changes.put(nameAsOther(name, own), own)) {
      changes.put(nameAsOther(name, own), undefined);
      return "refused";
    }
    changes.put(own && !isNewer ? nameAsOther(name, text) : name, text);
    return !own ? "added" : isNewer ? "newer" : "older";
  }
  for (const [name, text] of Object.entries(records)) if (isWork(name)) names[take(name, text)].push(name);
  const kept = Object.entries(inputs).map(([key, text]) => adopt(key, text));
  for (const [key, text] of Object.entries(large)) kept.push(await keepLarge(key, text));
  return { names, isKept: changes.areKept && kept.every(Boolean), undo: changes.undo };
}

/** @type {(name: string, text: string) => string | undefined} The version in use, if it is just this other one. */
function sameRival(name, text) {
  const inUse = recordText(rivalOf(name));
  return inUse && contentOf(inUse) === contentOf(text) ? inUse : undefined;
}

/**
 * Puts another version in use, as saved now, and keeps the one that was.
 * @param {string} name
 * @returns {boolean} Whether there was room.
 */
export function swap(name) {
  const [changes, text, inUse] = [new Changes(), recordText(name), recordText(rivalOf(name))];
  if (!text) return true;
  const renewed = fieldsOf(text).version ? contentOf(text).replace(/\}$/, `,"saved":${Date.now()}}`) : text;
  const isSwapped = (!inUse || changes.put(nameAsOther(name, inUse), inUse)) && changes.put(rivalOf(name), renewed);
  if (!isSwapped) changes.undo();
  else if (!inUse || nameAsOther(name, inUse) !== name) changes.put(name, undefined);
  return isSwapped;
}

/** @type {(names: string[]) => () => void} What it returns brings them back. */
export function removeAll(names) {
  const changes = new Changes();
  for (const name of names) changes.put(name, undefined);
  return changes.undo;
}
