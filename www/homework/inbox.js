// The texts in what a lecturer drops: receipts, or a platform's zip of them.
import { bytesOfFile, textOfFile } from "../form/files.js";
import { onDemand } from "../lib/assets.js";
import { grouped } from "../lib/text.js";
import { participantOf } from "./finding.js";

/** In bytes. */
const LARGEST_RECEIPT = 2_000_000;

/** @param {string} size */
const tooLarge = (size) =>
  new Error(`It has ${size} bytes, and the limit for a receipt is ${grouped(LARGEST_RECEIPT)}.`);

/**
 * It stops as soon as there is too much, whatever size the archive states.
 * @param {import("jszip").Entry} entry
 * @returns {Promise<string>}
 */
const unzipped = (entry) =>
  new Promise((resolve, reject) => {
    const stream = entry.internalStream("string");
    let text = "";
    stream.on("data", (piece) => {
      if (text.length <= LARGEST_RECEIPT) text += piece;
      if (text.length <= LARGEST_RECEIPT) return;
      stream.pause();
      reject(tooLarge(`over ${grouped(LARGEST_RECEIPT)}`));
    });
    stream
      .on("error", reject)
      .on("end", () => resolve(text.replace(/^\ufeff/, "")))
      .resume();
  });

/**
 * What a platform's editor made of a pasted text. A parsed document runs nothing, and loads nothing.
 * @type {(name: string, text: string) => string}
 */
const plainText = (name, text) =>
  /\.html?$/i.test(name)
    ? (new DOMParser().parseFromString(text, "text/html").body.textContent ?? "").replaceAll("\u00a0", " ")
    : text;

/**
 * Every file of a zip, so that each is graded or named.
 * @param {File} file
 * @returns {Promise<{ source: string, read: () => Promise<string> }[]>}
 */
export async function entriesOf(file) {
  if ((await file.slice(0, 2).text()) !== "PK") {
    async function read() {
      // A worksheet holds whatever was handed in as online text.
      if (file.size > LARGEST_RECEIPT && !isWorksheet(file.name)) throw tooLarge(grouped(file.size));
      return plainText(file.name, await textOfFile(file));
    }
    return [{ source: file.name, read }];
  }
  const [{ default: JSZip }, bytes] = await Promise.all([onDemand(import("jszip")), bytesOfFile(file)]);
  const archive = await JSZip.loadAsync(bytes).catch(() => {
    throw new Error("This zip file is damaged, or has a password.");
  });
  // What macOS adds is nobody's work.
  const entries = Object.values(archive.files).filter(
    ({ name, dir }) => !dir && !/(^|\/)(__MACOSX\/|\._|\.DS_Store$)/.test(name),
  );
  if (!entries.length) throw new Error("This zip file is empty.");
  return entries.map((entry) => ({
    source: entry.name,
    read: async () => plainText(entry.name, await unzipped(entry)),
  }));
}

/** A student may hand in a CSV file too. @param {string} source */
export const isWorksheet = (source) => /\.csv$/i.test(source) && !participantOf(source);
