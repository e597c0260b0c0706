// Written by the test in typescript.rs.

export interface Results {
  "find-for": Found;
  "find-while": Found;
  "find-guard": Found;
  "count": Counted;
  "naive": Search;
  "prefix-function": Borders;
  "kmp": Search;
  "kmp-two-index": Search;
  "z-jump": Search;
  "z-function": CommonPrefixes;
  "rabin-karp": Hashed;
  "horspool": Search;
  "boyer-moore": Search;
  "word-in-language": Verdict;
  "suffix-function": Overlap;
  "motif-automaton": Transitions;
  "motif-automaton-fast": Transitions;
  "automaton-search": Walk;
  "last-prefix-terminals": Found;
  "last-prefix-lookahead": Found;
  "suffix-automaton": Size;
  "suffix-search": Factor;
  "trie": TrieMatches;
  "aho-corasick": Matches;
  "comparison-matrix": Compared;
  "comparison-half": Compared;
  "matrix-search": Diagonals;
  "repeats-visited": Repeats;
  "repeats-diagonal": Repeats;
  "repeats-run-length": Repeats;
  "repeats-erase": Repeats;
  "lcs-length": Length;
  "lcs-arrows": Length;
  "lcs": Subsequence;
  "distance-axioms": Axioms;
  "nw": Aligned;
  "nw-recursive": Aligned;
  "nw-all": AllAligned;
  "nw-yourself": Attempt;
  "smith-waterman": Local;
  "semi-global": Aligned;
  "gotoh": Local;
  "hirschberg": Aligned;
  "kmer-index": Verified;
  "radix-sort": Sorted;
  "suffix-array": Suffixes;
  "suffix-array-doubling": Suffixes;
  "sa-is": Suffixes;
  "suffix-array-search": Located;
  "lcp": Neighbours;
  "suffix-tree": Branches;
  "suffix-tree-ukkonen": Branches;
  "bwt": Transformed;
  "bwt-inverse": Restored;
  "fm-search": Located;
  "shift-and": Starts;
  "hamming-search": NearStarts;
  "pigeonhole": NearStarts;
  "approximate-search": NearEnds;
  "approximate-cutoff": NearEnds;
  "myers": NearEnds;
  "banded": WithinBand;
  "seed-extend": Seeded;
  "thompson": Constructed;
  "subset-construction": Constructed;
  "minimise": Minimal;
  "equivalence": Judged;
}

export type About = { idea: string, invariant: string, complexity: string, mistakes: Array<string>, };

export type Advice = { say: Sentence, offers: Array<Offer>, };

/**
 * An optimal alignment.
 */
export type Aligned = { 
/**
 * The sum of its columns' values.
 */
score: number, 
/**
 * Two rows of equal length, with `-` for a gap.
 */
alignment: [string, string], };

/**
 * Two rows of symbols and gaps.
 */
export type Alignment = { 
/**
 * Each row's symbols, without its gaps.
 */
rows: [string, string], 
/**
 * For each column: M for an identity, S a substitution, D a gap below, I a gap above.
 */
script: string, labels: [string, string], 
/**
 * The position of each row's first symbol, as the reader counts.
 */
starts: [number, number], 
/**
 * How many symbols of each sequence come before its row.
 */
skipped: [number, number], 
/**
 * The column to keep in view.
 */
focus: number | null, };

/**
 * The optimal alignments.
 */
export type AllAligned = { 
/**
 * The score that they share.
 */
score: number, 
/**
 * How many there are, exactly, in decimal.
 */
count: string, 
/**
 * The first `limit` of them, each two rows with `-` for a gap.
 */
alignments: Array<[string, string]>, };

export type Answer = { 
/**
 * As the page names it.
 */
text: string, 
/**
 * What may be typed for it. The first identifies it, however it comes to be worded.
 */
spellings: Array<string>, 
/**
 * What may be chosen in the picture for it.
 */
cell: Cell | null, };

