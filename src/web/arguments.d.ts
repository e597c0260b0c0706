/** Inputs under the names that `Lesson.fields` gives. Numbers and flags may also be spelt as strings. */
export type Input = Record<string, string | number | boolean | string[] | undefined>;

export interface Options {
  /** Whether text and pictures count positions from 0 (the default) or 1. Results and events always use 0. */
  base?: 0 | 1;
}

export interface ReadingOptions {
  /** Whether a file's sequences may hold the end mark `$`, or `#`. By default such a file is refused. */
  hasEndMark?: boolean;
}

/** What bad input throws. The module stays usable. */
export interface InputError extends Error {
  field: string;
  /** What was probably meant: a label for it, and the field's new value. */
  fix?: [label: string, value: string];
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

/** An algorithm's result alone, at full speed. */
export function run<Id extends keyof Results>(id: Id, input: Input): Results[Id];
export function run(id: string, input: Input): Record<string, unknown>;

export interface Trace extends IterableIterator<Step> {
  [Symbol.iterator](): Trace;
}

export type GraphPanel = Extract<Panel, { type: "graph" }>;
export type RowsPanel = Extract<Panel, { type: "rows" }>;
export type CardsPanel = Extract<Panel, { type: "cards" }>;

/** State 0 is the start. An ε-move has the symbol ε. */
export interface AutomatonListing {
  names: string[];
  terminal: boolean[];
  alphabet: string[];
  edges: [from: number, symbol: string, to: number][];
}
