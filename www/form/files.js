import { wholeEngine } from "../engine.js";
import { button, h } from "../lib/dom.js";
import { openDialog } from "../lib/popups.js";
import { counted, grouped } from "../lib/text.js";

/** @import { SequenceRecord } from "seqstep" */

const LARGEST_FILE = 64 << 20;
const LISTED = 200;

/**
 * Whether pasted text is a file's content and not symbols to take literally.
 * @param {string} text
 */
export const looksLikeFile = (text) =>
  /^\s*(>|@|LOCUS\s|ID {3}).*[\r\n]+\s*\S/m.test(text) || /^\s*(ORIGIN\s+)?\d+( [a-z]{10}){2}/i.test(text);

/**
 * @param {Blob} file
 * @param {(bytes: Uint8Array) => SequenceRecord[] | Promise<SequenceRecord[]>} read
 * @returns {Promise<SequenceRecord | undefined>} Nothing if the reader closes the chooser.
 */
export async function openRecord(file, read = async (bytes) => (await wholeEngine()).readSequences(bytes)) {
  // Checked here too, so that a huge file is not read into memory just to be refused.
  if (file.size > LARGEST_FILE)
    throw new Error(`The file has ${grouped(file.size)} bytes; the limit is ${grouped(LARGEST_FILE)} (64 MB).`);
  const records = await read(new Uint8Array(await file.arrayBuffer()));
  const record = records.length === 1 ? records[0] : await chooseRecord(records);
  return record && { ...record, name: record.name || (file instanceof File ? file.name : "Pasted sequence") };
}

/**
 * @param {SequenceRecord[]} records
 * @returns {Promise<SequenceRecord | undefined>}
 */
function chooseRecord(records) {
  return new Promise((resolve) => {
    const list = h("div", { class: "choices" });
    const more = h("p", { class: "muted" });
    /** @param {string} filter */
    function show(filter) {
      const found = records.filter(({ name }) => name.toLowerCase().includes(filter.toLowerCase()));
      const choice = (/** @type {SequenceRecord} */ record) =>
        button(
          [
            h("bdi", {}, record.name.slice(0, 120) || "No name"),
            h("span", { class: "muted" }, counted(record.sequence.length, "symbol")),
          ],
          () => {
            resolve(record);
            dialog.close();
          },
        );
      list.replaceChildren(...found.slice(0, LISTED).map(choice));
      more.textContent =
        found.length > LISTED ? `And ${grouped(found.length - LISTED)} more. Filter by name to reach them.` : "";
    }
    const filter = h("input", {
      type: "search",
      "aria-label": "Filter by name",
      placeholder: "Filter by name",
      oninput: () => show(filter.value),
    });
    show("");
    const dialog = openDialog(
      `Choose one of ${grouped(records.length)} records`,
      records.length > 10 && filter,
      list,
      more,
    );
    dialog.addEventListener("close", () => resolve(undefined));
  });
}

/**
 * A button that asks for a file.
 * @param {string} name For assistive technology; it starts with the visible words.
 * @param {(file: File) => void} open
 */
export function fileButton(name, open) {
  const picker = h("input", { type: "file", hidden: true });
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) open(picker.files[0]);
    picker.value = "";
  });
  return [button("Open file", () => picker.click(), { class: "quiet", "aria-label": name }), picker];
}

/**
 * Takes a file dropped anywhere on the page.
 * @param {(file: File, target: EventTarget | null) => void} open
 * @param {AbortSignal} signal
 */
export function acceptDrops(open, signal) {
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(), {
    signal,
  });
  addEventListener(
    "drop",
    (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file) return;
      event.preventDefault();
      open(file, event.target);
    },
    { signal },
  );
}

/** @param {string[]} changes */
export const describeChanges = (changes) => (changes.length ? `Reading it ${changes.join(", ")}.` : "");
