// Homework in a learning platform, through the run-time interface of SCORM 1.2.
import { scoreOf } from "./receipt.js";
import { MOST_CHARACTERS, resume, suspend } from "./suspend-data.js";

/**
 * @typedef {Record<"LMSInitialize" | "LMSFinish" | "LMSCommit" | "LMSGetValue" | "LMSGetErrorString", (argument: string) => string>
 *   & { LMSSetValue: (name: string, value: string) => string, LMSGetLastError: () => string }} Api
 */

/**
 * The platform puts it in a window above this one, or above the one that opened it.
 * @param {Window | null} start
 * @returns {Api | undefined}
 */
function apiAbove(start) {
  for (let at = start; at; at = at === at.parent ? null : at.parent) {
    try {
      const api = Reflect.get(at, "API");
      if (api) return api;
    } catch {
      // That window is of another origin.
    }
  }
  return undefined;
}

/** @param {number} milliseconds As HHHH:MM:SS. */
function timespan(milliseconds) {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [Math.min(9999, Math.floor(seconds / 3600)), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

/** @returns {import("./browser-store.js").Store | undefined} */
function connect() {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize("")) !== "true") return undefined;
  const get = (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`));
  const [started, isReview] = [Date.now(), ["review", "browse"].includes(get("core.lesson_mode"))];
  /** @param {Record<string, string>} values */
  const commit = (values) =>
    Object.entries({ ...values, "core.session_time": timespan(Date.now() - started) }).every(
      ([name, value]) => String(api.LMSSetValue(`cmi.${name}`, value)) === "true",
    ) && String(api.LMSCommit("")) === "true";
  /** Writes what is still waiting. */
  let flush = () => "";
  let isFinished = false;
  function finish() {
    if (isFinished) return;
    flush();
    isFinished = true;
    api?.LMSFinish("");
  }
  // Browsers cancel a platform's last request during pagehide, and phones send nothing else.
  for (const type of ["beforeunload", "pagehide"]) addEventListener(type, finish);
  return {
    isPlatform: true,
    student: { id: get("core.student_id"), name: get("core.student_name") },
    load(_, tasks) {
      const work = resume(tasks, get("suspend_data"));
      return work && { work };
    },
    save({ work }, tasks) {
      flush = () => {
        const [data, isDone] = [suspend(tasks, work), work.every((one) => one.isDone)];
        const isKept =
          isReview ||
          commit({
            "core.score.min": "0",
            "core.score.max": "100",
            "core.score.raw": String(scoreOf(tasks, work)),
            "core.lesson_status": isDone ? "completed" : "incomplete",
            "core.exit": isDone ? "" : "suspend",
            suspend_data: data.length <= MOST_CHARACTERS ? data : "",
          });
        if (data.length > MOST_CHARACTERS) return "The platform has no room for your answers. Finish in one sitting.";
        return isKept ? "" : `The platform did not keep your work: ${api.LMSGetErrorString(api.LMSGetLastError())}`;
      };
      return isFinished ? "The platform's session has ended. Open this assignment from the course again." : flush();
    },
  };
}

/** @type {ReturnType<typeof connect>} */
let connection;

/** A platform allows one session for each time that the page is loaded. */
export function platformStore() {
  connection ??= connect();
  return connection;
}
