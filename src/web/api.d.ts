/** Inputs under the names that `Lesson.fields` gives. Numbers and flags may also be spelt as strings. */
export type Input = Record<string, string | number | boolean | string[] | undefined>;

export interface Options {
  /** Whether text and pictures count positions from 0 (the default) or 1. Results and events always use 0. */
  base?: 0 | 1;
}

/** What bad input throws. The module stays usable. */
export interface InputError extends Error {
  field: string;
  /** What was probably meant: a label for it, and the field's new value. */
  fix?: [label: string, value: string];
}

export interface Lesson {
  id: string;
  title: string;
  chapter: string;
  /** Lessons with the same topic are variants that share a page. */
  topic: string;
  variant: string;
  summary: string;
  fields: Field[];
  pseudocode: string[];
  about: { idea: string; invariant: string; complexity: string; mistakes: string[] };
  examples: Example[];
  /** Examples that are complete once `field` is read from `file`, which is relative to the site. */
  samples: (Example & { field: string; file: string })[];
}

export interface Example {
  title: string;
  input: Input;
}

export interface Field {
  name: string;
  label: string;
  kind: "sequence" | "pattern" | "symbol" | "line" | "lines" | "list" | "choice" | "number" | "flag";
  /** An optional input that is empty counts as not given. */
  optional: boolean;
  /** It holds a sequence or a list of them, so a form passes what is typed through `readText`. */
  holdsSequence: boolean;
  hint: string;
  choices: [value: string, label: string][];
  /** Fields with the same group share a menu. */
  group: string;
  /** It applies only while another field has this value. */
  when: [field: string, value: string] | null;
  /** Fields that a form empties when this one changes. */
  resets: string[];
}

export interface Remarks {
  /** The defaults that optional inputs took. */
  settings: [field: string, value: string][];
  /** The options in a few words. */
  summary: string;
  /** Things worth knowing about the input, some with changes to offer. A change may also set `step`. */
  advice: { say: Span[]; offers: { label: string; tone: Tone; input: [field: string, value: string][] }[] }[];
}

export interface SequenceRecord {
  name: string;
  sequence: string;
  /** What was removed or changed, a phrase each. */
  changes: string[];
}

export interface TextReading {
  /** Empty if the text is to be taken as it stands. */
  records: SequenceRecord[];
  /** Why it may not mean what it seems to; empty if there is no doubt. */
  doubt: string;
  offer: [label: string, meaning: string] | null;
}

export interface Search {
  positions: number[];
  count: number;
  comparisons: number;
  preprocessing: number;
}

export interface Aligned {
  score: number;
  /** Two rows of equal length, with "-" for a gap. */
  alignment: [string, string];
}

export interface Repeats {
  repeats: [i: number, j: number, length: number][];
}

export interface Results {
  "find-for": { found: boolean };
  "find-while": { found: boolean };
  "find-guard": { found: boolean };
  count: { count: number };
  naive: Search;
  "prefix-function": { table: number[]; failure: number[]; next: number[]; strong: number[] };
  kmp: Search;
  "kmp-two-index": Search;
  "z-jump": Search;
  "word-in-language": {
    accepted: boolean;
    deterministic: boolean;
    complete: boolean;
    states: number;
    verdicts: boolean[];
  };
  "suffix-function": { value: number };
  "motif-automaton": { alphabet: string; delta: number[][] };
  "motif-automaton-fast": { alphabet: string; delta: number[][] };
  "automaton-search": {
    positions: number[];
    count: number;
    transitions: number;
    preprocessing: number;
    path?: number[];
  };
  "last-prefix-terminals": { found: boolean };
  "last-prefix-lookahead": { found: boolean };
  "suffix-automaton": { states: number; transitions: number; terminals: number };
  "suffix-search": { found: boolean; isSuffix: boolean };
  "comparison-matrix": { matrix: number[][] };
  "comparison-half": { matrix: number[][] };
  "matrix-search": { positions: number[] };
  "repeats-visited": Repeats;
  "repeats-diagonal": Repeats;
  "repeats-run-length": Repeats;
  "repeats-erase": Repeats;
  "lcs-length": { length: number };
  "lcs-arrows": { length: number };
  lcs: { length: number; subsequence: string };
  "distance-axioms": { identity: boolean; separation: boolean; symmetry: boolean; triangle: boolean };
  "z-function": { table: number[] };
  "rabin-karp": Search & { spurious: number; hashed: number };
  horspool: Search;
  "boyer-moore": Search;
  "aho-corasick": { matches: [position: number, pattern: number][] };
  "nw-yourself": { score: number; best: number; complete: boolean; firstLoss: number | null };
  "smith-waterman": Aligned & { start: [number, number] };
  "semi-global": Aligned;
  gotoh: Aligned & { start: [number, number] };
  hirschberg: Aligned;
  nw: Aligned;
  "nw-recursive": Aligned;
  "nw-all": { score: number; count: string; alignments: [string, string][] };
}

