import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

/** The CFLAGS that Trunk is compiled with, where `trunk` is the given script; null if it is not compiled. */
function flagsForTrunk(context, trunk) {
  const cache = mkdtempSync(join(tmpdir(), "seqstep-"));
  context.after(() => rmSync(cache, { recursive: true }));
  mkdirSync(join(cache, "elsewhere"));
  for (const [name, script] of Object.entries({ cargo: 'echo "$CFLAGS" >"$SEQSTEP_CACHE/flags"', trunk }))
    writeFileSync(join(cache, "elsewhere", name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const script = `. scripts/lib/toolchain.sh; export TRUNK_VERSION
    need_compilers() { :; }; need_bindgen() { :; }; need_build_tools`;
  execFileSync("bash", ["-c", script], {
    env: {
      ...process.env,
      PATH: `${join(cache, "elsewhere")}:${process.env.PATH}`,
      SEQSTEP_CACHE: cache,
      CFLAGS: "-g",
    },
    stdio: "ignore",
  });
  return existsSync(join(cache, "flags")) ? readFileSync(join(cache, "flags"), "utf8") : null;
}

test("Trunk is compiled with the flag that GCC 16 needs, beside the caller's own", (context) => {
  assert.equal(flagsForTrunk(context, "exit 1"), "-g -D__EVEX512__\n");
});

test("a Trunk that is installed is used, but the launcher of another cache is not taken for one", (context) => {
  const version = 'echo "trunk $TRUNK_VERSION"';
  assert.equal(flagsForTrunk(context, version), null);
  assert.notEqual(flagsForTrunk(context, `# Written by seqstep's scripts/setup.\n${version}`), null);
});

test("an old browser is told the versions that the manual names", () => {
  const said = [];
  const element = () => ({ showModal() {}, setAttribute() {}, appendChild: (child) => said.push(child) });
  const document = { createElement: element, getElementsByTagName: () => [element()], documentElement: element() };
  runInNewContext(readFileSync("www/check-browser.js", "utf8"), {
    document,
    CSS: { supports: () => false },
  });
  const [, versions] = /needs at least (.*)\. Update/.exec(said.at(-1).textContent);
  assert.match(versions, /112, or Firefox 127/);
  assert.ok(readFileSync("docs/hosting.md", "utf8").includes(versions));
});
