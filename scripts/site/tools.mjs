// The programs that the build runs.
import { execFile } from "node:child_process";
import { promisify } from "node:util";

/**
 * @param {string} command Its words must hold no spaces; those of `paths` may.
 * @param {string[]} paths
 * @param {Record<string, string>} env
 */
export async function run(command, paths = [], env = {}) {
  const [program, ...words] = command.split(" ");
  const options = { env: { ...process.env, ...env }, maxBuffer: 64 << 20 };
  return (await promisify(execFile)(program, [...words, ...paths], options)).stdout;
}

/** @param {string} wasm The file, which is rewritten. */
export const shrink = (wasm) =>
  run("node_modules/.bin/wasm-opt -Os --enable-bulk-memory --enable-nontrapping-float-to-int --strip-producers -o", [
    wasm,
    wasm,
  ]);