/**
 * A coarser [`Expects`], which the page no longer reads.
 */
export type AnswerForm = "numbers" | "labels" | "keyword";

/**
 * How an attempt at an alignment compares with the best.
 */
export type Attempt = { 
/**
 * The sum of its columns so far.
 */
score: number, 
/**
 * The score of an optimal alignment.
 */
best: number, 
/**
 * Whether it uses up both sequences.
 */
complete: boolean, 
/**
 * The first column, from 0, after which the best score was out of reach.
 */
firstLoss: number | null, };

/**
 * Which axioms of a distance hold for three words.
 */
export type Axioms = { 
/**
 * d(x, x) = 0.
 */
identity: boolean, 
/**
 * Different words are more than 0 apart, in each pair that was measured.
 */
separation: boolean, 
/**
 * d(x, y) = d(y, x).
 */
symmetry: boolean, 
/**
 * d(x, z) ≤ d(x, y) + d(y, z).
 */
triangle: boolean, };

export type Blank = { expects: Expects, answer: Answer, };

/**
 * The prefix function, in the spellings that textbooks use.
 */
export type Borders = { 
/**
 * π, also called LPS: `table[q]` is the length of the longest proper border of the prefix that ends at
 * q.
 */
table: Array<number>, 
/**
 * 0, then π.
 */
failure: Array<number>, 
/**
 * −1, then π without its last entry.
 */
next: Array<number>, 
/**
 * Knuth's table: as `next`, less the fall-backs that would compare the same symbol again.
 */
strong: Array<number>, };

/**
 * A suffix tree, and where a pattern occurs in its text.
 */
export type Branches = { 
/**
 * With the root and the leaves.
 */
nodes: number, 
/**
 * The edges' labels, sorted with `$` first; left out when n > 10,000.
 */
edges?: Array<string>, 
/**
 * The start of each occurrence, from 0, ascending. Empty if no pattern is given.
 */
positions: Array<number>, };

/**
 * A line of working beside the picture, such as one candidate for a cell.
 */
export type Card = { tone: Tone, left: string, right: string, };

/**
 * A cell of a tape or a table, or with `col` 0 the state of a graph whose id is `row`.
 */
export type Cell = { 
/**
 * The id of the grid or the graph.
 */
id: SheetId, row: number, col: number, };

/**
 * The Z-function.
 */
export type CommonPrefixes = { 
/**
 * `table[k]` is the length of the longest common prefix of the pattern and its suffix from k.
 */
table: Array<number>, };

/**
 * A comparison matrix.
 */
export type Compared = { 
/**
 * 1 where the row's symbol equals the column's, else 0.
 */
matrix: Array<Array<number>>, };

/**
 * The size of an automaton that was built, and its verdict on a word.
 */
export type Constructed = { 
/**
 * How many states it has.
 */
states: number, 
/**
 * Whether it accepts `word`.
 */
accepted: boolean, };

/**
 * How often something occurs.
 */
export type Counted = { 
/**
 * The number of occurrences.
 */
count: number, };

/**
 * Where a pattern occurs.
 */
export type Diagonals = { 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, };

export type Example = { title: string, input: Input, };

export type Expectation = { id: string, formula: string, work: Array<number>, };

/**
 * The type of an answer, which tells how to read one and which control takes it. Later releases may add
 * types.
 */
export type Expects = { "type": "number" } | { "type": "state" } | { "type": "cell" } | { "type": "numbers", width: number, } | { "type": "bits", length: number, } | { "type": "word", single: boolean, } | { "type": "gapped" } | { "type": "set", labels: Array<string>, single: boolean, } | { "type": "choice", options: Array<Answer>, };

export type Experiment = { title: string, about: string, axis: string, 
/**
 * The text is the genome's first `n` symbols, or all A. The pattern is the user's, or `run` times A.
 */
allA: boolean, points: Array<ExperimentPoint>, 
/**
 * The work that each search should need at each point, preprocessing included.
 */
theories: Array<Expectation>, };

