// Slides as a .pptx: each picture a sharp image, and every word around it real text.
import PptxGenJS from "pptxgenjs";
import { sum } from "../lib/text.js";
import { channels } from "../views/heat.js";
import { alike } from "./frames.js";
import { lengthOf, runsOfSentence, slidesFrom } from "./paragraphs.js";
import { pictureCanvas } from "./svg.js";
import { xmlText } from "./xml.js";

/** @import { Palette } from "./palette.js" */
/** @import { Paragraph } from "./paragraphs.js" */

/** In inches: PowerPoint's own wide slide. */
const [WIDTH, HEIGHT, MARGIN, TOP] = [13.333, 7.5, 0.45, 1];
const INNER = WIDTH - 2 * MARGIN;
/** The picture's units in an inch, and the image's pixels in a unit. That is 240 pixels an inch. */
const [UNITS, SHARPNESS] = [80, 3];

/** @type {(palette: Palette, name: string) => string} */
const hex = (palette, name) =>
  channels(palette(name))
    .map((value) => value.toString(16).padStart(2, "0"))
    .join("");

/**
 * @param {Paragraph[]} paragraphs
 * @param {Palette} palette
 * @returns {PptxGenJS.TextProps[]}
 */
const textOf = (paragraphs, palette) =>
  paragraphs.flatMap(({ runs, depth, marker }) =>
    [...(marker ? [{ text: `${"    ".repeat(depth - 1)}${marker}  ` }] : []), ...runs].map(
      (/** @type {import("./paragraphs.js").Run} */ { text, bold, italic, code, colour = "ink" }, at, all) => ({
        text: xmlText(text),
        options: {
          bold,
          italic,
          color: hex(palette, colour),
          ...(code && { fontFace: "Courier New" }),
          breakLine: at === all.length - 1,
        },
      }),
    ),
  );

/**
 * @param {import("./frames.js").Frames} frames
 * @param {Palette} palette
 */
export async function toPowerPoint(frames, palette) {
  const file = Object.assign(new PptxGenJS(), {
    layout: "LAYOUT_WIDE",
    author: "",
    company: "",
    subject: "",
    title: "",
  });
  const heading = { x: MARGIN, y: 0.25, w: INNER, h: TOP - 0.3, fontSize: 28, bold: true, margin: 0 };
  file.defineSlideMaster({
    title: "seqstep",
    objects: [{ placeholder: { options: { name: "title", type: "title", align: "left", ...heading }, text: "" } }],
  });
  for await (const { title, paragraphs, pictures } of slidesFrom(frames)) {
    file.title ||= xmlText(title);
    const slide = file.addSlide({ masterName: "seqstep" });
    slide.addText(xmlText(title), { placeholder: "title" });
    /** @type {(paragraphs: Paragraph[], box: PptxGenJS.TextPropsOptions) => unknown} */
    const write = (paragraphs, box) =>
      paragraphs.some(lengthOf) && slide.addText(textOf(paragraphs, palette), { margin: 0, valign: "top", ...box });
    if (!pictures.length) {
      write(paragraphs, { x: MARGIN, y: TOP, w: INNER, h: HEIGHT - TOP - MARGIN, fontSize: 22, paraSpaceAfter: 10 });
      continue;
    }
    const lines = sum(paragraphs.map((one) => Math.ceil(lengthOf(one) / 95)));
    write(paragraphs, { x: MARGIN, y: TOP, w: INNER, h: 0.35 * lines, fontSize: 20 });
    const isAlone = pictures.length === 1;
    const [y, w, below] = [TOP + 0.35 * lines, (INNER + 0.3) / pictures.length - 0.3, isAlone ? 1.4 : 1.3];
    const above = 0.05 + 0.28 * Math.max(...pictures.map(({ facts }) => Math.ceil(facts.length / (9 * w))));
    for (const [at, { facts, sentence, draw }] of alike(pictures).entries()) {
      const [x, h] = [MARGIN + at * (w + 0.3), HEIGHT - y - above - (sentence.length ? below : MARGIN)];
      const figure = draw({ width: Math.round(w * UNITS), height: Math.round(h * UNITS) });
      const data = (await pictureCanvas(figure, palette, SHARPNESS)).toDataURL();
      const altText = xmlText([figure.title, sentence.map(({ text }) => text).join("")].filter(Boolean).join(": "));
      write([{ runs: [{ text: facts, colour: "muted" }], depth: 0 }], { x, y, w, h: above, fontSize: 16 });
      slide.addImage({ data, altText, x, y: y + above, w, h });
      const box = { x, y: HEIGHT - below + 0.05, w, h: below - 0.2, fontSize: isAlone ? 22 : 18 };
      write([{ runs: runsOfSentence(sentence), depth: 0 }], box);
    }
  }
  return /** @type {Promise<Blob>} */ (file.write({ outputType: "blob" }));
}
