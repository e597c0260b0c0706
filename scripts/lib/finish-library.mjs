// A step after Trunk's build: finishes the library that wasm-bindgen wrote.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";

const out = process.env.TRUNK_STAGING_DIR ?? "dist";

/**
 * @param {string} name
 * @param {(text: string) => string | Promise<string>} change
 */
async function rewrite(name, change) {
  writeFileSync(join(out, name), await change(readFileSync(join(out, name), "utf8")));
}

// Rust cannot return the JavaScript object that wraps it, which is what for…of asks for.
const iterable = "Trace.prototype[Symbol.iterator] = function () { return this; };";
await rewrite("seqstep.js", async (code) => (await transform(code + iterable, { minify: true, format: "esm" })).code);
// The raw exports are no part of the API.
await rewrite("seqstep.d.ts", (types) =>
  types.replace(/(interface InitOutput \{)[^}]*/, "$1\n    readonly memory: WebAssembly.Memory;\n"),
);
// Without this, Node takes seqstep.js for CommonJS.
writeFileSync(join(out, "package.json"), '{ "type": "module" }\n');
