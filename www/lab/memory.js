// What the lab remembers through a reload. Each tab has its own, and a new one starts from the last that was changed.
import { hashOf } from "../lib/text.js";
import { noteInHistory } from "../state/address.js";
import { Shelf } from "../work/shelf.js";
import { keepInTab, readInTab } from "../work/tab.js";

/** @import { SequenceRecord } from "seqstep" */

/** Also the name of its record. The page of work makes a tab forget what it has under a record's name. */
const KIND = "lab";

/** @type {Shelf<{ settings: Record<string, any> }>} */
const shelf = new Shelf(KIND, 1, ({ settings }) => settings?.constructor === Object && { settings });

/** @type {WeakMap<SequenceRecord, string>} */
const keys = new WeakMap();

/** @param {SequenceRecord | undefined} record The same for the same sequence. */
export function keyOfGenome(record) {
  if (record && !keys.has(record))
    keys.set(record, `genome-${record.sequence.length}-${hashOf(record.sequence).toString(36)}`);
  return (record && keys.get(record)) ?? "";
}

export class LabMemory {
  /** @type {Record<string, any>} */
  #settings = readInTab(KIND) ?? { ...history.state?.lab, ...shelf.read()?.settings };

  /** Whether the last change will survive a reload. */
  isSaved = true;

  constructor() {
    keepInTab(KIND, this.#settings);
  }

  /** Work from a file has taken its place. */
  get isReplaced() {
    return readInTab(KIND) === undefined;
  }

  /** @param {string} name */
  get(name) {
    return this.#settings[name];
  }

  /** @type {(name: string, value: unknown) => void} */
  set(name, value) {
    if (JSON.stringify(value) === JSON.stringify(this.#settings[name])) return;
    this.#settings = { ...this.#settings, [name]: value };
    if (this.isReplaced) return;
    keepInTab(KIND, this.#settings);
    this.isSaved = shelf.write("", { settings: this.#settings }, { isQuiet: true });
    // A browser that stores nothing still has this, and so can say after a reload which genome is gone.
    if (!this.isSaved && location.hash.startsWith("#/lab")) noteInHistory({ lab: this.#settings });
  }

  /**
   * Gives a control its last value, and keeps each new one.
   * @template {HTMLInputElement | HTMLSelectElement} Control
   * @param {string} name
   * @param {Control} control
   */
  control(name, control) {
    const property = control.type === "checkbox" ? "checked" : "value";
    const [usual, kept] = [Reflect.get(control, property), this.get(name)];
    if (typeof kept === typeof usual) Reflect.set(control, property, kept);
    control.addEventListener("input", () => this.set(name, Reflect.get(control, property)));
    return control;
  }
}
