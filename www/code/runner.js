// The page's side of the worker: it gives each trial a Python of its own, and ends one that will not stop.
import { BACKSTOP } from "./calls.js";
import { addressOf, fetchFiles } from "./files.js";

/** @import { Outcome, Request, Runner } from "./calls.js" */

/** @typedef {{ failure?: string, snapshot?: Blob }} Ending `failure` is "time" if that ran out. */

/** Only a broken download takes this long to start. In seconds. */
const PATIENCE = 120;
/** In characters. A recorded run is far shorter. */
const LONGEST_REPLY = 20_000_000;

/**
 * @param {Worker} worker
 * @param {unknown} message
 * @param {{ silence: number, signal: AbortSignal, take?: (reply: string) => void }} options `silence` is in seconds.
 * @returns {Promise<Ending>}
 */
function ask(worker, message, { silence, signal, take }) {
  return new Promise((resolve) => {
    // Ticks are counted, and the clock is not read, so that a device that sleeps uses up none of the time.
    let quiet = 0;
    const timer = setInterval(() => ++quiet > silence && stop(), 1000);
    const stop = () => end({ failure: "time" });
    function end(/** @type {Ending} */ ending) {
      clearInterval(timer);
      signal.removeEventListener("abort", stop);
      worker.onmessage = worker.onerror = null;
      resolve(ending);
    }
    if (signal.aborted) return stop();
    signal.addEventListener("abort", stop);
    worker.onerror = (event) => {
      event.preventDefault();
      end({ failure: event.message || "Its script did not load." });
    };
    worker.onmessage = ({ data }) => {
      quiet = 0;
      try {
        if (typeof data !== "string") end(data);
        else if (data.length > LONGEST_REPLY) end({ failure: "Its answer was too long." });
        else if (data) take?.(data);
      } catch {
        end({ failure: "Its answer could not be read." });
      }
    };
    worker.postMessage(message);
  });
}

/** @type {(worker: Worker, request: Request, signal: AbortSignal) => Promise<Outcome[]>} */
async function run(worker, request, signal) {
  /** @type {Outcome[]} */
  const outcomes = [];
  function take(/** @type {string} */ reply) {
    if (outcomes.push({ ...JSON.parse(reply) }) > request.cases.length + 1) throw new Error("Too many replies.");
  }
  const { failure } = await ask(worker, JSON.stringify(request), { silence: BACKSTOP.silence, signal, take });
  if (outcomes.at(-1)?.error || outcomes.length === request.cases.length + 1) return outcomes;
  return [...outcomes, { error: { type: failure === "time" ? "OutOfTime" : "Crash", message: "", line: null } }];
}

export class Python {
  /** Whether its files will be there without a network. */
  isKept = true;
  /** One that no program has touched. @type {Promise<Worker> | undefined} */
  #spare;
  /** @type {Blob[] | undefined} */
  #files;
  /** The memory of the first Python, from before any program. The later ones start from it. @type {Blob | undefined} */
  #snapshot;
  #progress;
  #closed;

  /**
   * @param {(fraction?: number) => void} progress It is called with nothing once loading has ended.
   * @param {AbortSignal} closed
   */
  constructor(progress, closed) {
    this.#progress = progress;
    this.#closed = closed;
    closed.addEventListener("abort", () => this.#spare?.then((worker) => worker.terminate()).catch(() => {}));
  }

  async #start() {
    try {
      if (!this.#snapshot) this.#progress(this.#files ? 1 : 0);
      if (!this.#files)
        ({ files: this.#files, isKept: this.isKept } = await fetchFiles(["wasm", "library", "worker"], this.#progress));
      const [[wasm, library], worker] = [this.#files, new Worker(addressOf("worker"), { type: "module" })];
      const files = { wasm, library, snapshot: this.#snapshot };
      const { failure, snapshot } = await ask(worker, files, { silence: PATIENCE, signal: this.#closed });
      this.#snapshot ??= snapshot;
      if (!failure) return worker;
      worker.terminate();
      throw new Error(`Python did not start in this browser. ${failure === "time" ? "" : failure}`);
    } finally {
      this.#progress();
    }
  }

  /** Starts a Python ahead of time. A failure is left for `lend` to meet and report. */
  prepare() {
    if (this.#spare || this.#closed.aborted) return;
    const spare = this.#start();
    this.#spare = spare;
    spare.catch(() => {
      if (this.#spare === spare) this.#spare = undefined;
    });
  }

  /**
   * Lends a clean Python for one trial. It is ended afterwards, with whatever the program did to it.
   * @template Result
   * @param {(runner: Runner) => Promise<Result>} use
   * @param {AbortSignal} [stopped] Ends it early, as the backstop does.
   */
  async lend(use, stopped) {
    const ending = new AbortController();
    if (stopped?.aborted) ending.abort();
    for (const signal of [this.#closed, stopped])
      signal?.addEventListener("abort", () => ending.abort(), { signal: ending.signal });
    /** @type {Promise<Worker> | undefined} */
    let lent;
    let [seconds, timer] = [0, 0];
    const borrow = async () => {
      this.prepare();
      const worker = await this.#spare;
      // If it is stopped while Python starts, that Python is still clean, and is left for the next.
      if (!worker || ending.signal.aborted) throw new Error("The run was stopped.");
      this.#spare = undefined;
      timer = setInterval(() => ++seconds > BACKSTOP.whole && ending.abort(), 1000);
      return worker;
    };
    try {
      return await use({
        async run(request) {
          lent ??= borrow();
          return run(await lent, request, ending.signal);
        },
      });
    } finally {
      clearInterval(timer);
      ending.abort();
      const worker = await lent?.catch(() => undefined);
      worker?.terminate();
      if (worker) this.prepare();
    }
  }
}
