// What one tab remembers through a reload, and no other tab can change.
import { folder } from "./records.js";

/** Serves for the visit where the storage is full or forbidden. @type {Map<string, unknown>} */
const held = new Map();

/** @param {string} name */
const keyOf = (name) => `seqstep@${folder} ${name}`;

/** @type {(name: string) => any} */
export function readInTab(name) {
  try {
    return held.get(name) ?? JSON.parse(sessionStorage.getItem(keyOf(name)) ?? "");
  } catch {
    return undefined;
  }
}

/** @type {(name: string, value: unknown) => void} No value forgets it. */
export function keepInTab(name, value) {
  held.set(name, value);
  try {
    sessionStorage.removeItem(keyOf(name));
    if (value !== undefined) sessionStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    // It is held above.
  }
}
