// The whole course is too much wasm for a first lesson on a phone. So the crate is also built once for each chapter,
// without the file reader or the lab, and a lesson's page loads only its own part.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { finishLibrary } from "./library.mjs";
import { run, shrink } from "./tools.mjs";

const BUILT = resolve("target/parts/built");

/** @returns {string[]} The chapters' Cargo features, which `web` lists in the order of the course. */
function chapterFeatures() {
  const listed = readFileSync("Cargo.toml", "utf8").match(/^web = (\[.*\])$/m)?.[1] ?? "[]";
  return JSON.parse(listed).filter((/** @type {string} */ feature) => feature !== "web-part");
}

/** @param {string[]} features */
async function compile(features) {
  rmSync(BUILT, { recursive: true, force: true });
  const shrinking = [];
  for (const feature of features) {
    console.log(`building the part for the chapter ${feature}`);
    const folder = join(BUILT, feature);
    mkdirSync(folder, { recursive: true });
    await run("cargo build --locked --release --target wasm32-unknown-unknown --target-dir target/parts --features", [
      `web-part,${feature}`,
    ]);
    await run("wasm-bindgen target/parts/wasm32-unknown-unknown/release/seqstep.wasm --target web --out-dir", [folder]);
    finishLibrary(folder);
    // While the next one compiles.
    shrinking.push(shrink(join(folder, "seqstep_bg.wasm")));
  }
  await Promise.all(shrinking);
}

/**
 * @param {string} site
 * @param {{ id: string, chapter: string }[]} lessons
 * @returns {Promise<{ ids: string[], wasm: string, glue: string }[]>}
 */
export async function buildParts(site, lessons) {
  const [features, chapters] = [chapterFeatures(), [...new Set(lessons.map(({ chapter }) => chapter))]];
  if (features.length !== chapters.length) throw new Error("The feature `web` must list a feature for each chapter.");
  const stamp = join(
    BUILT,
    createHash("sha256")
      .update(readFileSync(join(site, "seqstep_bg.wasm")))
      .digest("hex"),
  );
  if (!existsSync(stamp)) await compile(features);
  writeFileSync(stamp, "");
  return features.map((feature, at) => {
    const [wasm, ids] = [
      `part-${feature}.wasm`,
      lessons.filter(({ chapter }) => chapter === chapters[at]).map(({ id }) => id),
    ];
    copyFileSync(join(BUILT, feature, "seqstep_bg.wasm"), join(site, wasm));
    return { ids, wasm, glue: join(BUILT, feature, "seqstep.js") };
  });
}
