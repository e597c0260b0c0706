// A step after Trunk's build: bundles the front end.
import { resolve } from "node:path";
import { build } from "esbuild";

const out = process.env.TRUNK_STAGING_DIR ?? "dist";

/** @type {import("esbuild").BuildOptions} */
const COMMON = {
  bundle: true,
  minify: true,
  charset: "utf8",
  target: ["chrome111", "firefox115", "safari16.4"],
  outdir: out,
};

/** One classic script, with the library inside it. Whoever starts it hands it the wasm. */
const CLASSIC = {
  ...COMMON,
  format: "iife",
  alias: { seqstep: resolve(out, "seqstep.js") },
  define: { "import.meta.url": "undefined" },
};

await build({
  ...COMMON,
  entryPoints: [
    { in: "www/main.js", out: "app" },
    { in: "www/style/all.css", out: "app" },
  ],
  format: "esm",
  splitting: true,
  chunkNames: "part-[name]-[hash]",
  alias: { seqstep: "./seqstep.js" },
  external: ["./seqstep.js"],
});
await build({ ...CLASSIC, entryPoints: [{ in: "www/lab/worker.js", out: "lab-worker" }] });
