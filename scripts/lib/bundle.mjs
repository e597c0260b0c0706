// A step after Trunk's build: bundles the front end.
import { build } from "esbuild";

const out = process.env.TRUNK_STAGING_DIR ?? "dist";

await build({
  entryPoints: [
    { in: "www/main.js", out: "app" },
    { in: "www/style/all.css", out: "app" },
  ],
  outdir: out,
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  charset: "utf8",
  target: ["chrome111", "firefox115", "safari16.4"],
  chunkNames: "part-[name]-[hash]",
  alias: { seqstep: "./seqstep.js" },
  external: ["./seqstep.js"],
});
