/** Inputs under the names that `Lesson.fields` gives. Numbers and flags may also be spelt as strings. */
export type Input = Record<string, string | number | boolean | string[] | undefined>;

export interface Options {
  /** Whether text and pictures count positions from 0 (the default) or 1. Results and events always use 0. */
  base?: 0 | 1;
}

/** What bad input throws. The module stays usable. */
export interface InputError extends Error {
  field: string;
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
  kind: "sequence" | "pattern" | "symbol";
}

export interface SequenceRecord {
  name: string;
  sequence: string;
  /** What was removed or changed, a phrase each. */
  changes: string[];
}

export interface Search {
  positions: number[];
  count: number;
  comparisons: number;
  preprocessing: number;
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
  next(): IteratorResult<Step, undefined>;
  [Symbol.iterator](): Trace;
  /** As if `next()` had been called this often from the start. */
  seek(position: number): void;
  /** What is on show. Given a filled cell of a grid that `explains`, it shows that cell's explanation. */
  scene(explain?: Cell): Scene;
  /** Any part of a grid, up to 512 cells each way. */
  window(area: Cell & { rows: number; cols: number }): GridWindow;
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
  /** Rows of panels. Later releases may add types. */
  panels: Panel[][];
}

export type Panel = { type: "tapes"; tapes: Grid[] } | { type: "table"; table: Grid };

export interface Cell {
  /** The grid's id. */
  id: number;
  row: number;
  col: number;
}

/** A tape, a table or a list. */
export interface Grid {
  id: number;
  label: string;
  rows: number;
  cols: number;
  /** It shows input, so no step filled it. */
  input: boolean;
  explains: boolean;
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
  top: string[];
  side: string[];
  bottom: string[];
  /** Underlined stretches, each a start and the position after its end. */
  spans: [number, number][];
}

/** Ranges leave out `to`. Lanes count outwards from a tape, negative above it. */
export type Note =
  | { type: "mark"; row: number; from: number; to: number; tone: Tone }
  | { type: "pointer"; col: number; lane: number; label: string }
  | { type: "bracket"; from: number; to: number; lane: number; tone: Tone; label: string }
  | { type: "hop"; from: number; to: number; lane: number }
  | { type: "caption"; tone: Tone; label: string }
  | { type: "link"; col: number; other: number; to: number; equal: boolean };
