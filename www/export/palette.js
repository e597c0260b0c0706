import { h } from "../lib/dom.js";

/** @typedef {(name: string) => string} Palette */

/**
 * The light theme's colours, whatever the page shows: slides and paper are white.
 * @returns {Palette}
 */
export function lightPalette() {
  const known = new Map();
  return (name) => {
    if (!known.has(name)) {
      const probe = document.body.appendChild(h("i", { "data-theme": "light" }));
      known.set(name, getComputedStyle(probe).getPropertyValue(`--${name}`).trim());
      probe.remove();
    }
    return known.get(name);
  };
}
