// The page's side of the one reader: what is typed, pasted, dropped or opened goes through the same Rust.
import { wholeEngine } from "../engine.js";

/** @import { ReadingOptions, TextReading } from "seqstep" */

/**
 * Whether the reader could change or question a text. Most typing is plain, and then it need not even be loaded.
 * @param {string} text
 */
export const needsReading = (text) => /[\s\p{Cf}\p{Cc}]|^[35]\W|[35]\W$/u.test(text);

/**
 * @param {string} text
 * @param {ReadingOptions} options
 * @returns {Promise<TextReading>}
 */
export const readText = async (text, options) => (await wholeEngine()).readText(text, options);

/** @param {string[]} changes */
export const describeChanges = (changes) => (changes.length ? `Reading it ${changes.join(", ")}.` : "");

/** A box of one line cannot hold a line break, so it shows the sign that the picture uses. */
export const forBox = (/** @type {string} */ value) => value.replace(/\r?\n|\r/g, "↵");
export const fromBox = (/** @type {string} */ shown) => shown.replaceAll("↵", "\n");

/**
 * Takes over a paste, and an insertion of several lines, which is how some phone keyboards paste.
 * @param {HTMLInputElement | HTMLTextAreaElement} box
 * @param {(text: string) => boolean} isWanted
 * @param {(text: string, around: [before: string, after: string]) => void} paste
 * @param {(file: Blob) => void} open
 */
export function acceptPastes(box, isWanted, paste, open) {
  /** @type {(event: Event, text: string) => void} */
  function take(event, text) {
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = box;
    paste(text, [fromBox(value.slice(0, selectionStart ?? 0)), fromBox(value.slice(selectionEnd ?? 0))]);
  }
  /** @type {HTMLElement} */
  const element = box;
  element.addEventListener("paste", (event) => {
    const [text, file] = [event.clipboardData?.getData("text") ?? "", event.clipboardData?.files[0]];
    if (isWanted(text)) return take(event, text);
    if (text || !file) return;
    event.preventDefault();
    open(file);
  });
  element.addEventListener("beforeinput", (event) => {
    const text = event.data ?? event.dataTransfer?.getData("text") ?? "";
    if (/[\r\n]/.test(text) && isWanted(text)) take(event, text);
  });
}