export type ExperimentPoint = { x: number, n: number, run: number | null, };

/**
 * Whether a pattern occurs in a text, and whether it ends it.
 */
export type Factor = { 
/**
 * It occurs.
 */
found: boolean, 
/**
 * The text ends with it.
 */
isSuffix: boolean, };

/**
 * One input of a lesson. The page builds its form from these.
 */
export type Field = { name: string, label: string, kind: FieldKind, 
/**
 * An optional input that is empty counts as not given.
 */
optional: boolean, 
/**
 * It holds a sequence, or a list of them, and so takes whatever the file reader does.
 */
holdsSequence: boolean, 
/**
 * It holds an automaton's text, which may also be drawn.
 */
holdsAutomaton: boolean, 
/**
 * The end mark `$` may be part of its sequence.
 */
hasEndMark: boolean, 
/**
 * What leaving it empty means, or how to write it.
 */
hint: string, 
/**
 * Values with their labels. Other kinds than [`Kind::Choice`] only suggest them.
 */
choices: Array<[string, string]>, 
/**
 * Fields with the same group are put away in one menu.
 */
group: string, 
/**
 * It is shown only while the named field has this value.
 */
when: [string, string] | null, 
/**
 * Fields whose values lose their sense when this one changes, and so go back to their defaults.
 */
resets: Array<string>, };

export type FieldKind = "sequence" | "pattern" | "symbol" | "line" | "lines" | "list" | "choice" | "number" | "flag";

export type Figure = { caption: string, 
/**
 * As in the site's address, from the `#` on.
 */
link: string, };

/**
 * Whether something occurs.
 */
export type Found = { 
/**
 * True if it does.
 */
found: boolean, };

export type GraphEdge = { from: number, 
/**
 * The first of its label. An edge without one is a link.
 */
symbol: string | null, to: number, label: string, toRank: number, toName: string, live: boolean, };

export type GraphState = { id: number, 
/**
 * Its place in a line of all the states.
 */
rank: number, name: string, 
/**
 * In a suffix tree, the length of its word; and for a leaf, where its suffix starts.
 */
depth: number, position: number | null, live: boolean, terminal: boolean, clone: boolean, };

/**
 * It includes what is yet to be built or is gone, so that a layout need never change.
 */
export type GraphWindow = { states: Array<GraphState>, edges: Array<GraphEdge>, };

/**
 * A tape, a table or a list.
 */
export type Grid = { id: SheetId, 
/**
 * How events name it.
 */
name: string, label: string, 
/**
 * How many characters a cell needs room for.
 */
width: number, rows: number, cols: number, 
/**
 * It shows input, so no step filled it.
 */
input: boolean, explains: boolean, arrows: boolean, 
/**
 * Its arrows would answer the question that is being asked.
 */
arrowsHidden: boolean, 
/**
 * It holds only 0 and 1.
 */
dots: boolean, 
/**
 * Seen whole as a heat map, it still says something.
 */
heat: boolean, 
/**
 * Its rows and columns stand for prefixes, and are numbered by their lengths.
 */
ofPrefixes: boolean, 
/**
 * A path over a table: row, column, row, column, …
 */
route: Array<number>, 
/**
 * A faint copy of a tape, drawn only while it has an offset.
 */
ghost: boolean, 
/**
 * It only repeats another tape.
 */
copy: boolean, underlined: boolean, 
/**
 * Room for notes above and below.
 */
lanes: [number, number], 
/**
 * Whether it has labels on top, at the side and at the bottom.
 */
axes: [boolean, boolean, boolean], 
/**
 * The column of its panel under which a tape starts.
 */
offset: number | null, 
/**
 * The row and column to keep in view.
 */
focus: [number, number] | null, notes: Array<Note>, 
/**
 * The cells around the focus.
 */
window: GridWindow, };

