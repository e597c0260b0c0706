// The lab's index: built once, and then searched as the pattern is typed.
import { readText } from "seqstep";
import { version } from "../lib/assets.js";
import { ambiguousCodes } from "../lib/bases.js";
import { button, fill, h } from "../lib/dom.js";
import { counted, grouped } from "../lib/text.js";
import { plotWithTools } from "../plot/tools.js";
import { keepLarge, recallLarge } from "../work/large.js";
import { genomeMap } from "./genome-map.js";
import { linkToOccurrence, titleOf } from "./lessons.js";
import { keyOfGenome } from "./memory.js";
import { readMapper } from "./reads.js";
import { LabWorker } from "./worker-client.js";

/** @import { Ask } from "./worker-client.js" */
/** @import { SequenceRecord } from "seqstep" */

/** @typedef {(ask: Ask, progress: (words: string, share?: number) => void, genome: SequenceRecord) => Promise<void>} Task */

const MOST_LISTED = 20_000;

/** @param {SequenceRecord} genome */
const payoffKey = (genome) => `result-payoff-${version}-${keyOfGenome(genome)}`;

/**
 * @param {string} scan The title of the search that the index is held against.
 * @param {number} built In milliseconds, as are the times after each search.
 * @param {{ scanning: number[], indexed: number[] }} times
 */
function payoff(scan, built, { scanning, indexed }) {
  const count = scanning.length - 1;
  /** @type {(name: string, formula: string, style: number, times: number[], first: number) => import("../plot/curves.js").Series} */
  const series = (name, formula, style, times, first) => ({
    name,
    formula,
    style,
    measured: Array.from({ length: 9 }, (_, at) => Math.round((at * count) / 8)).map((searches) => [
      searches,
      first + times[searches],
    ]),
    theory: [
      [0, first],
      [count, first + times[count]],
    ],
  });
  const saved = (scanning[count] - indexed[count]) / count;
  const searches = Math.ceil(built / saved);
  return {
    verdict:
      saved > 0
        ? `At the average pace, which is dashed, building has paid for itself after ${searches === 1 ? "the first search" : `${grouped(searches)} searches`}.`
        : "On so short a text, a scan is as quick.",
    plot: {
      title: "When an index pays",
      xLabel: "searches",
      yLabel: "time so far, in milliseconds",
      log: false,
      series: [
        series(scan, "a scan for each search", 0, scanning, 0),
        series("FM index", "building, then look-ups", 1, indexed, built),
      ],
    },
  };
}

/**
 * @param {import("./setup.js").Setup} setup
 * @param {string} scanId The search that it is held against.
 * @param {AbortSignal} signal
 */
