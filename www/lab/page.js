import { catalog, lab } from "seqstep";
import { acceptDrops } from "../form/files.js";
import { fetchAsset } from "../lib/assets.js";
import { h } from "../lib/dom.js";
import { header, themeButton } from "../pages/header.js";
import { offlineStatus } from "../state/offline.js";
import { keptLine } from "../work/forgetting.js";
import { dotPlot } from "./dot-plot.js";
import { experiments } from "./experiments.js";
import { genomeSlot } from "./genome.js";
import { genomeIndex } from "./genome-index.js";
import { titleOf } from "./lessons.js";
import { patternField } from "./pattern.js";
import { race } from "./race.js";
import { raceWithErrors } from "./race-with-errors.js";
import { Setup } from "./setup.js";

/** @type {(setup: Setup, ids: string[]) => HTMLElement} */
function algorithmChoice(setup, ids) {
  /** @param {string} id */
  function choice(id) {
    const box = setup.memory.control(`races ${id}`, h("input", { type: "checkbox", checked: true }));
    const take = () => (box.checked ? setup.leftOut.delete(id) : setup.leftOut.add(id));
    box.addEventListener("input", take);
    take();
    return h("label", {}, box, titleOf(id));
  }
  return h("div", { class: "row", role: "group", "aria-label": "Algorithms" }, ids.map(choice));
}

function openLab() {
  const [setup, closing] = [new Setup(), new AbortController()];
  const { signal } = closing;
  const { searches, approximate, matrix } = lab(0, 0);
  const dots = dotPlot(setup, matrix, signal);
  const [pattern, index] = [patternField(setup), genomeIndex(setup, searches[searches.length - 1], signal)];
  const [exact, growth] = [race(setup, signal), experiments(setup, signal)];
  const withErrors = raceWithErrors(setup, approximate, signal);
  const slot = genomeSlot(
    {
      label: "Genome",
      empty: "None yet.",
      memory: setup.memory,
      example: () => fetchAsset(catalog().flatMap(({ samples }) => samples)[0].file),
    },
    (record) => {
      setup.genome = record;
      dots.reset();
      index.reset();
      pattern.update();
      for (const part of [exact, growth, withErrors, index]) part.restore();
    },
    signal,
  );
  /** @type {(file: File, target: EventTarget | null) => void} */
  function takeDrop(file, target) {
    const isOn = (/** @type {HTMLElement} */ part) => target instanceof Node && part.contains(target);
    if (isOn(index.readsElement)) index.takeReads(file);
    else (dots.parts.some(isOn) ? dots.second : slot).open(file);
  }

  /** @type {(title: string, lead: string, parts: HTMLElement[]) => HTMLElement} */
  const section = (title, lead, parts) =>
    h("section", { class: "card", "aria-label": title }, h("h2", {}, title), h("p", { class: "muted" }, lead), parts);
  const main = h(
    "main",
    { class: "lab", tabindex: -1, oninput: () => setup.tell() },
    h("h1", {}, "Genome lab"),
    section(
      "Input",
      "FASTA, GenBank, EMBL, FASTQ, PIR, an alignment or bare sequence, gzipped or not, up to 64 MB. Files never leave this browser.",
      [slot.element, pattern.element, algorithmChoice(setup, searches), keptLine("What you open and set here")],
    ),
    section(
      "Race",
      "Each algorithm finds the pattern in the whole genome, with the same code that its lesson steps through.",
      [
        ...exact.parts,
        h("p", {}, h("a", { href: "#/compare" }, "Compare two searches"), " on a short text, to see why one is ahead."),
      ],
    ),
    section(
      "Experiments",
      "How does the cost grow? Marks are measured here and now; dashed lines are the theory.",
      growth.parts,
    ),
    section(
      "With errors",
      "The approximate searches look for the pattern on the forward strand. Try a long one: that is where they differ most.",
      withErrors.parts,
    ),
    section(
      "Index",
      "Build the genome's FM index once, with the lessons' own code. After that, no search reads the genome.",
      index.parts,
    ),
    section(
      "Dot plot",
      "Where do two genomes share words? A diagonal is a shared stretch, and one that runs the other way an inversion.",
      dots.parts,
    ),
  );
  dots.second.restore().then(slot.restore);
  return { main, memory: setup.memory, takeDrop, repaint: dots.paint, close: () => closing.abort() };
}

/** It outlives its page, workers and all, so a visit to a lesson loses nothing. @type {ReturnType<typeof openLab>} */
let standing;

/** @returns {import("../router.js").Page} */
export function labPage() {
  if (standing?.memory.isReplaced) standing.close();
  if (!standing || standing.memory.isReplaced) standing = openLab();
  const leaving = new AbortController();
  acceptDrops(standing.takeDrop, leaving.signal);
  const element = h("div", {}, header(h("div", { class: "actions" }, offlineStatus(), themeButton())));
  return {
    title: "Genome lab",
    element,
    shown() {
      element.append(standing.main);
      standing.repaint();
    },
    follow: ({ id }) => id === "lab",
    close: () => leaving.abort(),
  };
}