export type GridWindow = { row: number, col: number, rows: number, cols: number, 
/**
 * Row by row, empty where not filled. A list has one entry a row.
 */
cells: Array<string>, 
/**
 * For each cell, if the grid has any: arrows 1 (diagonal), 2 (up) and 4 (left), 8 part of a find, 16
 * visited, 32 an erased 1.
 */
flags: Array<number>, top: Array<string>, 
/**
 * A second labelling of a table's rows.
 */
indices: Array<string>, side: Array<string>, 
/**
 * A second labelling of the columns.
 */
bottom: Array<string>, 
/**
 * Underlined stretches, each a start and the position after its end.
 */
spans: Array<[number, number]>, };

/**
 * A table or a row that a student can fill in by hand.
 */
export type HandTable = { id: SheetId, 
/**
 * Identifies it within its lesson, however it comes to be labelled.
 */
name: string, label: string, rows: number, cols: number, 
/**
 * The number of its first column, if it has no headings.
 */
firstColumn: number, };

/**
 * All that a student writes down in working a run, besides its hand tables.
 */
export type HandWork = { tables: Array<WorkTable>, rows: Array<WorkRow>, models: Array<ModelAnswer>, };

/**
 * A search by hashing.
 */
export type Hashed = { 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, 
/**
 * How many there are.
 */
count: number, 
/**
 * How often a text symbol was compared with a pattern symbol.
 */
comparisons: number, 
/**
 * The symbols of the pattern that were hashed.
 */
preprocessing: number, 
/**
 * The windows that had the pattern's hash but were not the pattern.
 */
spurious: number, 
/**
 * The symbols of the text that were taken into the rolling hash.
 */
hashed: number, };

/**
 * An alignment without gaps.
 */
export type Hit = { 
/**
 * Where it starts in `a` and in `b`, from 0.
 */
start: [number, number], 
/**
 * Its number of columns.
 */
length: number, 
/**
 * The sum of their values.
 */
score: number, };

/**
 * Whether an automaton accepts exactly a language.
 */
export type Judged = { 
/**
 * True if it does.
 */
equal: boolean, 
/**
 * If not, the first in the dictionary of the shortest words on which they differ.
 */
word?: string, 
/**
 * Whether the automaton accepts that word, which the language then lacks.
 */
accepted?: boolean, };

export type Lab = { 
/**
 * The ids of the algorithms that race.
 */
searches: Array<string>, 
/**
 * The ids of those that race with errors allowed.
 */
approximate: Array<string>, 
/**
 * The id of the lesson in which a piece of a dot plot opens.
 */
matrix: string, experiments: Array<Experiment>, };

export type Layout = "line" | "free" | "tree" | "suffixes" | "placed";

/**
 * The length of a longest common subsequence.
 */
export type Length = { 
/**
 * Its length.
 */
length: number, };

export type Lesson = { id: string, title: string, chapter: string, chapterId: string, topic: string, 
/**
 * Lessons with the same topic are variants that share a page. It is the id of the first of them.
 */
topicId: string, variant: string, summary: string, fields: Array<Field>, pseudocode: Array<string>, about: About, 
/**
 * A small input, solved, that shows what an answer looks like.
 */
solved: Figure | null, examples: Array<Example>, samples: Array<Sample>, };

/**
 * An optimal alignment that may leave out the ends.
 */
export type Local = { 
/**
 * The sum of its columns' values.
 */
score: number, 
/**
 * Two rows of equal length, with `-` for a gap.
 */
alignment: [string, string], 
/**
 * Where the rows start in `a` and in `b`, from 0.
 */
start: [number, number], };

/**
 * Where a pattern occurs, in the text and in its suffix array.
 */
export type Located = { 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, 
/**
 * The first row whose suffix starts with the pattern, and the row after the last; left out if there is
 * none.
 */
range?: [number, number], };

