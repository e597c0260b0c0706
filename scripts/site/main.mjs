// Trunk has built the library. This makes the site around it.
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "./bundle.mjs";
import { finishLibrary, rewrite } from "./library.mjs";
import { makeOffline } from "./offline.mjs";
import { buildParts } from "./parts.mjs";
import { singleFile } from "./single-file.mjs";
import { thumbnails } from "./thumbnails.mjs";

const site = resolve(process.env.TRUNK_STAGING_DIR ?? "dist");
finishLibrary(site);
// Trunk leaves this instruction to itself in the page.
rewrite(join(site, "index.html"), (html) => html.replace(/<link data-trunk.*?>\s*/, ""));
const library = await import(pathToFileURL(join(site, "seqstep.js")));
library.initSync({ module: readFileSync(join(site, "seqstep_bg.wasm")) });
const lessons = library.catalog();

// What the index and the menus need to know of a lesson before its wasm is loaded.
const outline = lessons.map(({ id, title, chapter, topic, variant, summary, fields, examples }) => {
  const carried = fields.filter(({ kind, optional }) => !optional || kind === "sequence");
  const inputs = carried.map(({ name, kind, optional }) => ({
    name,
    kind,
    optional,
    example: [examples[0].input[name] ?? ""].flat().join("\n"),
  }));
  return { id, title, chapter, topic, variant, summary, inputs };
});
const parts = process.env.SEQSTEP_QUICK ? [] : await buildParts(site, lessons);

const app = { in: "www/main.js", out: "app" };
await bundle(site, outline, parts, {
  entryPoints: [app, { in: "www/style/all.css", out: "app" }],
  format: "esm",
  splitting: true,
});
await bundle(site, outline, [], { entryPoints: [{ in: "www/lab/worker.js", out: "lab-worker" }], format: "iife" });
writeFileSync(join(site, "thumbnails.json"), await thumbnails(library));
await makeOffline(site);

const { outputFiles } = await bundle(site, outline, [], { entryPoints: [app], format: "iife", write: false });
const samples = new Set(lessons.flatMap(({ samples }) => samples.map(({ file }) => file)));
writeFileSync(
  join(site, "seqstep.html"),
  singleFile(site, outputFiles[0].text, ["seqstep_bg.wasm", "lab-worker.js", "thumbnails.json", ...samples]),
);
