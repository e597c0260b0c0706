// How text and files get into a lesson's fields, and what there is to say about how each was read.
import { wholeEngine } from "../engine.js";
import { onDemand } from "../lib/assets.js";
import { failure } from "../lib/failure.js";
import { chooseRecords, recordsOfFile, textOfFile, withoutEmpty } from "./files.js";
import { needsReading, readText } from "./reading.js";

/** @import { Field, SequenceRecord } from "seqstep" */
/** @import { Child } from "../lib/dom.js" */
/** @import { Inputs } from "../state/inputs.js" */

/**
 * @typedef {object} Story How a field came to hold `value`. It is told only while the field does.
 * @property {string} value
 * @property {string[]} changes
 * @property {string} [doubt]
 * @property {[label: string, value: string] | null} [offer]
 * @property {string} [typed] What the box goes on showing, so that typing is not disturbed.
 * @property {boolean} [isKept] The reader has asked for the text as it stands, so typing on changes nothing either.
 */

const KEEP = "Keep it as it was";

/** @param {Blob} file A packed one is taken to have them. */
async function hasHeaders(file) {
  const start = await file.slice(0, 999).text();
  return start.startsWith("\x1f") || /^\ufeff?[>@]/m.test(start);
}

export class Entry {
  /** @type {Map<string, Story>} */
  #stories = new Map();
  /** Reading takes a moment, and only the latest counts. */
  #turn = 0;
  #player;
  #refuse;
  #signal;

  /**
   * @param {import("../player/player.js").Player} player
   * @param {(field: Field, message: Child[]) => void} refuse
   * @param {AbortSignal} signal
   */
  constructor(player, refuse, signal) {
    this.#player = player;
    this.#refuse = refuse;
    this.#signal = signal;
  }

  /** @param {Field} field */
  storyOf({ name }) {
    const story = this.#stories.get(name);
    return story?.value === this.#player.inputs.values[name] ? story : undefined;
  }

  /**
   * @param {Inputs} inputs
   * @param {Field} field
   * @param {Story} story
   * @returns {Inputs}
   */
  #with({ values, names }, { name, resets }, story, source = "") {
    this.#stories.set(name, story);
    const emptied = Object.fromEntries(resets.map((other) => [other, ""]));
    return {
      values: { ...values, ...emptied, [name]: story.value },
      names: { ...names, [name]: source.slice(0, 120) },
    };
  }

  /** @type {(field: Field, story: Story) => void} */
  #set = (field, story) => this.#player.load(this.#with(this.#player.inputs, field, story));

  /**
   * @template Value
   * @param {Field} field
   * @param {Promise<Value>} reading
   * @param {(value: Value) => unknown} use
   */
  async #after(field, reading, use) {
    const turn = ++this.#turn;
    try {
      const value = await reading;
      if (turn === this.#turn && !this.#signal.aborted) await use(value);
    } catch (error) {
      this.#refuse(field, failure(error));
    }
  }

  /** @type {(field: Field, value: string) => void} */
  accept = (field, value) => this.#set(field, { value, changes: [], isKept: true });

  /**
   * @param {Field} field
   * @param {string} typed
   */
  type(field, typed) {
    const isKept = this.storyOf(field)?.isKept && needsReading(typed);
    this.#set(field, { value: typed, changes: [], isKept });
    if (!field.holdsSequence || field.kind === "list" || isKept || !needsReading(typed)) return;
    this.#after(field, readText(typed, field), ({ records: [record], doubt, offer }) => {
      if (this.#player.inputs.values[field.name] !== typed) return;
      if (record) this.#set(field, { value: record.sequence, changes: record.changes, offer: [KEEP, typed], typed });
      else if (doubt) this.#set(field, { value: typed, changes: [], doubt, offer });
    });
  }

  /**
   * @param {Field} field
   * @param {string} text
   * @param {[before: string, after: string]} around
   */
  paste(field, text, [before, after]) {
    const asItWas = before + text + after;
    // If the reader cannot be loaded, the text must not be lost.
    const reading = readText(text, field).catch((error) => {
      this.accept(field, asItWas);
      throw error;
    });
    this.#after(field, reading, ({ records, doubt, offer }) => {
      const [record] = records;
      // A file takes the place of all that the box held.
      if (records.length > 1 || record?.name) return this.#take(field, records, this.#player.inputs);
      if (record)
        return this.#set(field, {
          value: before + record.sequence + after,
          changes: record.changes,
          offer: [KEEP, asItWas],
        });
      this.#set(field, { value: asItWas, changes: [], doubt, offer: offer && [offer[0], before + offer[1] + after] });
    });
  }

  /**
   * @param {Field} field
   * @param {Blob | Promise<Blob>} given
   * @param {Inputs} [others] The rest of the input, if that changes too.
   */
  async open(field, given, others) {
    await this.#after(field, Promise.resolve(given), async (file) => {
      if (field.holdsAutomaton) return this.#takeAutomaton(field, await textOfFile(file));
      // A list without headers has one entry a line.
      const isText = !field.holdsSequence || (field.kind === "list" && !(await hasHeaders(file)));
      if (isText) return this.accept(field, await textOfFile(file));
      const records = await recordsOfFile(file, async (bytes) => (await wholeEngine()).readSequences(bytes, field));
      await this.#take(field, records, others ?? this.#player.inputs);
    });
  }

  /**
   * @param {Field} field
   * @param {string} text Its own form, or a JFLAP file.
   */
  async #takeAutomaton(field, text) {
    /** @type {Story} */
    let story = { value: text, changes: [] };
    if (/^\s*</.test(text)) {
      const [{ readJflap }, { textOf }] = await onDemand(
        Promise.all([import("../draw/jflap.js"), import("../draw/drawing.js")]),
      );
      const { drawing, changes } = readJflap(text);
      story = { value: textOf(drawing), changes };
    }
    const { values, names } = this.#with(this.#player.inputs, field, story);
    this.#player.load({ values: { ...values, ...Object.fromEntries(field.when ? [field.when] : []) }, names });
  }

  /**
   * @param {Field} field
   * @param {SequenceRecord[]} records
   * @param {Inputs} inputs
   */
  async #take(field, records, inputs) {
    if (field.kind === "list") {
      const kept = withoutEmpty(records);
      const changes = [`took ${kept.length} of its records, without their headers`];
      return this.#set(field, { value: kept.map(({ sequence }) => sequence).join("\n"), changes });
    }
    const alike = this.#player.lesson.fields.filter(({ holdsSequence, kind }) => holdsSequence && kind === field.kind);
    const fields = alike.slice(alike.indexOf(field));
    const chosen = await chooseRecords(
      records,
      fields.map(({ label }) => label),
    );
    if (!chosen.length || this.#signal.aborted) return;
    const filled = chosen.reduce(
      (soFar, { name, sequence, changes }, at) => this.#with(soFar, fields[at], { value: sequence, changes }, name),
      inputs,
    );
    try {
      this.#player.offer(filled);
    } catch (error) {
      // Another field's fault is no reason to turn the file away.
      if (/** @type {import("seqstep").InputError} */ (error).field === field.name) throw error;
      this.#player.load(filled);
    }
  }
}
