// Slides as Beamer frames of the usual 16:9 size, with no type under 9 pt.
import { sum } from "../lib/text.js";
import { MACROS, paragraphText, runText, tableText } from "./beamer-text.js";
import { alike } from "./frames.js";
import { linesIn, slidesFrom } from "./paging.js";
import { runsOfSentence } from "./paragraphs.js";
import { texText } from "./tex-text.js";
import { preamble, tikzPicture } from "./tikz.js";

/** In TeX's points, of which a PDF's 9 are a little more than 9. */
const SMALLEST_TYPE = 9.1;
/** In points: a frame under its title, a line of the smallest type, one of its characters, and a sentence at the side. */
const [WIDTH, HEIGHT, LINE, CHARACTER, COLUMN, GAP] = [434, 224, 11, 4.5, 112, 8];
/** In points. A picture moves up into the space under the title, and a text leaves some of it. */
const [RISE, TEXT_GAP] = [12, 7];
/** Points to each of the picture's units. Any fewer, and its labels would collide when set in the smallest type. */
const POINTS = 0.53;
/** Two pictures that would have to shrink further to stand side by side get a frame each. */
const LEAST_SCALE = 0.7;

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
    ...MACROS,
    "\\setbeamertemplate{navigation symbols}{}",
    "\\setbeamersize{text margin left=10pt,text margin right=10pt}",
    "\\setbeamerfont{frametitle}{size=\\large,series=\\bfseries}",
    "\\begin{document}",
  ];
  let cut = 0;
  /** @type {(title: string, ...content: string[]) => unknown} */
  const addFrame = (title, ...content) =>
    lines.push(`\\begin{frame}[t]\\frametitle{\\strut ${texText(title)}}`, ...content.filter(Boolean), "\\end{frame}");
  for await (const { title, text, pictures, below } of slidesFrom(frames)) {
    const set = text.map((block) => ("rows" in block ? tableText(block, WIDTH) : paragraphText(block)));
    if (!pictures.length) {
      addFrame(title, "\\vspace{-6pt}\\parskip=6pt", ...set);
      continue;
    }
    const around = [...text.filter((block) => "runs" in block), ...below];
    const gap = text.length ? TEXT_GAP : 0;
    const height = HEIGHT - gap - LINE * sum(around.map(linesIn)) - (below.length ? TEXT_GAP : 0);
    const together = sideBySide(pictures, height);
    const isCrowded = pictures.length > 1 && together.some(({ scale }) => scale < LEAST_SCALE);
    for (const drawn of isCrowded ? pictures.map((picture) => sideBySide([picture], height)) : [together]) {
      cut += drawn.filter(({ isWhole }) => !isWhole).length;
      addFrame(
        title,
        `\\vspace{${gap - RISE}pt}\\fontsize{${SMALLEST_TYPE}}{${LINE}}\\selectfont`,
        ...set,
        drawn.map(({ source }) => source).join("\\hfill"),
        below.length ? `\\par\\vspace{${TEXT_GAP}pt}` : "",
        ...below.map(paragraphText),
      );
    }
  }
  return { source: [...lines, "\\end{document}\n"].join("\n"), cut };
}