/**
 * Where several patterns occur.
 */
export type Matches = { 
/**
 * `[position, index of the pattern]`, sorted.
 */
matches: Array<[number, number]>, };

/**
 * The smallest deterministic automaton for a language.
 */
export type Minimal = { 
/**
 * How many states it has, without a dead one. So the empty language has none.
 */
states: number, 
/**
 * As text. Each state has the name of the first that it stands for.
 */
automaton: string, };

/**
 * An answer that is one of many, and so is shown in the key but not marked.
 */
export type ModelAnswer = { label: string, lines: Array<string>, };

/**
 * Where a pattern occurs with few edits.
 */
export type NearEnds = { 
/**
 * The index of each last symbol of a match, from 0 and ascending, with the fewest edits that end there.
 */
matches: Array<[number, number]>, 
/**
 * How many cells were computed one by one, without the top row and the first column.
 */
cells: number, };

/**
 * Where a pattern occurs with few mismatches.
 */
export type NearStarts = { 
/**
 * Each start, from 0 and ascending, at which at most `errors` symbols differ.
 */
positions: Array<number>, 
/**
 * At how many shifts the pattern was compared with the text.
 */
shifts: number, 
/**
 * How often a text symbol was compared with a pattern symbol at those.
 */
comparisons: number, };

/**
 * How far neighbours in a suffix array agree.
 */
export type Neighbours = { 
/**
 * Entry r is the length of the longest common prefix of rows r − 1 and r. The first is 0.
 */
lcp: Array<number>, 
/**
 * The length of the longest word that occurs twice.
 */
longestRepeat: number, };

/**
 * Something that one step draws. Ranges leave out `to`. Lanes count outwards from a tape, negative above it.
 */
export type Note = { "type": "mark", row: number, from: number, to: number, tone: Tone, } | { "type": "pointer", col: number, lane: number, label: string, } | { "type": "bracket", from: number, to: number, lane: number, tone: Tone, label: string, } | { "type": "hop", from: number, to: number, lane: number, } | { "type": "heads", row: number, col: number, tone: Tone, } | { "type": "offer", row: number, col: number, field: string, value: string, } | { "type": "outline", first: [number, number], last: [number, number], } | { "type": "caption", tone: Tone, label: string, } | { "type": "edge", from: number, symbol: string | null, to: number, tone: Tone, stray: boolean, } | { "type": "spelling", state: number, from: number, to: number, tone: Tone, } | { "type": "point", state: number, depth: number, } | { "type": "open", read: number, } | { "type": "link", col: number, other: SheetId, to: number, equal: boolean, };

/**
 * A button that changes some inputs. A change may also set `step`.
 */
export type Offer = { label: string, tone: Tone, input: Array<[string, string]>, 
/**
 * Another lesson, which it opens with these inputs and no others.
 */
lesson: string | null, };

/**
 * A length.
 */
export type Overlap = { 
/**
 * The length of the longest prefix of the pattern that is a suffix of the text.
 */
value: number, };

export type Panel = { "type": "alignment", columns: number, blocks: number, } | { "type": "tapes", tapes: Array<Grid>, } | { "type": "table", table: Grid, } | { "type": "graph", id: SheetId, 
/**
 * How many states it will have in the end.
 */
size: number, layout: Layout, 
/**
 * What the reader may hide: suffix "links", links called "failures", the edges to the "start", or
 * nothing.
 */
hides: string, 
/**
 * The rank of the state to keep in view.
 */
focus: number | null, 
/**
 * A mark's row is a state's id.
 */
notes: Array<Note>, window: GraphWindow, 
/**
 * The tape that a suffix tree's edges spell.
 */
text: SheetId | null, 
/**
 * The table that says where the states stand.
 */
places: SheetId | null, title: string, 
/**
 * Choosing a state shows something of it.
 */
explains: boolean, } | { "type": "rows", order: Grid, before: Array<Grid>, words: Grid | null, after: Array<Grid>, } | { "type": "cards", rows: number, width: number, heading: string, cards: Array<Card>, };