export function genomeIndex(setup, scanId, signal) {
  const worker = new LabWorker(signal);
  const [about, answer, found, paid] = [
    h("p"),
    h("p", { "aria-live": "polite" }),
    h("div"),
    h("div", { class: "outcome" }),
  ];
  const field = h("input", {
    id: "indexed",
    type: "text",
    autocapitalize: "characters",
    spellcheck: "false",
    oninput: search,
  });
  const { memory } = setup;
  memory.control("index search", field);
  const searching = h(
    "div",
    { class: "outcome", hidden: true },
    about,
    h("div", { class: "row" }, h("label", { for: field.id }, "Search the index for"), field),
    answer,
    found,
  );
  /** @type {{ genome: SequenceRecord, time: number } | undefined} */
  let built;
  let [isBusy, searched] = [false, ""];
  /** What was last asked for while another task ran. @type {(() => unknown) | undefined} */
  let waiting;
  const question = () => JSON.stringify([field.value, setup.readsCodes]);
  setup.listen(() => built?.genome === setup.genome && built && !isBusy && searched !== question() && search());
  const ownPlace = h("div", {}, worker.element);

  /**
   * Builds the index first, unless it stands. One task at a time, since to interrupt one would lose the index.
   * @param {Task} task
   * @param {HTMLElement} place Where to show its progress and its error.
   */
  async function withIndex(task, place = ownPlace) {
    const { genome } = setup;
    waiting = isBusy ? () => withIndex(task, place) : undefined;
    if (isBusy) return;
    isBusy = true;
    if (worker.element.parentNode !== place) place.append(worker.element);
    await worker.run({ a: genome?.sequence ?? "" }, async (ask, progress) => {
      if (!genome) throw new Error("Open a genome first.");
      if (built?.genome !== genome) {
        progress("Building the index…");
        const { time, bytes } = await ask("buildIndex", undefined);
        built = { genome, time };
        memory.set("indexed", keyOfGenome(genome));
        about.textContent = `Built in ${(time / 1000).toFixed(2)} s. It takes ${grouped(Math.round(bytes / 1000))} kB, besides the genome.`;
        searching.hidden = false;
      }
      await task(ask, progress, genome);
    });
    isBusy = false;
    if (!worker.isAlive) forget();
    if (waiting && (worker.isAlive || genome !== setup.genome)) waiting();
    else if (built && searched !== question()) search();
  }
  function forget() {
    [built, searched, searching.hidden] = [undefined, "", true];
    for (const part of [answer, found]) fill(part);
  }

  function search() {
    withIndex(async (ask, _, genome) => {
      searched = question();
      const pattern = (readText(field.value).records[0]?.sequence ?? field.value).replace(/\s/g, "").toUpperCase();
      setup.indexPattern = pattern;
      setup.tell();
      const hasCodes = setup.hasCodes(pattern);
      const job = { pattern, most: MOST_LISTED, hasCodes, isRna: hasCodes && setup.isRna() };
      const [count, listed] = pattern && !pattern.includes("$") ? await ask("find", job) : [0, []];
      const positions = Int32Array.from(listed);
      const open = (/** @type {number} */ at) =>
        location.assign(linkToOccurrence(scanId, genome, pattern.length, positions, at));
      const remark =
        count > MOST_LISTED
          ? " That is too many to list."
          : count > 0
            ? " Positions count from 1, as in a genome's file."
            : "";
      const [code] = setup.isNucleic() ? ambiguousCodes(pattern) : [];
      const onCodes = code ? ` Here ${code} ${hasCodes ? "is read as an IUPAC code" : "matches only itself"}.` : "";
      answer.textContent = pattern && `${counted(count, "occurrence")} on this strand.${onCodes}${remark}`;
      fill(found, listed.length > 0 && genomeMap("Where", genome.sequence.length, positions, "equal", open));
    });
  }
  const build = () =>
    withIndex(async () => {
      field.value ||= setup.pattern;
      memory.set("index search", field.value);
      field.focus();
    });
  const measure = () =>
    withIndex(async (ask, progress, genome) => {
      const time = built?.time ?? 0;
      progress("Timing the same searches both ways…");
      const measured = payoff(titleOf(scanId), time, await ask("timeSearches", { id: scanId, until: 2 * time }));
      showPayoff(measured);
      await keepLarge(payoffKey(genome), measured);
    });
  /** @param {ReturnType<typeof payoff>} measured */
  const showPayoff = ({ verdict, plot }) => fill(paid, h("p", {}, verdict), plotWithTools(plot, signal));
  const reads = readMapper(setup, withIndex, signal);
  return {
    /** An index cannot be stored, so one that this genome had is built again. */
    async restore() {
      const { genome } = setup;
      if (!genome || memory.get("indexed") !== keyOfGenome(genome)) return;
      const measured = /** @type {ReturnType<typeof payoff> | undefined} */ (await recallLarge(payoffKey(genome)));
      if (genome !== setup.genome) return;
      if (measured) showPayoff(measured);
      if (!(await reads.restore()) && genome === setup.genome && !isBusy) search();
    },
    reset() {
      waiting = undefined;
      worker.cancel();
      forget();
      fill(paid);
      reads.reset();
    },
    takeReads: reads.open,
    readsElement: reads.element,
    parts: [
      h(
        "div",
        { class: "row" },
        button("Build the index", build, { class: "primary" }),
        button("When does it pay?", measure),
      ),
      ownPlace,
      searching,
      paid,
      reads.element,
    ],
  };
}
