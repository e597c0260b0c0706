// Slides as a .pptx: each picture a sharp image, and every word around it real text.
import { clamp, sum } from "../lib/text.js";
import { channels } from "../views/heat.js";
import { alike } from "./frames.js";
import { CELL_MARGINS, heightOf, heightOfRow, INDENT, LINE, linesIn, PARAGRAPH_GAP, slidesFrom } from "./paging.js";
import { runsOfSentence } from "./paragraphs.js";
import { HEIGHT, imageLink, MARGIN, packaged, TITLE, WIDTH } from "./pptx/package.js";
import { pictureShape, tableShape, textBox, titleShape } from "./pptx/shapes.js";
import { pictureCanvas, toPng } from "./svg.js";

/** @import { Palette } from "./palette.js" */
/** @import { Paragraph } from "./paragraphs.js" */
/** @import { Page } from "./pptx/package.js" */

/** In points. */
const [TOP, BOTTOM, INNER, BETWEEN] = [72, HEIGHT - 14, WIDTH - 2 * MARGIN, 22];
/** In points: the type of a slide of text, one of its lines, and one of its characters. */
const [SIZE, LEADING, CHARACTER] = [22, 27, INNER / LINE];
/** Points to each of the picture's units, and the image's pixels in a unit. That is 240 pixels an inch. */
const [POINTS, SHARPNESS] = [0.9, 3];

/** @type {(palette: Palette) => (colour: string) => string} */
const hexIn = (palette) => (colour) =>
  channels(palette(colour))
    .map((value) => value.toString(16).padStart(2, "0"))
    .join("");

/** @type {(blocks: import("./paging.js").Block[], palette: Palette) => Page} */
function textPage(blocks, palette) {
  const type = { size: SIZE, gap: PARAGRAPH_GAP * LEADING, indent: INDENT * CHARACTER, hex: hexIn(palette) };
  /** Paragraphs that follow each other share a box. @type {(Paragraph[] | import("./paging.js").SizedTable)[]} */
  const groups = [];
  for (const block of blocks) {
    const last = groups.at(-1);
    if ("runs" in block && Array.isArray(last)) last.push(block);
    else groups.push("runs" in block ? [block] : block);
  }
  let next = TOP;
  const shapes = groups.map((group) => {
    const [x, y, h] = [MARGIN, next, LEADING * sum([group].flat().map(heightOf))];
    next += h;
    if (Array.isArray(group)) return textBox(group, { x, y, w: INNER, h }, type);
    const widths = group.widths.map((width) => width * CHARACTER);
    const heights = group.rows.map((cells) => LEADING * heightOfRow(cells, group.widths));
    return tableShape(group, { x, y, widths, heights, margin: 0.4 * CELL_MARGINS * CHARACTER }, type);
  });
  return { shapes, images: [] };
}

/** @type {(slide: import("./paging.js").Slide, palette: Palette) => Promise<Page>} */
async function figurePage({ text, pictures, below }, palette) {
  /** @type {Page} */
  const { shapes, images } = { shapes: [], images: [] };
  /** @type {(paragraphs: Paragraph[], box: import("./pptx/shapes.js").Box, size: number) => void} */
  function write(paragraphs, box, size) {
    if (paragraphs.some(({ runs }) => runs.some((run) => run.text)))
      shapes.push(textBox(paragraphs, box, { size, indent: INDENT * CHARACTER, hex: hexIn(palette) }));
  }
  const above = text.filter((block) => "runs" in block);
  const [over, under] = [above, below].map((paragraphs) => LEADING * sum(paragraphs.map(linesIn)));
  const [y, end, w] = [TOP + over, BOTTOM - under, (INNER + BETWEEN) / pictures.length - BETWEEN];
  const factsHeight = 4 + 20 * Math.max(...pictures.map(({ facts }) => Math.ceil((8 * facts.length) / w)));
  // The same room for every sentence, so that the picture stands still from slide to slide.
  const [size, sentenceHeight] = pictures.length === 1 ? [SIZE, 86] : [18, 80];
  write(above, { x: MARGIN, y: TOP, w: INNER, h: over }, 20);
  for (const [at, { facts, sentence, draw }] of alike(pictures).entries()) {
    const [x, h] = [MARGIN + at * (w + BETWEEN), end - y - factsHeight - (sentence.length ? sentenceHeight : 18)];
    const figure = draw({ width: Math.round(w / POINTS), height: Math.round(h / POINTS) });
    const description = [figure.title, sentence.map(({ text }) => text).join("")].filter(Boolean).join(": ");
    write([{ runs: [{ text: facts, colour: "muted" }], depth: 0 }], { x, y, w, h: factsHeight }, 16);
    shapes.push(pictureShape(imageLink(at), description, { x, y: y + factsHeight, w, h }));
    images.push(await toPng(await pictureCanvas(figure, palette, SHARPNESS)));
    const box = { x, y: end - sentenceHeight + 4, w, h: sentenceHeight - 4 };
    write([{ runs: runsOfSentence(sentence), depth: 0 }], box, size);
  }
  write(below, { x: MARGIN, y: end, w: INNER, h: under }, 20);
  return { shapes, images };
}

/** @param {string} title A long one is set smaller, to stay on its line or else within its box. */
function titleOf(title) {
  const size = clamp(Math.floor(INNER / (0.55 * title.length)), 20, TITLE.size);
  return titleShape(title, size < TITLE.size ? { size } : {});
}

/**
 * @param {import("./frames.js").Frames} frames
 * @param {Palette} palette
 */
export async function toPowerPoint(frames, palette) {
  /** @type {Page[]} */
  const pages = [];
  let name = "";
  for await (const slide of slidesFrom(frames)) {
    name ||= slide.title;
    const { shapes, images } = slide.pictures.length ? await figurePage(slide, palette) : textPage(slide.text, palette);
    pages.push({ shapes: slide.title ? [titleOf(slide.title), ...shapes] : shapes, images });
  }
  return packaged(name, pages, hexIn(palette));
}
