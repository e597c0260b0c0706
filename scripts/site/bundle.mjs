// Bundles the front end, as modules that load on demand or as one classic script.
import { resolve } from "node:path";
import { build } from "esbuild";

/**
 * @param {string} site
 * @param {object[]} outline
 * @param {{ ids: string[], wasm: string, glue: string }[]} parts
 * @param {import("esbuild").BuildOptions} options
 */
export function bundle(site, outline, parts, options) {
  const listed = parts.map(
    ({ glue, ...part }) => `{ ...${JSON.stringify(part)}, load: () => import(${JSON.stringify(glue)}) }`,
  );
  // The module that www/built.d.ts declares.
  const contents = `export const outline = ${JSON.stringify(outline)}; export const parts = [${listed}];`;
  const built = {
    name: "built",
    setup(builder) {
      builder.onResolve({ filter: /^seqstep-built$/ }, ({ path }) => ({ path, namespace: "built" }));
      builder.onLoad({ filter: /./, namespace: "built" }, () => ({ contents, resolveDir: "." }));
    },
  };
  return build({
    bundle: true,
    minify: true,
    charset: "utf8",
    target: ["chrome111", "firefox115", "safari16.4"],
    outdir: site,
    chunkNames: "part-[name]-[hash]",
    alias: { seqstep: resolve(site, "seqstep.js") },
    plugins: [built],
    ...options,
    // The page always says where the wasm is, so the library's own guess is never needed.
    define: { "import.meta.url": "undefined", ...options.define },
  });
}
