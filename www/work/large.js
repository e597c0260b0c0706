// Values too large for a record, such as a genome. They lie in IndexedDB, and a record names them by their keys.
import { folder, recordNames, recordText } from "./records.js";

const STORE = "large";
/** Of each kind, besides those that a record names. Another tab, or an undo, may still want them. */
const MOST_SPARE = { genome: 3, reads: 1, result: 9, sitting: 2 };

/** @type {<Value>(request: IDBRequest<Value>) => Promise<Value>} */
const answerTo = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/**
 * @template Value
 * @param {string} site
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => Promise<Value>} use
 * @returns {Promise<Value | undefined>} Nothing if the storage is full or forbidden.
 */
async function withStore(site, mode, use) {
  let database;
  try {
    const opening = indexedDB.open(`seqstep@${site}`, 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE).createIndex("saved", "saved");
    database = await answerTo(opening);
    const transaction = database.transaction(STORE, mode);
    const ended = new Promise((resolve, reject) =>
      Object.assign(transaction, { oncomplete: resolve, onabort: reject }),
    );
    return (await Promise.all([use(transaction.objectStore(STORE)), ended]))[0];
  } catch {
    return undefined;
  } finally {
    database?.close();
  }
}

/** @type {(store: IDBObjectStore) => Promise<string[]>} Oldest first. */
const keysIn = async (store) => (await answerTo(store.index("saved").getAllKeys())).map(String);

/**
 * @param {string} key Its kind, a dash, and something that only this value has.
 * @param {unknown} value
 * @returns {Promise<boolean>} Whether it will survive a reload.
 */
export async function keepLarge(key, value) {
  const isKept = await withStore(folder, "readwrite", async (store) => {
    const [texts, keys] = [recordNames().map(recordText), await keysIn(store)];
    const spare = keys.filter((other) => !texts.some((text) => text?.includes(other)));
    for (const [kind, most] of Object.entries(MOST_SPARE))
      for (const old of spare.filter((other) => other.startsWith(`${kind}-`)).slice(0, -most)) store.delete(old);
    store.put({ value, saved: Date.now() }, key);
    return true;
  });
  return isKept ?? false;
}

/** @type {(key: string, site?: string) => Promise<unknown>} */
export const recallLarge = async (key, site = folder) =>
  (await withStore(site, "readonly", (store) => answerTo(store.get(key))))?.value;

export const largeKeys = async (site = folder) => (await withStore(site, "readonly", keysIn)) ?? [];
