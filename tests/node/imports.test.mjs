import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { catalog } from "./library.mjs";

const sources = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith(ending))
    .map((path) => [path, readFileSync(`${folder}/${path}`, "utf8")]);

test("Rust modules import only those before them", () => {
  const order = ["words", "input", "scene", "trace", "lesson", "algorithms", "catalog", "lab", "web"];
  for (const [path, code] of sources("src", ".rs").filter(([path]) => path !== "lib.rs")) {
    const imports =
      code
        .split("#[cfg(test)]")[0]
        .replace(/\/\/.*/g, "")
        .match(/crate::(\{[^;]*|\w+)/g) ?? [];
    const later = order.slice(order.indexOf(path.split(/[/.]/)[0]) + 1);
    assert.deepEqual(
      later.filter((name) => new RegExp(`(crate::|[{,]\\s*)${name}(::|$)`, "m").test(imports.join("\n"))),
      [],
      path,
    );
  }
});

test("the front end names no algorithm, and its views import nothing of the page", () => {
  for (const [path, code] of sources("www", ".js")) {
    for (const { id } of catalog()) assert.ok(!code.includes(`"${id}"`), `${path} names ${id}`);
    if (path.startsWith("views"))
      assert.doesNotMatch(code, /from "(\.\.\/)+(player|pages|form|state|lab|practice|export)\//, path);
  }
});

test("a topic's algorithm has no sentence and no colour in it", () => {
  const algorithms = sources("src/algorithms", "mod.rs");
  assert.ok(algorithms.length > 29);
  for (const [path, code] of algorithms)
    assert.doesNotMatch(code, /\b(say|words|sentence)!|\bTone\b|\bFrame\b|lesson::view/, path);
});

test("no line of Rust is wider than rustfmt's limit, which it cannot enforce in strings and macros", () => {
  for (const [path, code] of [...sources("src", ".rs"), ...sources("tests", ".rs")])
    for (const line of code.split("\n")) assert.ok([...line].length <= 110, `${path}: ${line}`);
});
