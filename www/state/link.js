// The address is the page's state: `#/kmp?text=ABABA&pattern=ABA&step=7`.

/**
 * @typedef {object} Link
 * @property {string} id
 * @property {URLSearchParams} params
 * @property {boolean} damaged Some of its % codes are broken, as when a link is cut short.
 */

/**
 * @param {string} hash
 * @returns {Link}
 */
export function parseLink(hash) {
  const [, id = "", query = ""] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  let damaged = false;
  try {
    decodeURIComponent(query);
  } catch {
    damaged = true;
  }
  return { id, params: new URLSearchParams(query), damaged };
}

/**
 * @param {string} id
 * @param {Record<string, string | number | undefined>} params
 */
export function formatLink(id, params = {}) {
  const pairs = Object.entries(params).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  // A + could be a space or a plus to whoever edits the link; %20 cannot.
  const query = String(new URLSearchParams(pairs)).replaceAll("+", "%20");
  return `#/${id}${query && "?"}${query}`;
}

// Browsers throttle a page that rewrites its address more than about 100 times in 30 seconds.
const BURST = 40;
const PAUSE = 500;
let busyUntil = 0;
let timer = 0;

/**
 * Rewrites the address without adding to the history: just after the step is drawn, or shortly during a flood.
 * @param {string} hash
 */
export function showLink(hash) {
  clearTimeout(timer);
  const current = location.hash;
  if (hash === current) return;
  timer = setTimeout(
    () => {
      // If the address has changed meanwhile, the user has gone elsewhere.
      if (location.hash !== current) return;
      busyUntil = Math.max(busyUntil, performance.now()) + PAUSE;
      history.replaceState(null, "", hash);
    },
    Math.max(0, busyUntil - BURST * PAUSE - performance.now()),
  );
}
