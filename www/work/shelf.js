// The one store of a reader's work. Each kind of work has a shelf, and each piece lies under what it belongs to.
import { showBanner } from "../lib/banner.js";
import { h } from "../lib/dom.js";
import { nameOfKey, recordNames, recordText, removeRecord, writeRecord } from "./records.js";

export const SET_ASIDE = "damaged";

export const workLink = (text = "Your work") => h("a", { href: "#/work" }, text);

/** @type {Set<string>} */
const given = new Set();

/** @type {(subject: string, words: string) => void} Once in a visit. */
function warn(subject, words) {
  if (!given.has(subject)) showBanner(subject, [`${words} `, workLink("Save your work to a file"), "."], "OK");
  given.add(subject);
}

/** @template {object} Piece */
export class Shelf {
  #kind;
  #version;
  #pieceOf;
  /** What is written in place of a later release's record, which is left as it is. @type {Map<string, string>} */
  #held = new Map();

  /**
   * @param {string} kind One lower-case word. Add it to those that kinds.js names.
   * @param {number} version Of the records that this release writes.
   * @param {(record: any) => Piece | undefined | false} pieceOf Reads a record of that version or an earlier one. It
   *   throws, or gives nothing, if the record is damaged.
   */
  constructor(kind, version, pieceOf) {
    this.#kind = kind;
    this.#version = version;
    this.#pieceOf = pieceOf;
  }

  /** @param {string} owner */
  #nameOf = (owner) => (owner ? `${this.#kind}.${owner}` : this.#kind);

  /** @param {string | undefined} name */
  #ownerOf = (name) =>
    name === this.#kind || name?.startsWith(`${this.#kind}.`) ? name.slice(this.#kind.length + 1) : undefined;

  /** @param {string} name */
  #isOfLaterRelease = (name) => Number(/^\{"version":(\d+)/.exec(recordText(name) ?? "")?.[1]) > this.#version;

  /**
   * Read afresh each time, since another tab may have changed it. A damaged record is set aside.
   * @returns {Piece | undefined}
   */
  read(owner = "") {
    const name = this.#nameOf(owner);
    const text = this.#isOfLaterRelease(name) ? this.#held.get(name) : recordText(name);
    if (!text) return undefined;
    try {
      const { saved: _, ...record } = JSON.parse(text);
      const piece = this.#pieceOf(record);
      if (piece) return piece;
    } catch {
      // It is set aside below.
    }
    this.setAside(owner);
    return undefined;
  }

  /** For a piece that cannot be used. The reader is told, and it still goes into their file. */
  setAside(owner = "") {
    const name = this.#nameOf(owner);
    writeRecord(`${SET_ASIDE}.${name}`, recordText(name) ?? "");
    removeRecord(name);
    warn("damaged", "Some saved work was damaged, and could not be opened. It has been set aside, not deleted.");
  }

  /**
   * @param {string} owner
   * @param {Piece} piece
   * @param {{ isQuiet?: boolean }} options For a caller that has a better place than a banner to say that it failed.
   * @returns {boolean} Whether it will survive a reload.
   */
  write(owner, piece, { isQuiet = false } = {}) {
    const name = this.#nameOf(owner);
    // The version comes first, so that any release can find it.
    const text = JSON.stringify(Object.assign({ version: 0 }, piece, { version: this.#version, saved: Date.now() }));
    if (this.#isOfLaterRelease(name)) this.#held.set(name, text);
    else if (writeRecord(name, text)) return true;
    if (!isQuiet) warn("storage", "This browser will not keep your work after this visit.");
    return false;
  }

  /** @returns {() => void} Puts it back. */
  remove(owner = "") {
    const name = this.#nameOf(owner);
    const text = recordText(name);
    removeRecord(name);
    return () => void (text && writeRecord(name, text));
  }

  owners = () => recordNames().flatMap((name) => this.#ownerOf(name) ?? []);

  /**
   * Tells of each piece that another tab writes or removes.
   * @param {(owner: string) => unknown} listener
   * @param {AbortSignal} signal
   */
  watch(listener, signal) {
    /** @param {StorageEvent} event */
    const changed = ({ key }) => {
      const owner = this.#ownerOf(nameOfKey(key ?? ""));
      if (owner !== undefined) listener(owner);
    };
    addEventListener("storage", changed, { signal });
  }
}