export type Phase = { name: string, 
/**
 * How many steps come before it.
 */
start: number, };

/**
 * A cell of a named table.
 */
export type Place = { 
/**
 * The table's name.
 */
table: string, 
/**
 * The row and the column.
 */
at: [number, number], };

/**
 * A question's words and answers.
 */
export type Question = { 
/**
 * Questions of one kind take the same sort of thought.
 */
kind: string, 
/**
 * Identifies the kind within its lesson, however it comes to be worded.
 */
kindId: string, 
/**
 * Set if the same question can come again in a run: two with the same subject and the same answer
 * are the same.
 */
subject: Array<string> | null, prompt: Sentence, 
/**
 * How to give an answer.
 */
how: string, form: AnswerForm, expects: Expects, 
/**
 * Every right answer. The algorithm's own is first.
 */
answers: Array<Answer>, 
/**
 * The usual wrong answers.
 */
slips: Array<Slip>, 
/**
 * For any other wrong answer.
 */
hint: Sentence, 
/**
 * Why the answer is right. Empty if the step itself says so.
 */
reason: Sentence, };

/**
 * What reading an input found out, for the form to show.
 */
export type Remarks = { 
/**
 * The defaults that optional inputs took.
 */
settings: Array<[string, string]>, 
/**
 * The options in a few words, for the button that opens them.
 */
summary: string, advice: Array<Advice>, };

/**
 * The repeats of a text.
 */
export type Repeats = { 
/**
 * `[i, j, length]` with i < j, sorted: equal words that cannot be extended on either side.
 */
repeats: Array<[number, number, number]>, };

/**
 * The text behind a Burrows–Wheeler transform.
 */
export type Restored = { 
/**
 * Without its `$`.
 */
text: string, };

export type Role = "index" | "number" | "counter";

/**
 * An example that is complete once `field` is read from `file`, which is relative to the site.
 */
export type Sample = { title: string, input: Input, field: string, file: string, };

export type Scene = { position: number, line: number | null, 
/**
 * An index into `Trace.phases`.
 */
phase: number, say: Sentence, variables: Array<Variable>, 
/**
 * The result so far, as a headline.
 */
result: Sentence, 
/**
 * Whether the reader's own automaton is right, at the last step of a lesson that judges one.
 */
verdict?: boolean, 
/**
 * The result so far, as a list with one entry a row.
 */
results: Grid | null, 
/**
 * What a panel of type "alignment" draws.
 */
alignment: Alignment | null, 
/**
 * Rows of panels. Later releases may add types.
 */
panels: Array<Array<Panel>>, };

/**
 * Where a pattern occurs, and what it cost to find out.
 */
export type Search = { 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, 
/**
 * How many there are.
 */
count: number, 
/**
 * How often a text symbol was compared with a pattern symbol.
 */
comparisons: number, 
/**
 * The work done on the pattern alone: comparisons, and table cells written without one.
 */
preprocessing: number, };

/**
 * The seeds of two sequences, and what they grew into.
 */
export type Seeded = { 
/**
 * Where the two k-mers of each start in `a` and in `b`, from 0, sorted.
 */
seeds: Array<[number, number]>, 
/**
 * One for each seed that no earlier hit contains, in the order of the seeds.
 */
hits: Array<Hit>, };

export type Sentence = Array<Span>;

/**
 * One sequence of a file.
 */
export type SequenceRecord = { 
/**
 * Its header line; empty for bare sequence text.
 */
name: string, 
/**
 * Upper-case letters, and `*` where a protein has a stop inside it. Empty if the record has no sequence.
 */
sequence: string, 
/**
 * What was removed or changed to get there, a phrase each, such as "removed 3 gap signs".
 */
changes: Array<string>, };

