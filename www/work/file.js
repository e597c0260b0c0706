// The file that holds a reader's work. It touches no element and no storage.
import { grouped } from "../lib/text.js";

/**
 * @typedef {object} Work
 * @property {Record<string, string>} records Their texts, by name.
 * @property {Record<string, string>} inputs The long inputs that they name, by key.
 * @property {Record<string, string>} large The genomes that they name, by key.
 */

const VERSION = 1;
/** Room for the lab's two largest genomes, and for all that a browser keeps besides. */
const LARGEST = 128 << 20;
const MOST_PIECES = 20_000;
const START = /^\s*\{\s*"seqstep"\s*:\s*"work"/;
/** What the names in each part look like. */
const NAMES = { records: /^[\w-]{1,40}(\..{1,2000})?$/s, inputs: /^\d+-\w+$/, large: /^genome-\d+-\w+$/ };

/** @param {Work} work */
export function fileOf(work) {
  const file = new Blob([`${JSON.stringify({ seqstep: "work", version: VERSION, ...work }, null, 1)}\n`]);
  checkSize(file, "The file of your work");
  return file;
}

/** @type {(file: Blob, name: string) => void} */
function checkSize({ size }, name) {
  if (size > LARGEST)
    throw new Error(`${name} has ${grouped(size)} bytes, and the limit is ${grouped(LARGEST)} (128 MB).`);
}

/** @param {Blob} file An editor may have saved it again as UTF-16. */
async function textOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  return new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0]] ?? "utf-8", { fatal: true }).decode(bytes);
}

/** @param {string} text Of something that is not a file of work. */
function whatItIs(text) {
  if (!text.trim()) return "is empty.";
  if (/"seqstep"\s*:\s*"receipt"/.test(text)) return "is a homework receipt, which is for handing in.";
  if (/^(<!-- seqstep deck|##? )/.test(text)) return "looks like a deck. Open it on the deck's page, under File.";
  if (START.test(text)) return "is damaged, perhaps cut short. Save or copy it again.";
  if (text.includes('"records"')) return "looks like a file of work that has been edited. Open it as it was saved.";
  return "is not a file of work. Such a file is made by “Save to a file” on this page.";
}

/**
 * It throws unless all of the file is sound.
 * @param {Blob} file
 * @param {string} name
 * @returns {Promise<Work>}
 */
export async function workIn(file, name) {
  checkSize(file, name);
  const text = await textOf(file).catch(async () => {
    const isOurs = START.test(await file.slice(0, 100).text());
    throw new Error(
      `${name} ${isOurs ? "is cut short, or was saved again in another encoding than UTF-8." : whatItIs("?")}`,
    );
  });
  /** @type {any} */
  let data;
  try {
    data = JSON.parse(text);
  } catch {
    // It is named below.
  }
  if (data?.seqstep !== "work") throw new Error(`${name} ${whatItIs(text)}`);
  if (data.version > VERSION) throw new Error(`${name} is from a later seqstep. Update this copy of the site.`);
  if (data.version !== VERSION) throw new Error(`${name} is damaged: it does not state its version as a number.`);
  /** @param {keyof Work} part */
  function checked(part) {
    const entries = data[part]?.constructor === Object && Object.entries(data[part]);
    if (!entries) throw new Error(`${name} is damaged: its part “${part}” is missing.`);
    if (entries.length > MOST_PIECES)
      throw new Error(`${name} has ${grouped(entries.length)} pieces, and the limit is ${grouped(MOST_PIECES)}.`);
    const bad = entries.find(([key, value]) => !NAMES[part].test(key) || typeof value !== "string" || !value);
    if (bad) throw new Error(`${name} is damaged at “${bad[0].slice(0, 60)}”.`);
    return data[part];
  }
  return { records: checked("records"), inputs: checked("inputs"), large: checked("large") };
}
