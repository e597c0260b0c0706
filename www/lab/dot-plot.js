import { button, h } from "../lib/dom.js";
import { clamp, grouped } from "../lib/text.js";
import { CLOSEST, drawDots, frameOf, spansOf } from "../plot/dots.js";
import { plotTools } from "../plot/tools.js";
import { writeInputs } from "../state/inputs.js";
import { formatLink } from "../state/link.js";
import { Painter } from "../views/painter.js";
import { genomeSlot } from "./genome.js";
import { keyOfGenome } from "./memory.js";
import { LabWorker } from "./worker-client.js";

/** The side of the largest table that a lesson takes. */
const TABLE = 2000;
/** In pixels, as in lab.css. */
const USUAL_WIDTH = 696;
/** No axis has room for more letters. */
const MOST_LETTERS = 100;

/**
 * @param {import("./setup.js").Setup} setup
 * @param {string} lessonId Where a region opens.
 * @param {AbortSignal} signal
 */
export function dotPlot(setup, lessonId, signal) {
  const worker = new LabWorker(signal);
  const painter = new Painter();
  const board = h(
    "div",
    { class: "dots", tabindex: 0, role: "img", "aria-label": "Dot plot. Arrow keys pan, and + and − zoom." },
    painter.svg,
  );
  const word = h("input", { id: "word-size", type: "text", inputmode: "numeric", size: 3, oninput: () => moved() });
  const where = h("p", { class: "muted" });
  const view = { row: 0, col: 0, span: 1 };
  /** The last that the worker drew. @type {import("../plot/dots.js").DotPlot | undefined} */
  let plot;
  const sharing = h(
    "div",
    { class: "row", hidden: true },
    plotTools(() => /** @type {NonNullable<typeof plot>} */ (plot)),
  );
  let timer = 0;
  const records = () => [setup.genome, setup.second ?? setup.genome];
  const sequences = () => records().map((record) => record?.sequence ?? "");
  const lengths = () => sequences().map(({ length }) => length);
  const longest = () => Math.max(CLOSEST, ...lengths());
  const spans = (span = view.span) => spansOf(span, lengths());
  /** The lab goes on while another page is on show, and the board then has no width. */
  const width = () => board.clientWidth || Math.min(innerWidth, USUAL_WIDTH);
  const frame = () => frameOf(width());
  const genomes = () => records().map(keyOfGenome).join();
  /** @param {import("../plot/dots.js").Viewpoint} viewpoint */
  const lettersIn = ({ row, col, span }) =>
    [row, col].map((first, axis) =>
      spans(span)[axis] > MOST_LETTERS ? "" : sequences()[axis].slice(first, first + spans(span)[axis] + 1),
    );

  function paint() {
    sharing.hidden = !plot;
    const drawn = plot && drawDots({ ...plot, view, letters: lettersIn(view) }, width());
    painter.paint(drawn?.shapes ?? [], drawn ?? { width: 1, height: 1 });
  }

  /** Whole bases: the ones in view, or at most `most` from their middle. */
  function stretches(most = Infinity) {
    return [view.row, view.col].map((first, axis) => {
      const [from, to] = [Math.floor(first), Math.min(sequences()[axis].length, Math.ceil(first + spans()[axis]))];
      const trim = Math.max(0, to - from - most) / 2;
      return { from: from + Math.floor(trim), to: to - Math.ceil(trim) };
    });
  }

  function moved(delay = 120) {
    const [a, b] = sequences();
    view.span = clamp(view.span, CLOSEST, longest());
    view.row = clamp(view.row, 0, a.length - spans()[0]);
    view.col = clamp(view.col, 0, b.length - spans()[1]);
    paint();
    const [down, across] = stretches().map(({ from, to }) => `${grouped(from + 1)} to ${grouped(to)}`);
    where.textContent = `Down: the genome, ${down}. Across: the ${setup.second ? "second" : "same"} genome, ${across}.`;
    clearTimeout(timer);
    const [row, col, span] = [Math.floor(view.row), Math.floor(view.col), Math.ceil(view.span) + 1];
    // Dots of two pixels, so that a lone one can be seen.
    const side = clamp(Math.floor(frame().side / 2), 1, span);
    // A pixel is never less than a base, or a short sequence would have blank lines between its bases.
    const [rows, cols] = spans(span).map((bases) => Math.max(side, bases));
    const job = { row, col, rows, cols, across: side, down: side, word: word.value };
    const [yLabel, xLabel] = records().map((record) => record?.name.slice(0, 100) ?? "");
    const draw = () => {
      // Only a view that the reader has chosen, and only once they pause.
      if (delay) setup.memory.set("dots", { genomes: genomes(), word: job.word, view: { ...view } });
      worker.run({ a, b }, async (ask) => {
        const dots = {
          row,
          col,
          span,
          spans: rows === cols ? undefined : [rows, cols],
          side,
          pixels: await ask("dots", job),
        };
        const title = `Dot plot, word size ${job.word.trim().slice(0, 10)}`;
        plot = { title, xLabel, yLabel, lengths: [a.length, b.length], letters: lettersIn(dots), dots };
        paint();
      });
    };
    if (a) timer = setTimeout(draw, delay);
  }

  /** Keeps the point at a share of the width and the height where it is. */
  function zoom(factor = 1, x = 0.5, y = 0.5) {
    const span = clamp(view.span / factor, CLOSEST, longest());
    const [down, across] = spans().map((before, axis) => before - spans(span)[axis]);
    Object.assign(view, { col: view.col + x * across, row: view.row + y * down, span });
    moved();
  }
  /** @type {(x: number, y: number) => void} */
  const pan = (x, y) => {
    Object.assign(view, { col: view.col + x * spans()[1], row: view.row + y * spans()[0] });
    moved();
  };
  /** @type {(event: MouseEvent) => [number, number]} */
  function shareAt({ clientX, clientY }) {
    const [{ x, y }, { left, top, side }] = [board.getBoundingClientRect(), frame()];
    return [(clientX - x - left) / side, (clientY - y - top) / side];
  }

  /** @type {PointerEvent | undefined} */
  let last;
  let travelled = 0;
  board.addEventListener("pointerdown", (event) => {
    [last, travelled] = [event, 0];
    board.setPointerCapture(event.pointerId);
  });
  board.addEventListener("pointermove", (event) => {
    if (last?.pointerId !== event.pointerId) return;
    const [dx, dy] = [last.clientX - event.clientX, last.clientY - event.clientY];
    [last, travelled] = [event, travelled + Math.hypot(dx, dy)];
    pan(dx / frame().side, dy / frame().side);
  });
  board.addEventListener("lostpointercapture", () => {
    last = undefined;
  });
  board.addEventListener("click", (event) => travelled < 5 && zoom(3, ...shareAt(event)));
  board.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      zoom(Math.exp(-clamp(event.deltaY, -50, 50) / 100), ...shareAt(event));
    },
    { passive: false },
  );
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowLeft: () => pan(-0.2, 0),
    ArrowRight: () => pan(0.2, 0),
    ArrowUp: () => pan(0, -0.2),
    ArrowDown: () => pan(0, 0.2),
    "+": () => zoom(2),
    "-": () => zoom(0.5),
  };
  board.addEventListener("keydown", (event) => {
    // With these, + and − zoom the whole page.
    if (event.ctrlKey || event.metaKey) return;
    if (keys[event.key]) event.preventDefault();
    keys[event.key]?.();
  });
  addEventListener("resize", paint, { signal });
  signal.addEventListener("abort", () => clearTimeout(timer));

  function openRegion() {
    const [a, b] = stretches(TABLE).map(({ from, to }, axis) => ({
      value: sequences()[axis].slice(from, to),
      name: `${records()[axis]?.name.slice(0, 50)}, bases ${grouped(from + 1)} to ${grouped(to)}`,
    }));
    const { params } = writeInputs({ values: { a: a.value, b: b.value }, names: { a: a.name, b: b.name } });
    location.assign(formatLink(lessonId, { ...params, step: "end", base: 1 }));
  }

  /** Shows the whole, with a word long enough that chance alone leaves only a few dots. */
  function reset() {
    const [a, b] = sequences();
    word.value = String(clamp(Math.ceil(Math.log2((a.length * b.length) / 20) / 2), 1, 30));
    const last = setup.memory.get("dots");
    const seen = last?.genomes === genomes() ? last : undefined;
    if (seen) word.value = seen.word;
    Object.assign(view, seen?.view ?? { span: Infinity });
    plot = undefined;
    moved(0);
  }
  const second = genomeSlot(
    { label: "Second genome", empty: "None, so the genome is compared with itself.", memory: setup.memory },
    (record) => {
      setup.second = record;
      reset();
    },
    signal,
  );

  const tools = [
    h("label", { for: word.id }, "Word size"),
    word,
    h("span", {}, "Zoom"),
    button("−", () => zoom(0.5), { "aria-label": "Zoom out" }),
    button("+", () => zoom(2), { "aria-label": "Zoom in" }),
    button("Whole", () => zoom(0)),
    button("Open this region as a matrix", openRegion),
  ];
  const legend = h(
    "p",
    {},
    `A dot marks where a shared word starts. Drag to pan, and click to zoom in. A matrix takes the middle ${grouped(TABLE)} bases of a larger region.`,
  );
  return {
    second,
    reset,
    paint,
    parts: [second.element, h("div", { class: "row" }, tools), legend, board, where, sharing, worker.element],
  };
}
