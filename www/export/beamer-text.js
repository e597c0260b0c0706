// Paragraphs and tables as LaTeX.
import { CELL_MARGINS, DEEPEST, LINE, LONGEST_WORD } from "./paging.js";
import { texText } from "./tex-text.js";
import { colour } from "./tikz.js";

/** @import { Paragraph, Run } from "./paragraphs.js" */

export const MACROS = [
  "\\usepackage{array,booktabs}",
  // Or a space after a colon would be doubled, and put a program's columns out of line.
  "\\frenchspacing",
  "\\newcommand{\\struck}[1]{\\mbox{\\sbox0{#1}\\rlap{\\rule[0.5ex]{\\wd0}{0.5pt}}\\usebox0}}",
];

const TAB_STOP = 4;
const LONG_WORD = new RegExp(`(\\S{${LONGEST_WORD + 1},})`, "u");
/** @type {Record<string, string>} */
const ALIGNS = { left: "\\raggedright", center: "\\centering", right: "\\raggedleft" };

/** @param {string} line */
const untabbed = (line) =>
  line.split("\t").reduce((done, next) => done + " ".repeat(TAB_STOP - (done.length % TAB_STOP)) + next);

/** @param {string} text TeX would let a long sequence run off the slide. */
const breakable = (text) =>
  text
    .split(LONG_WORD)
    .map((piece, at) =>
      at % 2 ? (piece.match(/.\p{M}*/gsu) ?? []).map(texText).join("\\penalty100{}") : texText(piece),
    )
    .join("");

/** @param {Run} run */
export function runText({ text, bold, italic, struck, code, colour: tone }) {
  const commands = [
    code && "\\texttt",
    italic && "\\textit",
    bold && "\\textbf",
    tone && `\\textcolor{${colour(tone)}}`,
  ];
  const words = code ? breakable(untabbed(text)).replace(/ (?= )|(?<=^| ) /g, "~") : breakable(text);
  return commands.reduce(
    (/** @type {string} */ set, command) => (command ? `${command}{${set}}` : set),
    struck ? words.replace(/[^ ]+/g, "\\struck{$&}") : words,
  );
}

/** @param {Run[]} runs */
const runsText = (runs) => runs.map(runText).join("");

/** @param {Paragraph} paragraph */
export function paragraphText({ runs, depth, marker, isTight }) {
  const label = marker === undefined ? "" : `${texText(marker === "•" ? marker : `${marker}.`)}\\ `;
  const layout = `${isTight ? "\\parskip=0pt" : ""}\\leftskip=${2 * Math.min(depth, DEEPEST)}em`;
  return `{${layout}\\noindent\\llap{${label}}${runsText(runs)}\\par}`;
}

/**
 * @param {import("./paging.js").SizedTable} table
 * @param {number} lineWidth In points.
 */
export function tableText({ rows, aligns, widths }, lineWidth) {
  const points = (/** @type {number} */ characters) => `${((characters * lineWidth) / LINE - 0.05).toFixed(1)}pt`;
  const columns = widths.map((width, col) => `>{${ALIGNS[aligns[col]]}}p{${points(width - CELL_MARGINS)}}`);
  const [head, ...body] = rows.map((cells) => `${cells.map(runsText).join(" & ")}\\tabularnewline`);
  return [
    `{\\tabcolsep=${points(CELL_MARGINS / 2)}\\renewcommand{\\arraystretch}{1.15}\\noindent`,
    `\\begin{tabular}{${columns.join("")}}\\toprule`,
    `${head}\\midrule`,
    ...body,
    "\\bottomrule\\end{tabular}\\par}",
  ].join("\n");
}
