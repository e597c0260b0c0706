// The browser's storage, which may be full or forbidden. What it will not take lasts for this visit.
import { showBanner } from "./banner.js";

/** @type {Map<string, string>} */
const unsaved = new Map();

/** @param {string} key */
export function storedText(key) {
  try {
    return unsaved.get(key) ?? localStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {string} key
 * @returns {Record<string, unknown>} Empty if it is missing or damaged.
 */
export function storedObject(key) {
  try {
    return { ...JSON.parse(storedText(key) ?? "{}") };
  } catch {
    return {};
  }
}

/**
 * Keeps a value for this visit, and leaves the storage as it is.
 * @param {string} key
 * @param {string} text
 */
export function hold(key, text) {
  unsaved.set(key, text);
}

/**
 * @param {string} key
 * @param {string} text
 * @returns {boolean} Whether it will survive a reload. If not, the caller must say so.
 */
export function store(key, text) {
  try {
    localStorage.setItem(key, text);
    unsaved.delete(key);
    return true;
  } catch {
    hold(key, text);
    return false;
  }
}

let hasWarned = false;

/**
 * For what is kept in passing, and so has no place of its own for a warning.
 * @param {string} key
 * @param {object} value
 */
export function storeOrWarn(key, value) {
  if (store(key, JSON.stringify(value)) || hasWarned) return;
  hasWarned = true;
  showBanner("storage", "This browser will not keep your settings after this visit.", "OK");
}

/** @param {string} key */
export function forget(key) {
  unsaved.delete(key);
  try {
    localStorage.removeItem(key);
  } catch {
    // Where storage is forbidden, nothing was kept.
  }
}

/** Every key that has a value, if only for this visit. */
export function storedKeys() {
  try {
    return [...new Set([...Object.keys(localStorage), ...unsaved.keys()])];
  } catch {
    return [...unsaved.keys()];
  }
}
