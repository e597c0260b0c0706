// Keeps what is on a workbench as the student goes, and in step with other tabs.
import { fill, h, showAlert } from "../lib/dom.js";
import { errorLine } from "../lib/notices.js";
import { undoLine } from "../work/undo.js";
import { NOT_SAVED, programs } from "./store.js";

/** @import { Kept } from "./store.js" */
/** @import { Workbench } from "./workbench.js" */

export class Desk {
  /** Called when the work has changed, here or in another tab. @type {(kept: Kept) => void} */
  changed = () => {};
  #unsaved = errorLine();
  #undo = h("p");
  notices = [this.#unsaved, this.#undo];
  #bench;
  #owner;
  /** What was typed in this tab, until another tab's program takes its place. @type {string | undefined} */
  #typed;

  /**
   * @param {Workbench} bench
   * @param {string} owner
   * @param {Kept} fresh What it holds if nothing is kept.
   * @param {AbortSignal} signal
   */
  constructor(bench, owner, fresh, signal) {
    this.#bench = bench;
    this.#owner = owner;
    const { program, hunt, input } = programs.read(owner) ?? fresh;
    /** @type {Kept} */
    this.kept = { program, hunt: fresh.hunt && hunt, input };
    bench.changed = (program) => this.#edited(program);
    programs.watch((changed) => changed === owner && this.#follow(), signal);
    // A tab that was frozen has been told of nothing.
    for (const type of ["focus", "pageshow"]) addEventListener(type, () => this.#follow(), { signal });
  }

  /** @type {(done: string, program: string) => void} */
  #offerUndo(done, program) {
    fill(
      this.#undo,
      undoLine(done, () => this.#bench.replace(program)),
    );
  }

  /** @param {Omit<Kept, "program">} [change] Made in this tab, and so newer than what is stored. */
  #follow(change) {
    const stored = programs.read(this.#owner) ?? this.kept;
    const isOther = stored.program !== this.kept.program;
    this.kept = { ...stored, hunt: this.kept.hunt && stored.hunt, ...change };
    // A verdict here was on the program that is about to go.
    if (isOther && change?.hunt === "mended") this.kept.hunt = stored.hunt;
    if (isOther) {
      this.#bench.replace(stored.program);
      if (this.#typed !== undefined) this.#offerUndo("The program was changed in another tab.", this.#typed);
      this.#typed = undefined;
    }
    this.changed(this.kept);
  }

  /** @param {string} program */
  #edited(program) {
    if (program === this.kept.program) return;
    const other = programs.read(this.#owner)?.program ?? program;
    if (other === program || other === this.kept.program) fill(this.#undo);
    else this.#offerUndo("This edit replaced a program that another tab had written.", other);
    this.#typed = program;
    this.#write({ program, hunt: this.kept.hunt === "mended" ? "broken" : this.kept.hunt });
  }

  /** @param {Partial<Kept>} change */
  #write(change) {
    this.kept = { ...this.kept, ...change };
    showAlert(this.#unsaved, !programs.write(this.#owner, this.kept, { isQuiet: true }) && NOT_SAVED);
    this.changed(this.kept);
  }

  /** @param {Omit<Kept, "program">} change */
  keep(change) {
    this.#follow(change);
    this.#write({});
  }

  /** @param {string} program */
  startAgain(program) {
    const before = this.kept.program;
    this.#bench.replace(program);
    if (before !== program) this.#offerUndo("The program is back as it began.", before);
  }
}
