// Slow answers straight from the definitions, which share nothing with the algorithms.

export const upTo = (last, first = 0) => Array.from({ length: last - first + 1 }, (_, at) => first + at);
export const commonPrefix = (u, v) => upTo(u.length).findLast((k) => v.startsWith(u.slice(0, k)));
export const sigma = (pattern, text) => upTo(pattern.length).findLast((k) => text.endsWith(pattern.slice(0, k)));
export const border = (word) => sigma(word, word.slice(1));
export const prefixes = (word) => upTo(word.length).map((k) => word.slice(0, k));
export const suffixes = (word) => upTo(word.length).map((k) => word.slice(k));
export const factors = (word) => suffixes(word).flatMap(prefixes);
export const longest = (words) => Math.max(...words.map(({ length }) => length));
export const endsOf = (text, word) => upTo(text.length).filter((end) => text.slice(0, end).endsWith(word));

/** Every alignment of two words, as its columns: P for a pair, D a deletion, I an insertion. */
export function alignments(n, m) {
  if (!n && !m) return [""];
  const before = (letter, i, j) => (i < 0 || j < 0 ? [] : alignments(i, j).map((columns) => columns + letter));
  return [...before("P", n - 1, m - 1), ...before("D", n - 1, m), ...before("I", n, m - 1)];
}

/** The cells that an alignment passes, from the one where it starts. */
export function cellsOf(columns, start = [0, 0]) {
  const cells = [start];
  for (const letter of columns) cells.push([cells.at(-1)[0] + (letter !== "I"), cells.at(-1)[1] + (letter !== "D")]);
  return cells;
}

/** A way to score alignments of `a` and `b`, and to find the best of them by trying all. */
export function scorer(a, b, { match, mismatch, gap, open = gap, extend = gap, mode, local, freeEnds }) {
  function total(columns, start) {
    const cells = cellsOf(columns, start);
    const worth = (letter, at) => {
      const [i, j] = cells[at + 1];
      if (letter === "P") return a[i - 1] === b[j - 1] ? match : mismatch;
      if (freeEnds && (letter === "D" ? [0, b.length].includes(j) : [0, a.length].includes(i))) return 0;
      return columns[at - 1] === letter ? extend : open;
    };
    return [...columns].reduce((sum, letter, at) => sum + worth(letter, at), 0);
  }
  const between = (from, [i, j]) =>
    alignments(i - from[0], j - from[1]).map((columns) => ({ columns, from, total: total(columns, from) }));
  const endingAt = ([i, j]) =>
    (local ? upTo(i).flatMap((row) => upTo(j).map((col) => [row, col])) : [[0, 0]]).flatMap((from) =>
      between(from, [i, j]),
    );
  function best(all) {
    const value = (mode === "similarity" ? Math.max : Math.min)(...all.map((one) => one.total));
    return all.filter((one) => one.total === value);
  }
  return { total, between, endingAt, best };
}
