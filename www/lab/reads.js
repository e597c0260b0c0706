// Places a file of reads in the genome, through its index.
import { csvButton } from "../export/csv.js";
import { bytesOfFile, fileButton } from "../form/files.js";
import { button, fill, h, select } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";
import { plotWithTools } from "../plot/tools.js";
import { keepLarge, recallLarge } from "../work/large.js";
import { coveragePlot, simulatedReads } from "./coverage.js";
import { keyOfGenome } from "./memory.js";

/** @import { Placed } from "./coverage.js" */
/** @typedef {{ file?: Blob, key?: string, isKept?: boolean }} Source Of the reads. With no file, they are simulated. */

const [BATCH, SIMULATED] = [2000, 5000];

/** @param {Placed[]} reads */
const rowsOf = (reads) => [
  ["read", "position, from 1", "strand", "mismatches", "fits elsewhere too"],
  ...reads.map(({ name, place }) =>
    place
      ? [name, place[0] + 1, place[1] ? "reverse" : "forward", place[2], place[3] ? "no" : "yes"]
      : [name, "", "", "", ""],
  ),
];

/** @type {(reads: Placed[], most: number) => string} */
function summary(reads, most) {
  const places = reads.flatMap(({ place }) => (place ? [place] : []));
  const count = (/** @type {(place: (typeof places)[0]) => boolean} */ test) => places.filter(test).length;
  const kinds = ["exactly", "with one mismatch", "with two"]
    .slice(0, most + 1)
    .map((kind, mismatches) => `${grouped(count((one) => one[2] === mismatches))} ${kind}`);
  const repeated = count((one) => !one[3]);
  return [
    `${grouped(places.length)} of ${counted(reads.length, "read")} placed: ${kinds.join(", ")}.`,
    `On the reverse strand: ${grouped(count((one) => one[1]))}.`,
    places.length < reads.length && "The others differ more than that from every place, or need a gap.",
    repeated > 0 && `Another place is just as good for ${counted(repeated, "read")}; only one is counted.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * @param {import("./setup.js").Setup} setup
 * @param {(task: import("./genome-index.js").Task, place: HTMLElement) => Promise<void>} withIndex
 * @param {AbortSignal} signal
 */
export function readMapper(setup, withIndex, signal) {
  const [outcome, status] = [h("div", { class: "outcome" }), h("div")];
  const allowed = select(
    "Mismatches",
    [
      ["0", "Exactly"],
      ["1", "Up to 1 mismatch"],
      ["2", "Up to 2 mismatches"],
    ],
    "2",
    () => source && map(source),
  );
  setup.memory.control("mismatches", allowed);
  /** @type {Source | undefined} */
  let source;

  /** @param {Source} given */
  const map = (given) =>
    withIndex(async (ask, progress, genome) => {
      const { sequence } = genome;
      const file = given.file ?? new Blob([simulatedReads(sequence, SIMULATED)]);
      source = given;
      fill(outcome);
      progress("Reading…");
      const [count, mismatches] = [await ask("takeReads", { bytes: await bytesOfFile(file) }), Number(allowed.value)];
      /** @type {Placed[]} */
      const reads = [];
      for (let from = 0; from < count; from += BATCH) {
        progress(`Placing read ${grouped(from + 1)} of ${grouped(count)}…`, from / count);
        reads.push(...(await ask("placeReads", { from, to: from + BATCH, mismatches })));
      }
      const plot = coveragePlot(reads, sequence.length);
      const saving = csvButton("reads.csv", () => rowsOf(reads));
      fill(outcome, h("p", {}, summary(reads, mismatches)), plotWithTools(plot, signal, saving));
      setup.memory.set("reads", { key: given.key, genome: keyOfGenome(genome) });
      if (given.key && !given.isKept) given.isKept = await keepLarge(given.key, await file.arrayBuffer());
    }, status);
  const open = (/** @type {Blob} */ file) => map({ file, key: `reads-${file.size}-${Date.now().toString(36)}` });
  const simulate = () => map({});

  /** @returns {Promise<boolean>} Whether this genome had reads, which are now being placed again. */
  async function restore() {
    const [{ genome }, kept] = [setup, setup.memory.get("reads")];
    if (kept?.genome !== keyOfGenome(genome)) return false;
    const bytes = kept.key && (await recallLarge(String(kept.key)));
    if (genome !== setup.genome) return false;
    if (!kept.key) simulate();
    else if (bytes instanceof ArrayBuffer) map({ file: new Blob([bytes]), key: kept.key, isKept: true });
    else fill(outcome, h("p", {}, "This browser does not have the reads that you placed. Open their file again."));
    return !kept.key || bytes instanceof ArrayBuffer;
  }
  const about = `Each read of a FASTQ or FASTA file is placed where it fits best, on either strand, with no gaps. Cut into three, a read with two mismatches has a piece with none, which the index finds. For an example, simulate ${grouped(SIMULATED)} reads of 100 bases from this genome, with one base in 100 misread.`;
  return {
    open,
    restore,
    reset: () => fill(outcome),
    element: h(
      "div",
      { class: "outcome" },
      h("h3", {}, "Place reads"),
      h("p", { class: "muted" }, about),
      h("div", { class: "row" }, button("Simulate reads", simulate), fileButton("Open file of reads", open), allowed),
      status,
      outcome,
    ),
  };
}
