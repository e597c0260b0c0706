// The course's symbols, such as ≠ and ↖, in fonts of its own. They come as bytes, since a host's policy may allow no
// font file.
import { fonts } from "seqstep-built";
import { bytesOf } from "./assets.js";

const { faces, unicodeRange } = fonts;

export function addFonts() {
  for (const { family, base64 } of faces) document.fonts.add(new FontFace(family, bytesOf(base64), { unicodeRange }));
}

/** The same fonts as CSS, for a file that leaves the site. */
export const fontRules = () =>
  faces
    .map(
      ({ family, base64 }) =>
        `@font-face{font-family:"${family}";src:url(data:font/woff2;base64,${base64});unicode-range:${unicodeRange}}`,
    )
    .join("\n");
