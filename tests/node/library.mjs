import { readFileSync } from "node:fs";
import { initSync } from "../../dist/seqstep.js";

export const wasm = initSync({ module: readFileSync("dist/seqstep_bg.wasm") });
export * from "../../dist/seqstep.js";
