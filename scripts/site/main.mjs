// Trunk or scripts/serve has built the library. This makes the site around it.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { bundle } from "./bundle.mjs";
import { readExercises } from "./exercises.mjs";
import { writeFirstPage } from "./first-page.mjs";
import { symbolFonts } from "./font.mjs";
import { finishLibrary } from "./library.mjs";
import { licences } from "./licences.mjs";
import { makeOffline } from "./offline.mjs";
import { copyParts } from "./parts.mjs";
import { writePython } from "./python.mjs";
import { singleFile } from "./single-file.mjs";
import { writeTexts } from "./texts.mjs";
import { thumbnails } from "./thumbnails.mjs";
import { isDevelopment, isQuick } from "./tools.mjs";

const site = resolve(process.env.TRUNK_STAGING_DIR ?? "dist");

finishLibrary(site);
const wasm = readFileSync(join(site, "seqstep_bg.wasm"));
cpSync("www/data", join(site, "data"), { recursive: true });
const library = await import(pathToFileURL(join(site, "seqstep.js")));
library.initSync({ module: wasm });
const lessons = library.catalog();

const { paths: texts, terms, cards, introduced } = writeTexts(site, library.catalog);
const exercises = Object.fromEntries(readExercises(lessons).map(({ reference, ...shipped }) => [shipped.id, shipped]));
writeFileSync(join(site, "exercises.json"), JSON.stringify(exercises));
const python = await writePython(site);
// What the index and the menus need to know of a lesson before its wasm is loaded.
const outline = lessons.map(({ id, title, chapter, chapterId, topic, topicId, variant, fields, examples }) => {
  const carried = fields.filter(({ kind, optional }) => !optional || kind === "sequence");
  const inputs = carried.map(({ name, kind, optional }) => ({
    name,
    kind,
    optional,
    example: [examples[0].input[name] ?? ""].flat().join("\n"),
  }));
  const isSearch = "preprocessing" in library.run(id, examples[0].input);
  const [hasCode, isIntroduced] = [id in exercises, introduced.includes(id)];
  return { id, title, chapter, chapterId, topic, topicId, variant, hasCode, isSearch, isIntroduced, inputs };
});
const facts = { outline, terms, cards, fonts: await symbolFonts(), python: python.files, isDevelopment, parts: [] };
const parts = isQuick ? [] : await copyParts(site);

const app = { in: "www/main.js", out: "app" };
const { metafile } = await bundle(
  site,
  { ...facts, parts },
  {
    entryPoints: [app, { in: "www/style/all.css", out: "app" }, { in: "www/style/later.css", out: "later" }],
    format: "esm",
    splitting: true,
  },
);
await bundle(site, facts, { entryPoints: [{ in: "www/lab/worker.js", out: "lab-worker" }], format: "iife" });
writeFirstPage(site, metafile, parts);
writeFileSync(join(site, "thumbnails.json"), await thumbnails(library));
writeFileSync(join(site, "licences.txt"), await licences([...Object.keys(metafile.inputs), ...python.bundled]));
await makeOffline(site);
// A worker that an earlier build left at this address would hide every change.
if (isDevelopment) writeFileSync(join(site, "sw.js"), "skipWaiting(); onactivate = () => registration.unregister();");

const { outputFiles } = await bundle(site, facts, { entryPoints: [app], format: "iife", write: false });
const samples = new Set(lessons.flatMap(({ samples }) => samples.map(({ file }) => file)));
const carried = [
  "seqstep_bg.wasm",
  "lab-worker.js",
  "later.css",
  "thumbnails.json",
  "exercises.json",
  "licences.txt",
  ...texts,
  ...samples,
];
writeFileSync(join(site, "seqstep.html"), singleFile(site, outputFiles[0].text, carried));
