// The whole course is too much wasm for a first lesson on a phone. So the crate is also built in parts, each with a
// few lessons and without the file reader or the lab, and a lesson's page loads only its own.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { finishLibrary } from "./library.mjs";
import { run, shrink } from "./tools.mjs";

const TOPICS_IN_A_PART = 2;
const BUILT = resolve("target/parts/built");

/** @param {{ id: string, chapter: string, topic: string }[]} lessons */
function groupsOf(lessons) {
  const topics = [...new Set(lessons.map(({ topic }) => topic))];
  return Array.from({ length: Math.ceil(topics.length / TOPICS_IN_A_PART) }, (_, part) =>
    lessons.filter(({ topic }) => Math.floor(topics.indexOf(topic) / TOPICS_IN_A_PART) === part).map(({ id }) => id),
  );
}

/** @param {string[][]} groups */
async function compile(groups) {
  rmSync(BUILT, { recursive: true, force: true });
  const shrinking = [];
  for (const ids of groups) {
    console.log(`building the part with ${ids.join(", ")}`);
    const folder = join(BUILT, ids[0]);
    mkdirSync(folder, { recursive: true });
    await run(
      "cargo build --locked --release --target wasm32-unknown-unknown --target-dir target/parts --features web-part",
      [],
      { SEQSTEP_PART: `${ids.join(" ")} ` },
    );
    await run("wasm-bindgen target/parts/wasm32-unknown-unknown/release/seqstep.wasm --target web --out-dir", [folder]);
    finishLibrary(folder);
    // While the next one compiles.
    shrinking.push(shrink(join(folder, "seqstep_bg.wasm")));
  }
  await Promise.all(shrinking);
}

/**
 * @param {string} site
 * @param {{ id: string, chapter: string, topic: string }[]} lessons
 * @returns {Promise<{ ids: string[], wasm: string, glue: string }[]>}
 */
export async function buildParts(site, lessons) {
  const groups = groupsOf(lessons);
  const stamp = join(
    BUILT,
    createHash("sha256")
      .update(readFileSync(join(site, "seqstep_bg.wasm")))
      .update(String(groups.map(({ length }) => length)))
      .digest("hex"),
  );
  if (!existsSync(stamp)) await compile(groups);
  writeFileSync(stamp, "");
  return groups.map((ids) => {
    const wasm = `part-${ids[0]}.wasm`;
    copyFileSync(join(BUILT, ids[0], "seqstep_bg.wasm"), join(site, wasm));
    return { ids, wasm, glue: join(BUILT, ids[0], "seqstep.js") };
  });
}
