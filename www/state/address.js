// Writes the page's state to the address bar. That costs the browser about as much as drawing a step, so a stream of
// changes (a held key, a drag, fast play) is written once, when it ends.

/** Changes less than this many milliseconds apart are a stream, unless each has a press of its own. */
const CALM = 150;
// Browsers throttle a page that rewrites its address more than about 100 times in 30 seconds.
const BURST = 40;
const PAUSE = 500;

let askedAt = -Infinity;
let busyUntil = 0;
let timer = 0;
/** The write that the timer is waiting to make. @type {(() => void) | undefined} */
let waiting;

/** @param {Event & { repeat?: boolean }} event */
function pressed({ repeat }) {
  if (!repeat) askedAt = -Infinity;
}
for (const type of ["pointerdown", "keydown", "beforeinput"]) addEventListener(type, pressed, { capture: true });

/**
 * Rewrites the address without adding to the history.
 * @param {() => string | undefined} link Asked for only when it is written.
 */
export function showLink(link) {
  clearTimeout(timer);
  const [current, now] = [location.hash, performance.now()];
  const wait = Math.max(now - askedAt < CALM ? CALM : 0, busyUntil - BURST * PAUSE - now);
  askedAt = now;
  waiting = () => {
    waiting = undefined;
    // If the address has changed meanwhile, the user has gone elsewhere.
    const hash = location.hash === current && link();
    if (!hash || hash === current) return;
    busyUntil = Math.max(busyUntil, performance.now()) + PAUSE;
    replaceLink(hash);
  };
  timer = setTimeout(() => waiting?.(), wait);
}

/** @param {string} hash Takes the place of the address at once, and keeps what is noted with it. */
export const replaceLink = (hash) => history.replaceState(history.state, "", hash);

/** @param {object} note Stays with this entry of the history, for Back and for a reload. */
export function noteInHistory(note) {
  try {
    history.replaceState({ ...history.state, ...note }, "");
  } catch {
    // Safari refuses a page that has written too often, and a note is no reason to fail.
  }
}

// Back must find the last key that was typed before a link was followed.
addEventListener("click", ({ target }) => target instanceof Element && target.closest("a") && waiting?.(), {
  capture: true,
});

// A write that is still waiting would keep the page that the user has left, and its inputs, in memory.
addEventListener("hashchange", () => {
  waiting = undefined;
});