/** An algorithm's result alone, at full speed. */
export function run<Id extends keyof Results>(id: Id, input: Input): Results[Id];
export function run(id: string, input: Input): Record<string, unknown>;

export interface Step {
  /** An index into `Lesson.pseudocode`. */
  line: number;
  say: string;
  events: TraceEvent[];
}

/** Later releases may add types and fields. */
export type TraceEvent =
  | { type: "compare"; equal: boolean; at: [number, number]; counter: string }
  | { type: "set"; pointer: string; to: number }
  | { type: "move"; pointer: string; from: number; to: number }
  | { type: "fill"; table: string; row: number; col: number; value: number }
  | { type: "transition"; from: number; symbol: string; to: number }
  | {
      type: "backtrack";
      table: string;
      from: [number, number];
      to: [number, number];
      ties: { table: string; at: [number, number] }[];
    }
  | { type: "choose"; table: string; what: string; at: [number, number]; ties: [number, number][] }
  | { type: "decide"; question: string; yes: boolean }
  | { type: "clear"; table: string; at: [number, number] }
  | { type: "state"; state: number; clone: boolean }
  | { type: "terminal"; state: number }
  | { type: "edge"; from: number; symbol: string | null; to: number }
  | { type: "append"; list: string; values: number[] };

/** A run that can be stepped through in both directions. */
export class Trace implements IterableIterator<Step> {
  constructor(id: string, input: Input, options?: Options);
  readonly length: number;
  /** Steps taken, from 0 to `length`. */
  readonly position: number;
  /** `start` steps come before a phase. */
  readonly phases: { name: string; start: number }[];
  /** Steps that found something, thinned to what a timeline can show. */
  readonly marks: number[];
  readonly remarks: Remarks;
  /** The lesson's lines as they read with this input's options. They keep their indices. */
  readonly pseudocode: string[];
  next(): IteratorResult<Step, undefined>;
  [Symbol.iterator](): Trace;
  /** As if `next()` had been called this often from the start. */
  seek(position: number): void;
  /** What is on show. Given a filled cell of a grid that `explains`, it shows that cell's explanation. */
  scene(explain?: Cell): Scene;
  /** Any part of a grid, up to 512 cells each way. */
  window(area: Cell & { rows: number; cols: number }): GridWindow;
  /** An area sampled `across` × `down`: 0 where empty, else 1 to 255 from the least value to the greatest. */
  heat(area: Cell & { rows: number; cols: number; across: number; down: number }): Uint8Array;
  /** The states of a graph whose ranks are `from` up to `to`, at most 512, with the edges that leave them. */
  graph(area: { id: number; from: number; to: number }): GraphWindow;
  /** 1 for each of `bins` equal parts of a tape in which an underlined stretch starts. */
  overview(tape: { id: number; bins: number }): Uint8Array;
  /** The next step that starts a phase or finds something, else the last. */
  nextLandmark(): number;
  /** The first step after position `after` that runs a line of the pseudocode. */
  stepOnLine(line: number, after: number): number | undefined;
  /** The latest step so far that wrote a cell. */
  stepThatFilled(cell: Cell): number | undefined;
  /** Gives the memory back at once, without waiting for the garbage collector. */
  free(): void;
}

export type Tone = "plain" | "now" | "read" | "equal" | "differ" | "skipped";

export interface Span {
  text: string;
  tone: Tone;
  /** Symbols of the input, to be set left to right. */
  symbols: boolean;
}

export interface Scene {
  position: number;
  line: number | null;
  /** An index into `Trace.phases`. */
  phase: number;
  say: Span[];
  variables: { name: string; role: "index" | "number" | "counter"; value: number }[];
  /** The result so far: a headline, and a list with one entry a row. */
  result: Span[];
  results: Grid | null;
  /** What a panel of type "alignment" draws. */
  alignment: Alignment | null;
  /** Rows of panels. Later releases may add types. */
  panels: Panel[][];
}

export type Panel =
  | { type: "tapes"; tapes: Grid[] }
  | { type: "table"; table: Grid }
  | { type: "alignment"; columns: number; blocks: number }
  | GraphPanel
  | CardsPanel;

export interface Alignment {
  /** Without gaps, so that a typed hyphen is never taken for one. */
  rows: [string, string];
  /** For each column: M for an identity, S a substitution, D a gap below, I a gap above. */
  script: string;
  labels: [string, string];
  /** The position of each row's first symbol. */
  starts: [number, number];
  /** How many symbols of each sequence come before its row. */
  skipped: [number, number];
  focus: number | null;
}

