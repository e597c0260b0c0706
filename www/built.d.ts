/** Written by scripts/site at each build, from the catalog. */
declare module "seqstep-built" {
  import type { Field, Lesson } from "seqstep";

  export interface Outline extends Pick<Lesson, "id" | "title" | "chapter" | "topic" | "variant" | "summary"> {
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
  export const outline: Outline[];
  /** Empty in a quick build and in the single file, where every lesson uses the whole module. */
  export const parts: { ids: string[]; wasm: string; load: () => Promise<Engine> }[];
}

/** Given to the service worker: each file's SHA-256. */
declare const BUILD: { version: string; files: Record<string, string> };