export type SheetId = number;

/**
 * The size of an automaton.
 */
export type Size = { 
/**
 * Its states.
 */
states: number, 
/**
 * Its transitions, not counting suffix links.
 */
transitions: number, 
/**
 * Its terminal states, the start included.
 */
terminals: number, };

export type Slip = { answer: Answer, 
/**
 * What would lead to it.
 */
say: Sentence, };

/**
 * Words in order.
 */
export type Sorted = { 
/**
 * By code point. A word comes before its extensions.
 */
sorted: Array<string>, };

/**
 * A stretch of a sentence in one colour and one typeface.
 */
export type Span = { text: string, tone: Tone, 
/**
 * Symbols of the input, which must be set left to right whatever their script.
 */
symbols: boolean, };

/**
 * Where a pattern occurs.
 */
export type Starts = { 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, };

/**
 * One idea of an algorithm's run.
 */
export type Step = { 
/**
 * An index into the lesson's pseudocode.
 */
line: number, 
/**
 * What happened and why, in a sentence or two.
 */
say: string, 
/**
 * What happened, as data.
 */
events: Array<TraceEvent>, };

/**
 * A longest common subsequence.
 */
export type Subsequence = { 
/**
 * Its length.
 */
length: number, 
/**
 * Its symbols. Others of the same length may exist; `ties` decides which is given.
 */
subsequence: string, };

/**
 * A suffix array.
 */
export type Suffixes = { 
/**
 * The start of each suffix, from 0, in sorted order. The first is that of `$` alone.
 */
sa: Array<number>, };

/**
 * How a text was understood.
 */
export type TextReading = { 
/**
 * Empty if the text is to be taken as it stands.
 */
records: Array<SequenceRecord>, 
/**
 * Why it may not mean what it seems to; empty if there is no doubt.
 */
doubt: string, 
/**
 * The likely other meaning: a button's label, and the text.
 */
offer: [string, string] | null, };

/**
 * What a colour means. It is the same in every picture and sentence.
 */
export type Tone = "plain" | "now" | "read" | "equal" | "differ" | "skipped";

/**
 * Something that happened in a step. Positions count from 0, however the sentence counts. Later
 * releases may add types and fields.
 */
export type TraceEvent = { "type": "compare", 
/**
 * Whether they are the same.
 */
equal: boolean, 
/**
 * Where each stands in its sequence.
 */
at: [number, number], 
/**
 * What the comparison counts towards: `comparisons`, or `preprocessing`.
 */
counter: string, } | { "type": "set", 
/**
 * Its name in the pseudocode.
 */
pointer: string, 
/**
 * The value.
 */
to: number, } | { "type": "move", 
/**
 * Its name in the pseudocode.
 */
pointer: string, 
/**
 * The old value.
 */
from: number, 
/**
 * The new value.
 */
to: number, } | { "type": "fill", 
/**
 * The table's name. An array is a table with one row.
 */
table: string, 
/**
 * The cell's row.
 */
row: number, 
/**
 * The cell's column.
 */
col: number, 
/**
 * What it now holds.
 */
value: number, } | { "type": "transition", 
/**
 * The old state.
 */
from: number, 
/**
 * The symbol read.
 */
symbol: string, 
/**
 * The new state.
 */
to: number, } | { "type": "backtrack", 
/**
 * The table that it leads into.
 */
table: string, 
/**
 * The row and column that it leaves.
 */
from: [number, number], 
/**
 * The row and column that it reaches.
 */
to: [number, number], 
/**
 * Other cells that would have been just as good.
 */
ties: Array<Place>, } | { "type": "choose", 
/**
 * The table's name.
 */
table: string, 
/**
 * What the cell is, in a few words.
 */
what: string, 
/**
 * Its row and column.
 */
at: [number, number], 
/**
 * Other cells that would have been just as good.
 */
ties: Array<[number, number]>, } | { "type": "decide", 
/**
 * The question, to be answered yes or no.
 */
question: string, 
/**
 * The answer.
 */
yes: boolean, } | { "type": "clear", 
/**
 * The table's name.
 */
table: string, 
/**
 * Its row and column.
 */
at: [number, number], } | { "type": "state", 
/**
 * Its number.
 */
state: number, 
/**
 * Whether it was split off another.
 */
clone: boolean, } | { "type": "terminal", 
/**
 * Its number.
 */
state: number, } | { "type": "edge", 
/**
 * The state that it leaves.
 */
from: number, 
/**
 * Its symbol, or the first of its word; none for a suffix link or a failure link.
 */
symbol: string | null, 
/**
 * The state that it reaches.
 */
to: number, } | { "type": "append", 
/**
 * The list's name.
 */
list: string, 
/**
 * The entry. An occurrence is its start, then the position after its end.
 */
values: Array<number>, };

