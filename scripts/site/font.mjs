// The symbols that the course writes, cut from DejaVu. Systems' own fonts lack some, and piece others together badly.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";

export const FONT_PACKAGE = "node_modules/dejavu-fonts-ttf";
const FACES = { "seqstep sans": "DejaVuSans.ttf", "seqstep mono": "DejaVuSansMono.ttf" };

/** Signs, Greek letters, raised figures and primes. Every font has the ones below U+0100. */
const SYMBOL = /(?![\0-\xff])[\p{S}\p{No}\p{Lm}\p{Script=Greek}′]/gu;

/** Read from the source, so that a new lesson's symbols are never forgotten. */
export function symbolsInUse() {
  const sources = ["src", "www"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).flatMap((path) => (/\.(rs|js|md)$/.test(path) ? join(folder, path) : [])),
  );
  // These name symbols only to read them or to spell them in LaTeX, and every first visit would carry their glyphs.
  const shown = sources.filter((path) => !/^www[\\/](answer|export)[\\/]/.test(path));
  return [...new Set(shown.flatMap((path) => readFileSync(path, "utf8").match(SYMBOL) ?? []))].sort();
}

/** @returns {Promise<import("seqstep-built").Fonts>} */
export async function symbolFonts() {
  const symbols = symbolsInUse();
  const options = { targetFormat: "woff2", noHinting: true, keepFeatures: [], dropTables: ["MATH"] };
  const faces = [];
  for (const [family, file] of Object.entries(FACES)) {
    const subset = await subsetFont(readFileSync(join(FONT_PACKAGE, "ttf", file)), symbols.join(""), options);
    faces.push({ family, base64: subset.toString("base64") });
  }
  return { faces, unicodeRange: symbols.map((symbol) => `U+${symbol.codePointAt(0)?.toString(16)}`).join() };
}
