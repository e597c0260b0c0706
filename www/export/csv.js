import { button } from "../lib/dom.js";
import { save } from "./save.js";

/** Where a comma marks the decimals, a spreadsheet parts its columns by semicolons. */
export const usesSemicolons = (0.5).toLocaleString().includes(",");

/** @param {(string | number)[][]} rows */
export function csv(rows, withSemicolons = usesSemicolons) {
  /** @param {string | number} value */
  function cell(value) {
    const text = String(value).replace(/^−(?=[\d∞])/, "-");
    if (withSemicolons && /^-?\d+\.\d+$/.test(text)) return text.replace(".", ",");
    // A spreadsheet would run text that looks like a formula.
    // In much of Europe it also starts a new cell at a semicolon.
    const inert = /^-\d+(\.\d+)?$/.test(text) ? text : text.replace(/(^|;)(?=\s*[=+\-@]|[\t\r])/g, "$1'");
    return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  }
  // The mark tells Excel that this is UTF-8.
  return `\ufeff${rows.map((row) => row.map(cell).join(withSemicolons ? ";" : ",")).join("\r\n")}\r\n`;
}

/**
 * @param {string} name
 * @param {() => (string | number)[][]} rows
 * @param {Parameters<typeof button>[2]} [attributes]
 */
export const csvButton = (name, rows, attributes) => button("Save CSV", () => save(name, csv(rows())), attributes);
