import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { program } from "../released/program.mjs";
import "./library.mjs";

test("a program written against the release gives what it gave", () => {
  assert.deepEqual(program(), {
    lesson: [
      "Motif search",
      "Inner loop",
      ["idea", "invariant", "complexity", "mistakes"],
      ["text", "pattern"],
      "pattern",
      "pattern",
      "text",
    ],
    madeUp: ["pattern", "text"],
    results: [
      { positions: [0, 2], count: 2, comparisons: 5, preprocessing: 2 },
      { score: 0.5, alignment: ["GAT", "-AT"] },
    ],
    path: [0, 1, 0],
    records: [{ name: "one", sequence: "ACGT", changes: [] }],
    fill: { type: "fill", table: "M", row: 2, col: 1, value: 1 },
    phases: ["Borders", "Fill", "Backtrack"],
    cells: ["0", "1", "1", "1", "2", "1"],
    alignment: "DM",
    edges: ["0A1", "1A1"],
    refusal: "pattern",
  });
});

test("and its types still check", () => {
  const options = "--allowJs --checkJs --strict --noEmit --target esnext --module esnext --moduleResolution bundler";
  const { status, stdout } = spawnSync("node_modules/.bin/tsc", [...options.split(" "), "tests/released/program.mjs"], {
    encoding: "utf8",
  });
  assert.equal(status, 0, stdout);
});