/**
 * A Burrows–Wheeler transform.
 */
export type Transformed = { 
/**
 * With its `$`.
 */
bwt: string, 
/**
 * How many stretches of one symbol it is made of.
 */
runs: number, };

/**
 * A transition table.
 */
export type Transitions = { 
/**
 * The symbols, in the order of the columns.
 */
alphabet: string, 
/**
 * `delta[q][k]` is the state after reading the k-th symbol of `alphabet` in state q.
 */
delta: Array<Array<number>>, };

/**
 * The size of a trie, and where its patterns occur.
 */
export type TrieMatches = { 
/**
 * Its states, with the root.
 */
nodes: number, 
/**
 * `[position, index of the pattern]`, sorted.
 */
matches: Array<[number, number]>, };

/**
 * A variable's value at one step.
 */
export type Variable = { name: string, role: Role, value: number, };

/**
 * Whether an automaton accepts a word, and what kind of automaton it is.
 */
export type Verdict = { 
/**
 * Whether it accepts `word`.
 */
accepted: boolean, 
/**
 * No state has two transitions on one symbol, or an ε-move.
 */
deterministic: boolean, 
/**
 * Every state has a transition on every symbol.
 */
complete: boolean, 
/**
 * How many states it has.
 */
states: number, 
/**
 * Whether it accepts each of the optional `words`.
 */
verdicts: Array<boolean>, };

/**
 * Where a pattern might have been, and where it is.
 */
export type Verified = { 
/**
 * Where its first k symbols occur, from 0, ascending.
 */
candidates: Array<number>, 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, };

/**
 * Where a pattern occurs, and the way that the automaton went.
 */
export type Walk = { 
/**
 * The start of each occurrence, from 0, ascending, overlaps included.
 */
positions: Array<number>, 
/**
 * How many there are.
 */
count: number, 
/**
 * One for each symbol of the text.
 */
transitions: number, 
/**
 * The cells of δ.
 */
preprocessing: number, 
/**
 * The n + 1 states visited; left out when n > 10,000.
 */
path?: Array<number>, };

/**
 * The best alignment that stays within a band.
 */
export type WithinBand = { 
/**
 * Its number of edits.
 */
score: number, 
/**
 * Two rows of equal length, with `-` for a gap.
 */
alignment: [string, string], 
/**
 * No path outside the band can be better, so `score` is the edit distance.
 */
certain: boolean, 
/**
 * How many cells the band has.
 */
cells: number, };

/**
 * A row of boxes. Rows with the same `name` make a table, and the one named "result" holds the results.
 */
export type WorkRow = { name: string, label: string, columns: Array<string>, 
/**
 * Tells it from the other rows of its table.
 */
key: string, heading: string, blanks: Array<Blank>, 
/**
 * The step that works it out.
 */
step: number, };

/**
 * A grid of the picture, as it stands after a step.
 */
export type WorkTable = { table: HandTable, step: number, window: GridWindow, };
