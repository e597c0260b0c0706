// Wording is not identity. This builds a copy of the library and the front end in which every sentence, label and title
// says the same nonsense, in no colour, and holds that copy to the marks of the released homework.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const target = resolve(process.env.CARGO_TARGET_DIR ?? "target");
const copy = join(target, "reworded");
const NONSENSE = '"Xyzzy."';
const STRING = String.raw`"(?:[^"\\]|\\.)*"`;

/** What stands before a string that a reader sees. */
const BEFORE_WORDING = [
  String.raw`(?:say!\(\s*[\w.]+,|words!\(|sentence!\()`,
  String.raw`\.(?:label|how|phase|decide)\(`,
  String.raw`\.ask\(\s*"[\w-]+",`,
  String.raw`\("(?:for|back)wards",`,
  String.raw`\boption\(`,
  String.raw`\b(?:label|variant|how):`,
  String.raw`chapter! \{`,
];
const REWRITES = {
  rs: [
    [new RegExp(`(${BEFORE_WORDING.join("|")})\\s*(?!"")${STRING}`, "gs"), `$1 ${NONSENSE}`],
    [/columns: &\[([^\]]+)\]/g, (_, all) => `columns: &[${all.replace(new RegExp(STRING, "g"), NONSENSE)}]`],
    // A table that has no label of its own goes by its name.
    [/label: name\.into\(\)/g, `label: ${NONSENSE}.into()`],
  ],
  md: [[/^# (?!Introduction).*/g, "# Xyzzy"]],
  js: [[/(["`])[A-Z][a-z]* (?:(?!\1|\$\{).)*\1/g, NONSENSE]],
};

rmSync(copy, { recursive: true, force: true });
for (const path of ["Cargo.toml", "Cargo.lock", "README.md", "package.json", "src", "www", "tests", "examples"])
  cpSync(path, join(copy, path), { recursive: true });
let count = 0;
for (const folder of ["src", "www"])
  for (const path of readdirSync(join(copy, folder), { recursive: true }).map((one) => join(copy, folder, one)))
    for (const [wording, nonsense] of REWRITES[path.split(".").at(-1)] ?? []) {
      const text = readFileSync(path, "utf8");
      count += text.match(wording)?.length ?? 0;
      writeFileSync(path, text.replace(wording, nonsense));
    }

const run = (command, ...options) => execFileSync(command, options, { cwd: copy, stdio: "inherit" });
const WASM = "wasm32-unknown-unknown";
// Its own profile, so that it overwrites nothing of the real build.
const profile = ['inherits="dev"', "opt-level=0"].flatMap((setting) => ["--config", `profile.reworded.${setting}`]);
run(
  "cargo",
  "rustc",
  "--lib",
  "--locked",
  "--quiet",
  "--features",
  "web",
  "--target",
  WASM,
  "--target-dir",
  join(target, "reworded-build"),
  "--profile",
  "reworded",
  ...profile,
  "--",
  "--cap-lints",
  "allow",
);
run(
  "wasm-bindgen",
  join(target, "reworded-build", WASM, "reworded/seqstep.wasm"),
  "--target",
  "web",
  "--out-dir",
  "dist",
);

const { initSync, catalog, Trace } = await import(pathToFileURL(join(copy, "dist/seqstep.js")));
initSync({ module: readFileSync(join(copy, "dist/seqstep_bg.wasm")) });
for (const { id, topic, chapter, examples } of catalog()) {
  const trace = new Trace(id, examples[0].input);
  const { kind, prompt } = trace.nextQuestion();
  const seen = [topic, chapter, kind, prompt[0].text, ...trace.handTables().map(({ label }) => label)];
  for (const wording of seen) assert.match(wording, /^Xyzzy/, `${id} still says “${wording}”.`);
}
console.log(`Reworded in ${count} places.`);
run("node", "--test", "--test-reporter", "dot", "tests/node/released-homework.test.mjs");
