// Any text as text that pdflatex prints, and never as markup.
import { LOOKALIKES, MATHS, MATHS_ACCENTS, NAMED, T5_SLOTS, TEXT_ACCENTS } from "./tex-glyphs.js";

/** What a document needs for the text. T5 is declared here, since its own package is not in a small TeX. */
export const TEXT_PACKAGES = [
  "\\DeclareFontEncoding{T5}{}{}\\DeclareFontSubstitution{T5}{lmr}{m}{n}",
  "\\usepackage[T1]{fontenc}",
  "\\usepackage{lmodern,textcomp,amssymb,graphicx}",
];

const SUPERSCRIPT = /[²³¹ʰ-ʸˡ-ˣᴬ-ᵡᶜ-ᶿ⁰-ⁿ]/;
const SUBSCRIPT = /[ᵢ-ᵪ₀-ₜⱼ]/;
const MARK_BELOW = /[\u0323-\u0331]/;

/** @param {string} formula */
const maths = (formula) => `\\ensuremath{{${formula}}}`;

/** @type {(base: string, marks: string[], accents: Record<string, string>) => string | undefined} */
const under = (base, marks, accents) =>
  marks.every((mark) => accents[mark]) ? marks.reduce((set, mark) => `${accents[mark]}{${set}}`, base) : undefined;

/**
 * A letter or a sign with its accents.
 * @param {string} symbol
 */
function accented(symbol) {
  const [greekOrLatin, ...marks] = symbol.normalize("NFD");
  const base = LOOKALIKES[greekOrLatin] ?? greekOrLatin;
  if (!marks.length) return undefined;
  if (MATHS[base] || marks.includes("\u0338") || marks.includes("\u20d7")) {
    const formula = MATHS[base] ?? /[a-z=<>]/i.exec(base)?.[0];
    if (formula && marks.join() === "\u0338") return maths(`\\not ${formula}`);
    const set = formula && under(formula, marks, MATHS_ACCENTS);
    return set && maths(set);
  }
  const slot = T5_SLOTS.get(symbol);
  if (slot && (marks.length > 1 || !TEXT_ACCENTS[marks[0]])) return `{\\fontencoding{T5}\\selectfont\\symbol{${slot}}}`;
  if (!/\p{Script=Latin}/u.test(base) || !(NAMED[base] || /[a-z]/i.test(base))) return undefined;
  // An accent takes the place of the dot. One below must be set last, since it makes a box.
  const [above, below] = [false, true].map((side) => marks.filter((mark) => MARK_BELOW.test(mark) === side));
  const letter = NAMED[base] ?? (/[ij]/.test(base) && above.length ? `\\${base}` : base);
  return under(letter, [...above, ...below], TEXT_ACCENTS);
}

/**
 * Ancient Greek's breathings go before their letter, and its iota below goes after.
 * @param {string} symbol
 */
function polytonic(symbol) {
  const parts = symbol.normalize("NFD");
  const rest = parts.replace(/\u0313|\u0314|\u0345/g, "");
  if (rest === parts || !rest) return undefined;
  const breathing = parts.includes("\u0313") ? "’" : parts.includes("\u0314") ? "‘" : "";
  return texText(breathing + rest) + (parts.includes("\u0345") ? maths("_\\iota") : "");
}

/**
 * A ligature, a raised letter or the like, as the plain characters that it stands for.
 * @param {string} symbol
 */
function unfolded(symbol) {
  const plain = symbol.normalize("NFKC");
  if (plain === symbol) return undefined;
  // On the line, since a subscript would be too small for a slide.
  if (SUBSCRIPT.test(symbol)) return `\\textit{${texText(plain)}}`;
  return SUPERSCRIPT.test(symbol) ? `\\textsuperscript{${texText(plain.replace("−", "–"))}}` : texText(plain);
}

/** @param {string} symbol pdflatex has no glyph for it, so it gets its code point, small enough for a cell. */
const codePoint = (symbol) =>
  `\\scalebox{0.4}{U+${symbol.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}}`;

/** @type {(symbol: string) => string} One character, with any marks that combine with it. */
function spell(symbol) {
  if (NAMED[symbol]) return `${NAMED[symbol]}{}`;
  if (MATHS[symbol]) return maths(MATHS[symbol]);
  if (LOOKALIKES[symbol]) return LOOKALIKES[symbol];
  if (/^[_%&#{}$]$/.test(symbol)) return `\\${symbol}`;
  // The braces stop ligatures such as -- and <<, and keep a [ from being taken for an option.
  if (/^[-<>,[\]]$/.test(symbol)) return `{${symbol}}`;
  if (/^[ -~]$/.test(symbol)) return symbol;
  if (symbol === "\t") return "\\quad{}";
  const [first, ...marks] = symbol;
  return (
    accented(symbol) ??
    polytonic(symbol) ??
    unfolded(symbol) ??
    (marks.length ? spell(first) + marks.map(codePoint).join("") : codePoint(first))
  );
}

/** @type {(text: string) => string} */
export const texText = (text) => (text.normalize().match(/.\p{M}*/gsu) ?? []).map(spell).join("");
