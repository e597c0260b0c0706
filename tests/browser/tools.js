import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const isInstalled = (...programs) => programs.every((program) => !spawnSync(program, ["-v"]).error);

/** Writes a file into a test's own folder, runs a program there, and returns what it prints. */
export function runOn({ outputDir }, name, content, program, ...args) {
  mkdirSync(outputDir, { recursive: true });
  if (content) writeFileSync(join(outputDir, name), content);
  return String(execFileSync(program, args, { cwd: outputDir }));
}

/** The text of each page. */
export const pagesOf = (info, name, content) =>
  runOn(info, name, content, "pdftotext", name, "-").split("\f").slice(0, -1);
