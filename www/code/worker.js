// Python, in a worker. The page hands it Python's files, so it never asks the network for anything.
import { loadPyodide } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import counting from "./python/counting.py";
import harness from "./python/harness.py";
import recording from "./python/recording.py";
import rewriting from "./python/rewriting.py";
import { limitMemory, lockDown } from "./sandbox.js";

const send = postMessage.bind(globalThis);
/** @type {((request: string, send: (reply: string) => void) => void) | undefined} */
let run;

/**
 * @param {{ wasm: Blob, library: Blob, snapshot?: Blob }} files
 * @returns {Promise<Blob | undefined>} A snapshot of its memory, unless it was started from one.
 */
async function start({ wasm, library, snapshot }) {
  const headers = { "Content-Type": "application/wasm" };
  globalThis.fetch = async (address) =>
    String(address).endsWith(".wasm") ? new Response(wasm, { headers }) : new Response(library);
  limitMemory();
  const python = await loadPyodide({
    indexURL: "/",
    createPyodideModule,
    lockFileContents: JSON.stringify({ info, packages: {} }),
    jsglobals: Object.create(null),
    // So that a set's order, and with it a verdict, is the same at every visit.
    env: { PYTHONHASHSEED: "0" },
    stdout() {},
    stderr() {},
    ...(snapshot ? { _loadSnapshot: await snapshot.arrayBuffer() } : { _makeSnapshot: true }),
  });
  for (const [name, text] of Object.entries({ counting, harness, recording, rewriting }))
    python.FS.writeFile(`${name}.py`, text);
  python.runPython("import harness");
  const made = snapshot ? undefined : new Blob([python.makeMemorySnapshot()]);
  const loaded = python.pyimport("harness").run;
  lockDown();
  run = loaded;
  return made;
}

addEventListener("message", async ({ data }) => {
  try {
    if (!run) return send({ snapshot: await start(data) });
    run(data, (reply) => send(reply));
    send({});
  } catch (error) {
    send({ failure: String(error instanceof Error ? error.message : error) });
  }
});
