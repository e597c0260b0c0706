// The receipts in a text, as mail or a platform's editor has left it. It touches no element.

const START = /\{\s*"seqstep"\s*:/g;
/** A string, or a brace outside one. */
const TOKEN = /"(?:[^"\\]|\\.)*"|[{}]/gs;

/**
 * Each runs to its closing brace or, if it is cut short, to the next receipt.
 * @param {string} text
 */
export function receiptsIn(text) {
  // Mail breaks a long line, and a reply quotes it.
  const whole = text.replace(/[\r\n]+(> ?)*/g, "");
  // A word processor curls every quotation mark.
  const joined = whole.includes('"seqstep"') ? whole : whole.replace(/[“”„]/g, '"');
  const starts = [...joined.matchAll(START)].map(({ index }) => index);
  return starts.map((start, at) => {
    const rest = joined.slice(start, starts[at + 1]);
    let depth = 0;
    for (const { 0: token, index } of rest.matchAll(TOKEN)) {
      depth += Number(token === "{") - Number(token === "}");
      if (depth === 0) return rest.slice(0, index + 1);
    }
    return rest;
  });
}

/**
 * A receipt's JSON with no space to break a line at, and nothing that an editor or a filter would change.
 * @param {string} json
 */
export const hardened = (json) =>
  json.replace(/[^!-~]|[<>&]/g, (symbol) => `\\u${symbol.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The number by which Moodle knows a student in one assignment, from a path in its zip. @param {string} source */
export const participantOf = (source) => /_(\d+)_assignsubmission_/.exec(source)?.[1];