export interface GraphPanel {
  type: "graph";
  id: number;
  /** How many states it will have in the end. */
  size: number;
  layout: "line" | "free" | "tree";
  /** What the reader may hide: suffix "links", links called "failures", the edges to the "start", or nothing. */
  hides: string;
  /** The rank of the state to keep in view. */
  focus: number | null;
  /** A mark's row is a state's id. */
  notes: Note[];
  window: GraphWindow;
}

/** It includes what is yet to be built or is gone, so that a layout need never change. */
export interface GraphWindow {
  /** A state's rank is its place in a line of them all. */
  states: { id: number; rank: number; name: string; live: boolean; terminal: boolean; clone: boolean }[];
  /** `from` and `to` are ids. An edge without a symbol is a link. */
  edges: {
    from: number;
    symbol: string | null;
    to: number;
    label: string;
    toRank: number;
    toName: string;
    live: boolean;
  }[];
}

/** Lines of working, with room for `rows` of them, each `width` characters wide. */
export interface CardsPanel {
  type: "cards";
  rows: number;
  width: number;
  heading: string;
  cards: { tone: Tone; left: string; right: string }[];
}

export interface Cell {
  /** The grid's id. */
  id: number;
  row: number;
  col: number;
}

/** A tape, a table or a list. */
export interface Grid {
  id: number;
  /** How events name it. */
  name: string;
  label: string;
  /** How many characters a cell needs room for. */
  width: number;
  rows: number;
  cols: number;
  /** It shows input, so no step filled it. */
  input: boolean;
  explains: boolean;
  arrows: boolean;
  /** It holds only 0 and 1. */
  dots: boolean;
  /** Seen whole as a heat map, it still says something. */
  heat: boolean;
  /** A path over a table: row, column, row, column, … */
  route: number[];
  /** A faint copy of a tape, drawn only while it has an offset. */
  ghost: boolean;
  underlined: boolean;
  /** Room for notes above and below. */
  lanes: [number, number];
  /** Whether it has labels on top, at the side and at the bottom. */
  axes: [boolean, boolean, boolean];
  /** The column of its panel under which a tape starts. */
  offset: number | null;
  /** The row and column to keep in view. */
  focus: [number, number] | null;
  notes: Note[];
  /** The cells around the focus. */
  window: GridWindow;
}

export interface GridWindow {
  row: number;
  col: number;
  rows: number;
  cols: number;
  /** Row by row, empty where not filled. */
  cells: string[];
  /** For each cell, if the grid has any: arrows 1 (diagonal), 2 (up) and 4 (left), 8 part of a find, 16 visited, 32 an erased 1. */
  flags: number[];
  top: string[];
  side: string[];
  /** A second labelling of the columns, and for a table of the rows. */
  bottom: string[];
  indices: string[];
  /** Underlined stretches, each a start and the position after its end. */
  spans: [number, number][];
}

/** Ranges leave out `to`. Lanes count outwards from a tape, negative above it. */
export type Note =
  | { type: "mark"; row: number; from: number; to: number; tone: Tone }
  | { type: "pointer"; col: number; lane: number; label: string }
  | { type: "bracket"; from: number; to: number; lane: number; tone: Tone; label: string }
  | { type: "hop"; from: number; to: number; lane: number }
  | { type: "edge"; from: number; symbol: string | null; to: number; tone: Tone; stray: boolean }
  | { type: "heads"; row: number; col: number; tone: Tone }
  | { type: "offer"; row: number; col: number; field: string; value: string }
  | { type: "outline"; first: [number, number]; last: [number, number] }
  | { type: "caption"; tone: Tone; label: string }
  | { type: "link"; col: number; other: number; to: number; equal: boolean };

export interface Lab {
  /** The ids of the algorithms that race. */
  searches: string[];
  /** The id of the lesson in which a piece of a dot plot opens. */
  matrix: string;
  experiments: Experiment[];
}

export interface Experiment {
  title: string;
  about: string;
  axis: string;
  /** The text is the first `n` symbols of the genome, or all A. The motif is the user's, or `run` times A. */
  allA: boolean;
  points: { x: number; n: number; run: number | null }[];
  /** The comparisons that each search should need at each point, preprocessing included. */
  theories: { id: string; formula: string; work: number[] }[];
}

/** Sequences `a` (down) and `b` (across), and the part of their plot to draw. */
export interface DotPlotRequest {
  a: string;
  b: string;
  word: number | string;
  row: number;
  col: number;
  rows: number;
  cols: number;
  across: number;
  down: number;
}
