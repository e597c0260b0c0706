// A session with a learning platform, through the run-time interface of SCORM 1.2.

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

/** Nothing if no platform answers. */
export function openSession() {
  const api = apiAbove(window) ?? apiAbove(window.top?.opener ?? null);
  if (!api || String(api.LMSInitialize("")) !== "true") return undefined;
  const started = Date.now();
  return {
    get: (/** @type {string} */ name) => String(api.LMSGetValue(`cmi.${name}`)),
    /**
     * @param {Record<string, string>} values
     * @returns {string} The platform's complaint, if it has one. Moodle has none when the network is down.
     */
    commit(values) {
      const all = Object.entries({ ...values, "core.session_time": timespan(Date.now() - started) });
      const isTaken =
        all.every(([name, value]) => String(api.LMSSetValue(`cmi.${name}`, value)) === "true") &&
        String(api.LMSCommit("")) === "true";
      return isTaken ? "" : api.LMSGetErrorString(api.LMSGetLastError()) || "It gave no reason.";
    },
    finish: () => api.LMSFinish(""),
  };
}

/** Whether a request has ever come back. Until one has, a failure may only be the platform's policy. */
let mayProbe = false;

/** Whether the server that this package came from can be reached. */
export async function isReachable() {
  if (!navigator.onLine) return false;
  try {
    await fetch(location.pathname + location.search, { method: "HEAD", cache: "no-store" });
    mayProbe = true;
    return true;
  } catch {
    return !mayProbe && navigator.onLine;
  }
}
