import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { runInNewContext } from "node:vm";

test("Trunk is compiled with the flag that GCC 16 needs, beside the caller's own", (context) => {
  const cache = mkdtempSync(join(tmpdir(), "seqstep-"));
  context.after(() => rmSync(cache, { recursive: true }));
  mkdirSync(join(cache, "bin"));
  for (const [name, script] of Object.entries({ cargo: 'echo "$CFLAGS" >"$SEQSTEP_CACHE/flags"', trunk: "exit 1" }))
    writeFileSync(join(cache, "bin", name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  const script = ". scripts/lib/toolchain.sh; need_compilers() { :; }; need_bindgen() { :; }; need_build_tools";
  execFileSync("bash", ["-c", script], {
    env: { ...process.env, SEQSTEP_CACHE: cache, CFLAGS: "-g" },
    stdio: "ignore",
  });
  assert.equal(readFileSync(join(cache, "flags"), "utf8"), "-g -D__EVEX512__\n");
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
