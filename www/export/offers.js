// The buttons that every export dialog shares, and the lines on which they report.

import { onDemand } from "../lib/assets.js";
import { button, fill, h, showAlert } from "../lib/dom.js";
import { failure } from "../lib/failure.js";
import { frameWarning } from "../lib/frame.js";
import { errorLine } from "../lib/notices.js";
import { openDialog } from "../lib/popups.js";
import { bringIntoView } from "../lib/scroll.js";
import { addLaterStyles } from "../lib/styles.js";
import { counted } from "../lib/text.js";
import { toBeamer } from "./beamer.js";
import { toHandout } from "./handout.js";
import { lightPalette } from "./palette.js";
import { save } from "./save.js";
import { pictureCanvas, toPng, toSvg } from "./svg.js";
import { A4_WIDTH, toTikz } from "./tikz.js";

/** @import { Child } from "../lib/dom.js" */
/** @import { Frames } from "./frames.js" */

/** @param {Promise<Blob>} png Safari lets only the click itself write, so the picture is given as a promise. */
async function copyImage(png) {
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": png })]);
  } catch {
    await png;
    throw new Error("The browser would not copy the image. Save it as PNG instead.");
  }
  return "Copied. Paste it into a slide.";
}

export class Offers {
  #alert = errorLine();
  #status = h("p", { class: "muted", "aria-live": "polite" });
  #paper = h("div", { class: "paper", "data-theme": "light" });
  #closing = new AbortController();
  #isBusy = false;
  palette = lightPalette();

  /**
   * @param {string} name What the files' names start with.
   * @param {string} needs What a frame around the page may forbid.
   */
  constructor(name, needs = "downloads") {
    this.name = name;
    this.needs = needs;
  }

  /**
   * @param {string} label
   * @param {() => unknown} act It may return what to tell the reader.
   */
  action = (label, act) =>
    button(label, async () => {
      if (this.#isBusy) return;
      this.#isBusy = true;
      showAlert(this.#alert);
      try {
        const outcome = await act();
        this.#status.textContent = typeof outcome === "string" ? outcome : "";
      } catch (error) {
        this.#status.textContent = "";
        showAlert(this.#alert, failure(error));
        bringIntoView(this.#alert);
      }
      this.#isBusy = false;
    });

  /** @type {(label: string, ending: string, make: () => string | Promise<string | Blob>) => HTMLElement} */
  file = (label, ending, make) => this.action(label, async () => save(this.name + ending, await make()));

  /** @param {(widest?: number) => import("./svg.js").Figure} figure */
  pictures = (figure, ending = "") => [
    this.action("Copy image", () => copyImage(this.#png(figure()))),
    this.file("PNG", `${ending}.png`, () => this.#png(figure())),
    this.file("SVG", `${ending}.svg`, () => toSvg(figure(), this.palette)),
    this.file("LaTeX (TikZ)", `${ending}.tex`, () => toTikz(figure(A4_WIDTH), this.palette)),
  ];

  /** @param {import("./svg.js").Figure} figure */
  #png = async (figure) => toPng(await pictureCanvas(figure, this.palette));

  /**
   * Tells how far it is, and stops when the dialog closes.
   * @param {Frames} frames
   */
  async *#watched(frames) {
    let [count, shownAt] = [0, performance.now()];
    for await (const frame of frames) {
      yield frame;
      count++;
      if (performance.now() - shownAt > 100) {
        this.#status.textContent = `Drawing slide ${count}… Close this to stop.`;
        await new Promise((resolve) => setTimeout(resolve));
        shownAt = performance.now();
      }
      this.#closing.signal.throwIfAborted();
    }
  }

  /** @param {() => Frames} frames */
  slides = (frames) => [
    this.file("PowerPoint", "-slides.pptx", async () =>
      (await onDemand(import("./powerpoint.js"))).toPowerPoint(this.#watched(frames()), this.palette),
    ),
    this.action("Beamer", async () => {
      const { source, cut } = await toBeamer(this.#watched(frames()), this.palette);
      save(`${this.name}-slides.tex`, source);
      return cut
        ? `At 9 pt, only the part where the step happens fits in ${counted(cut, "picture")}. One panel, or a shorter input, may fit whole.`
        : "";
    }),
    this.action("Print a handout", async () => this.print(await toHandout(this.#watched(frames())))),
  ];

  /** @param {Child | Child[]} sections */
  async print(sections) {
    await addLaterStyles();
    fill(this.#paper, sections);
    document.body.append(this.#paper);
    print();
  }

  /**
   * @param {string} title
   * @param {...(Child | Child[])} content
   */
  show(title, ...content) {
    const dialog = openDialog(title, frameWarning(this.needs), ...content, this.#status, this.#alert);
    dialog.addEventListener("close", () => {
      this.#closing.abort();
      this.#paper.remove();
    });
  }
}
