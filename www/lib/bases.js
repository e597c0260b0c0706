// The IUPAC codes of bases.

/** What each code stands for. @type {Record<string, string>} */
const CODES = {
  A: "A",
  C: "C",
  G: "G",
  T: "T",
  U: "U",
  R: "AG",
  Y: "CT",
  S: "CG",
  W: "AT",
  K: "GT",
  M: "AC",
  B: "CGT",
  D: "AGT",
  H: "ACT",
  V: "ACG",
  N: "ACGT",
};
const [BASES, PARTNERS] = ["ACGTURYKMBVDH", "TGCAAYRMKVBHD"];

/**
 * The codes for several bases in a pattern, if it has nothing but codes.
 * @param {string} pattern
 */
export function ambiguousCodes(pattern) {
  const codes = [...pattern];
  const basesOf = (/** @type {string} */ code) => CODES[code.toUpperCase()];
  return codes.every(basesOf) ? codes.filter((code) => basesOf(code).length > 1) : [];
}

/**
 * @param {string} pattern In upper case.
 * @param {boolean} isRna
 */
export function reverseComplement(pattern, isRna) {
  const partners = [...pattern].reverse().map((base) => PARTNERS[BASES.indexOf(base)] ?? base);
  return isRna ? partners.join("").replaceAll("T", "U") : partners.join("");
}

/** @type {(pattern: string, isRna: boolean) => string[]} The bases that each symbol allows. */
const basesOfEach = (pattern, isRna) =>
  [...pattern].map((code) => (isRna ? CODES[code].replace("T", "U") : CODES[code]));

/**
 * Every word that a pattern with codes stands for.
 * @param {string} pattern In upper case.
 * @param {boolean} isRna
 * @param {number} most
 * @returns {string[] | undefined} Nothing if there are more than `most`.
 */
export function wordsOfCodes(pattern, isRna, most) {
  const allowed = basesOfEach(pattern, isRna);
  if (allowed.reduce((count, bases) => count * bases.length, 1) > most) return undefined;
  return allowed.reduce((words, bases) => words.flatMap((word) => [...bases].map((base) => word + base)), [""]);
}

/**
 * How an exact search finds a pattern with codes: it looks for the longest stretch without one, and each hit is then
 * held against the whole pattern.
 * @param {string} pattern In upper case.
 * @param {boolean} isRna
 */
export function seedsOf(pattern, isRna) {
  const allowed = basesOfEach(pattern, isRna);
  const [longest] = [...pattern.matchAll(/[ACGTU]+/g)].sort((a, b) => b[0].length - a[0].length);
  const offset = longest?.index ?? 0;
  return {
    seeds: longest ? [longest[0]] : [...allowed[0]],
    /** @type {(genome: string, hits: number[]) => number[]} Where the whole pattern starts. */
    confirm: (genome, hits) =>
      hits
        .map((hit) => hit - offset)
        .filter((start) => allowed.every((bases, at) => bases.includes(genome[start + at] ?? "?")))
        .sort((a, b) => a - b),
  };
}
