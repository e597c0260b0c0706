// A deck's Markdown: an opening, and then a stop for each `##`.
import { sectionLines } from "../document/markdown.js";
import { checkSize } from "./limits.js";

const VERSION = 1;
const MARK = /^\ufeff?<!-- seqstep deck (\d+) -->\s*/;

/**
 * @param {string} text
 * @returns {string[]} The opening, which may be empty, and then each stop.
 */
export function partsOf(text) {
  checkSize(text.replace(MARK, "").length);
  if (Number(MARK.exec(text)?.[1]) > VERSION)
    throw new Error("This deck is from a later seqstep. Update this copy of the site.");
  const source = text
    .replace(MARK, "")
    .replace(/^\ufeff/, "")
    .replace(/\r\n?/g, "\n");
  const [lines, starts] = [source.split("\n"), sectionLines(source)];
  checkSize(source.length, starts.length);
  return [0, ...starts].map((start, at) => lines.slice(start, starts[at]).join("\n").trim());
}

/** @param {string[]} parts */
export const joined = (parts) => `${parts.filter(Boolean).join("\n\n")}\n`;

/** @param {string} text */
export const asFile = (text) => `<!-- seqstep deck ${VERSION} -->\n${text}`;

/** @type {(text: string, name: string) => string} A wrong file must not become a deck. */
export function checkedFile(text, name) {
  if (!text.includes("\0") && (MARK.test(text) || /^\ufeff?##? /m.test(text))) return text;
  throw new Error(`${name} is not a deck. A deck is a Markdown file, with “## ” before each stop.`);
}
