import { chooseRecords, fileButton, recordsOfFile } from "../form/files.js";
import { acceptPastes, describeChanges } from "../form/reading.js";
import { button, fill, h, showAlert } from "../lib/dom.js";
import { errorLine } from "../lib/notices.js";
import { counted, grouped } from "../lib/text.js";
import { keepLarge, recallLarge } from "../work/large.js";
import { undoLine } from "../work/undo.js";
import { keyOfGenome } from "./memory.js";
import { LabWorker } from "./worker-client.js";

/** @import { SequenceRecord } from "seqstep" */

const LONGEST = 50_000_000;

/**
 * A place for one genome: opened, dropped or pasted, read in the worker, and kept for the next visit.
 * @param {object} slot
 * @param {string} slot.label
 * @param {string} slot.empty What it says while it has none.
 * @param {import("./memory.js").LabMemory} slot.memory
 * @param {() => Promise<Blob>} [slot.example] What it holds until the reader opens another. With none, it may be empty.
 * @param {(record: SequenceRecord | undefined) => void} changed
 * @param {AbortSignal} signal
 */
export function genomeSlot({ label, empty, memory, example }, changed, signal) {
  const [worker, setting] = [new LabWorker(signal), label.toLowerCase()];
  const about = h("p", { "aria-live": "polite" }, empty);
  const [keeping, undoing, alert] = [h("p", { class: "muted", role: "status" }), h("p"), errorLine()];
  /** The genome in it, if that is the reader's. @type {SequenceRecord | undefined} */
  let own;
  let isChosen = false;

  /** @type {(record: SequenceRecord | undefined, isOwn: boolean) => void} */
  function show(record, isOwn) {
    const words = record && `, ${counted(record.sequence.length, "symbol")}. ${describeChanges(record.changes)}`;
    fill(about, record ? [h("bdi", {}, record.name.slice(0, 160)), words] : empty);
    own = isOwn ? record : undefined;
    [remove.hidden, alert.hidden, keeping.textContent] = [!own, true, ""];
    changed(record);
  }

  /** @type {(record: SequenceRecord | undefined, isOwn: boolean) => Promise<void>} */
  async function take(record, isOwn) {
    const [before, key] = [own, keyOfGenome(record)];
    // Noted first, so that a reload in the middle of keeping it knows what is missing.
    memory.set(
      setting,
      record && isOwn ? { key, name: record.name.slice(0, 160), changes: record.changes } : undefined,
    );
    show(record, isOwn);
    const done = before && `“${before.name.slice(0, 60)}” was ${record ? "replaced" : "removed"}.`;
    fill(undoing, done && undoLine(done, () => take(before, true)));
    if (!record || !isOwn) return;
    const isKept = (await keepLarge(key, record.sequence)) && memory.isSaved;
    if (own !== record) return;
    if (isKept) keeping.textContent = "It is kept for your next visit.";
    else showAlert(alert, "This browser will not keep this genome, so after a reload you must open it again.");
  }

  /** @param {Blob | Promise<Blob>} file */
  function open(file, isOwn = true) {
    isChosen = true;
    return worker.run({}, async (ask, progress) => {
      progress("Reading…");
      const [record] = await chooseRecords(await recordsOfFile(await file, (bytes) => ask("read", { bytes })));
      const length = record?.sequence.length ?? 0;
      if (length > LONGEST)
        throw new Error(`The sequence has ${grouped(length)} symbols; the limit is ${grouped(LONGEST)}.`);
      if (record) take({ ...record, name: record.name || "Pasted sequence" }, isOwn);
    });
  }
  const giveUpOwn = () => (example ? open(example(), false) : take(undefined, false));

  /** Brings back the genome of the last visit. If that is gone it says so, and puts no other in its place. */
  async function restore() {
    const kept = memory.get(setting);
    const [name, sequence] = [String(kept?.name), kept && (await recallLarge(String(kept.key)))];
    if (isChosen) return;
    if (!kept) return void (example && giveUpOwn());
    if (typeof sequence === "string") return show({ name, sequence, changes: [kept.changes ?? []].flat() }, true);
    showAlert(alert, "This browser has not kept your genome, “", h("bdi", {}, name), "”. Open its file again.");
    remove.hidden = false;
  }

  const remove = button(example ? "Use the example" : "Remove", giveUpOwn, { class: "quiet", hidden: true });
  const paste = h("input", {
    type: "text",
    "aria-label": `Paste ${label.toLowerCase()}`,
    placeholder: "or paste here",
  });
  acceptPastes(
    paste,
    (text) => /[\r\n]/.test(text) || text.length >= 200,
    (text) => open(new Blob([text])),
    open,
  );
  paste.addEventListener("change", () => paste.value && open(new Blob([paste.value])));
  const row = h("div", { class: "row" }, h("b", {}, label), fileButton(`Open file for ${label}`, open), paste, remove);
  return { open, restore, element: h("div", { class: "slot" }, row, about, keeping, undoing, alert, worker.element) };
}
