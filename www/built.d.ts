/** Written by scripts/site at each build, from the catalog. */
declare module "seqstep-built" {
  import type { Field, Lesson } from "seqstep";

  export interface Outline
    extends Pick<Lesson, "id" | "title" | "chapter" | "chapterId" | "topic" | "topicId" | "variant"> {
    /** It has a coding exercise. */
    hasCode: boolean;
    /** It finds a pattern's positions in a text and counts its work, so it can be set beside another. */
    isSearch: boolean;
    /** It has an introduction of its own, as the first of a topic always has. */
    isIntroduced: boolean;
    /** The inputs that can be carried over from another lesson, with their values in the first example. */
    inputs: (Pick<Field, "name" | "kind" | "optional"> & { example: string })[];
  }
  export type Engine = Pick<typeof import("seqstep"), "default" | "Trace" | "catalog" | "randomInput">;

  export interface Fonts {
    /** Each as WOFF2. */
    faces: { family: string; base64: string }[];
    unicodeRange: string;
  }

  export const fonts: Fonts;
  /** Built by `trunk serve`, or by Trunk without `--release`. */
  export const isDevelopment: boolean;
  /** The files of the folder `python`. */
  export const python: Record<"worker" | "editor" | "wasm" | "library", { path: string; size: number }>;
  export const outline: Outline[];
  /** The glossary's terms: the ways each is written, and the only lessons in which those mean it. */
  export const terms: [name: string, forms: string[], only?: string[]][];
  /** Empty in a quick build and in the single file, where every lesson uses the whole module. */
  export const parts: { ids: string[]; wasm: string; load: () => Promise<Engine> }[];
}

/** What only the index needs, by each topic's first id. */
declare module "seqstep-index" {
  export const cards: Record<string, { summary: string; names: string[]; needs: string[] }>;
}

/** Given to the service worker: each file's SHA-256. */
declare const BUILD: { version: string; files: Record<string, string> };

/** Given to head-start.js: the file of each lesson's part. */
declare const PART_BY_LESSON: Record<string, string>;

interface Window {
  /** A download that began before the course did. Its file is missing if it failed. */
  seqstepHeadStart?: { path: string; file: Promise<Blob | undefined> };
}
