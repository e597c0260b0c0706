// Slides as Beamer frames of the usual 16:9 size, with no type under 9 pt.
import { sum } from "../lib/text.js";
import { alike } from "./frames.js";
import { lengthOf, runsOfSentence, slidesFrom } from "./paragraphs.js";
import { texText } from "./tex-text.js";
import { colour, preamble, tikzPicture } from "./tikz.js";

/** @import { Paragraph, Run } from "./paragraphs.js" */

/** In TeX's points, of which a PDF's 9 are a little more than 9. */
const SMALLEST_TYPE = 9.1;
/** In points: a frame under its title, a line of the smallest type, one of its characters, and a sentence at the side. */
const [WIDTH, HEIGHT, LINE, CHARACTER, COLUMN, GAP] = [434, 224, 11, 4.5, 112, 8];
/** Points to each of the picture's units. Any fewer, and its labels would collide when set in the smallest type. */
const POINTS = 0.53;
/** Two pictures that would have to shrink further to stand side by side get a frame each. */
const LEAST_SCALE = 0.7;

/** @param {Run} run */
function runText({ text, bold, italic, code, colour: tone }) {
  const commands = [
    code && "\\texttt",
    italic && "\\textit",
    bold && "\\textbf",
    tone && `\\textcolor{${colour(tone)}}`,
  ];
  return commands.reduce(
    (/** @type {string} */ set, command) => (command ? `${command}{${set}}` : set),
    code ? texText(text).replace(/ (?= )|(?<=^| ) /g, "~") : texText(text),
  );
}

/** @param {Paragraph} paragraph */
const paragraphText = ({ runs, depth, marker = "" }) =>
  `{\\leftskip=${1.5 * depth}em\\noindent\\llap{${marker && `${texText(marker)}\\ `}}${runs.map(runText).join("")}\\par}`;

/** @type {(characters: number, width: number) => number} */
const heightOf = (characters, width) => LINE * Math.ceil((characters * CHARACTER) / width);

/** @type {(width: number, content: string[]) => string} */
const column = (width, content) =>
  `\\begin{minipage}[t]{${width}pt}\\vspace{0pt}\\raggedright\n${content.join("\\par\n")}\n\\end{minipage}`;

/**
 * Most sentences get the same room, so that the picture stands still from frame to frame.
 * @param {import("./frames.js").Picture} picture
 * @param {number} width
 */
function heightOfWords({ facts, sentence }, width) {
  const usual = (width < WIDTH ? 3 : 2) * LINE;
  const own = heightOf(sum(sentence.map(({ text }) => text.length)), width);
  return heightOf(facts.length, width) + (own && Math.max(usual, own));
}

/**
 * With its sentence below or, if only that shows all of it, beside it.
 * @param {import("./frames.js").Picture} picture
 * @param {number} width
 * @param {number} height
 * @param {number} words The height to leave for them.
 */
function pictureText({ facts, sentence, draw }, width, height, words) {
  const said = { runs: runsOfSentence(sentence), depth: 0 };
  const [factsText, saidText] = [runText({ text: facts, colour: "muted" }), paragraphText(said)];
  /** @type {(w: number, h: number) => ReturnType<typeof draw>} */
  const drawIn = (w, h) => draw({ width: Math.floor(w / POINTS), height: Math.floor(h / POINTS), smallest: 1 });
  const above = drawIn(width, height - words - 8);
  const beside = !above.isWhole && width === WIDTH && sentence.length > 0 && drawIn(width - COLUMN - GAP, height);
  const isBeside = beside !== false && (beside.isWhole || !drawIn(4 * width, height - words - 8).isWhole);
  const figure = isBeside ? beside : above;
  const set = tikzPicture(figure, POINTS, SMALLEST_TYPE);
  return {
    isWhole: figure.isWhole,
    scale: figure.scale,
    source: isBeside
      ? `${column(width - COLUMN - GAP, [set])}\\hfill${column(COLUMN, [factsText, `\\medskip${saidText}`])}`
      : column(width, [factsText, set, saidText]),
  };
}

/**
 * @param {import("./frames.js").Picture[]} pictures
 * @param {number} height
 */
function sideBySide(pictures, height) {
  const width = (WIDTH + GAP) / pictures.length - GAP;
  const words = Math.max(...pictures.map((picture) => heightOfWords(picture, width)));
  return alike(pictures).map((picture) => pictureText(picture, width, height, words));
}

/**
 * @param {import("./frames.js").Frames} frames
 * @param {import("./palette.js").Palette} palette
 * @returns {Promise<{ source: string, cut: number }>} `cut` counts the pictures that show only a part.
 */
export async function toBeamer(frames, palette) {
  const lines = [
    "% Compile with pdflatex.",
    "\\documentclass[aspectratio=169]{beamer}",
    ...preamble(palette),
    "\\setbeamertemplate{navigation symbols}{}",
    "\\setbeamersize{text margin left=10pt,text margin right=10pt}",
    "\\setbeamerfont{frametitle}{size=\\large,series=\\bfseries}",
    "\\begin{document}",
  ];
  let cut = 0;
  for await (const { title, paragraphs, pictures } of slidesFrom(frames)) {
    const height = HEIGHT - sum(paragraphs.map((one) => heightOf(lengthOf(one), WIDTH)));
    const together = sideBySide(pictures, height);
    const isCrowded = pictures.length > 1 && together.some(({ scale }) => scale < LEAST_SCALE);
    for (const drawn of isCrowded ? pictures.map((picture) => sideBySide([picture], height)) : [together]) {
      cut += drawn.filter(({ isWhole }) => !isWhole).length;
      lines.push(
        `\\begin{frame}[t]\\frametitle{\\strut ${texText(title)}}`,
        pictures.length ? `\\vspace{-12pt}\\fontsize{${SMALLEST_TYPE}}{${LINE}}\\selectfont` : "\\parskip=6pt",
        ...paragraphs.map(paragraphText),
        drawn.map(({ source }) => source).join("\\hfill"),
        "\\end{frame}",
      );
    }
  }
  return { source: [...lines, "\\end{document}\n"].join("\n"), cut };
}
