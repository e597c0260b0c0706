// The site's folder `python`: Pyodide, the worker that holds it, and the editor. A host may delete it.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";
import { bundle } from "./bundle.mjs";
import { isQuick } from "./tools.mjs";

/** @returns {Promise<Uint8Array>} Python's own library. Only Pyodide's Python can write bytecode for itself. */
async function standardLibrary() {
  if (isQuick) return readFileSync("node_modules/pyodide/python_stdlib.zip");
  const python = await loadPyodide({ env: { PYTHONHASHSEED: "0" } });
  python.FS.writeFile("precompile.py", readFileSync("scripts/site/precompile.py"));
  return python.pyimport("precompile").precompiled().toJs();
}

/**
 * @param {string} site
 * @returns {Promise<{ files: Record<string, { path: string, size: number }>, bundled: string[] }>}
 */
export async function writePython(site) {
  const { outputFiles, metafile } = await bundle(
    site,
    { parts: [] },
    {
      entryPoints: ["www/code/worker.js", "www/code/editor.js"],
      format: "esm",
      write: false,
      loader: { ".py": "text" },
      // For Node alone.
      external: ["node:*", "ws"],
      // A program that got hold of Pyodide's own `import(address)` could reach the network with it.
      supported: { "dynamic-import": false },
    },
  );
  const script = (/** @type {string} */ name) => outputFiles.find(({ path }) => path.endsWith(`${name}.js`)).contents;
  const contents = {
    "worker.js": script("worker"),
    "editor.js": script("editor"),
    "wasm.wasm": readFileSync("node_modules/pyodide/pyodide.asm.wasm"),
    "library.zip": await standardLibrary(),
  };
  mkdirSync(join(site, "python"), { recursive: true });
  // Named by their content, so that a browser keeps them across updates of the site.
  const files = Object.entries(contents).map(([file, content]) => {
    const [name, ending] = file.split(".");
    const path = `python/${name}-${createHash("sha256").update(content).digest("hex").slice(0, 10)}.${ending}`;
    writeFileSync(join(site, path), content);
    return [name, { path, size: content.length }];
  });
  return { files: Object.fromEntries(files), bundled: Object.keys(metafile.inputs) };
}
