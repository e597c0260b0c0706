// Where a reader's work lies in the browser's storage. Each site has its own, though several may share an origin.
import { forget, store, storedKeys, storedText } from "../lib/storage.js";

/** Node, where homework is tested, has no address. */
const path = globalThis.location?.pathname ?? "/";
/** Moodle numbers a resource's folder anew each time that the lecturer edits it. */
export const folder = path.replace(/[^/]*$/, "").replace(/(\/mod_\w+\/content)\/\d+\//, "$1/");

const OWN = `seqstep@${folder} `;
/** The first releases kept work here, for all the sites of an origin. It is read until a site has its own. */
const SHARED = "seqstep.";
const SHARED_WORK = /^(practised|deck|homework\..+\..+|code\..+)$/s;
/** Hides a shared record that this site has removed, and that another site may still want. */
const REMOVED = "";

/** @param {string} name */
const sharedText = (name) => (SHARED_WORK.test(name) ? storedText(SHARED + name) : undefined);

/** @param {string} name As `KIND` or `KIND.OWNER`. */
export const recordText = (name) => (storedText(OWN + name) ?? sharedText(name)) || undefined;

/** @type {(name: string, text: string) => boolean} Whether it will survive a reload. */
export const writeRecord = (name, text) => store(OWN + name, text);

/** @param {string} name */
export function removeRecord(name) {
  if (sharedText(name) === undefined) forget(OWN + name);
  else store(OWN + name, REMOVED);
}

/** Whether a small record would survive a reload. */
export function canKeep() {
  const isKept = store(`${SHARED}trial`, " ".repeat(1000));
  forget(`${SHARED}trial`);
  return isKept;
}

/** @param {string} key The record that a key of the storage stands for, if any. */
export function nameOfKey(key) {
  if (key.startsWith(OWN)) return key.slice(OWN.length);
  const name = key.slice(SHARED.length);
  return key.startsWith(SHARED) && SHARED_WORK.test(name) ? name : undefined;
}

export const recordNames = () =>
  [...new Set(storedKeys().flatMap((key) => nameOfKey(key) ?? []))].filter((name) => recordText(name));

/**
 * What the other sites of this origin keep, by their folders. A site that has moved finds its readers' work here.
 * @returns {Map<string, Record<string, string>>}
 */
export function otherSites() {
  const sites = new Map();
  for (const key of storedKeys()) {
    const [[, site, name] = [], text] = [/^seqstep@(\S*) (.+)$/s.exec(key) ?? [], storedText(key)];
    if (site && site !== folder && text) sites.set(site, { ...sites.get(site), [name]: text });
  }
  return sites;
}
