// Paints a heat map's levels, for the screen and for exports.

/**
 * @param {string} hex
 * @returns {number[]}
 */
export function channels(hex) {
  const digits = hex.trim().slice(1);
  const full = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  return [0, 2, 4].map((at) => Number.parseInt(full.slice(at, at + 2), 16));
}

/**
 * The attributes of an SVG image. WebKit would paint a canvas in a foreignObject over all that should lie on it.
 * Level 0 is an empty cell, and stays clear. Levels 1 to 255 run from pale to deep blue.
 * @param {import("./shapes.js").Heat} heat
 * @param {(name: string) => string} colour
 */
export function heatImage({ x, y, w, h, across, down, levels }, colour) {
  const [pale, deep] = ["read-fill", "read"].map((name) => channels(colour(name)));
  const ramp = new Uint8ClampedArray(4 * 256);
  for (let level = 1; level < 256; level++)
    ramp.set([...pale.map((from, at) => from + ((deep[at] - from) * level) / 255), 255], 4 * level);
  const image = new ImageData(across, down);
  const [pixels, colours] = [new Uint32Array(image.data.buffer), new Uint32Array(ramp.buffer)];
  for (let at = 0; at < levels.length; at++) pixels[at] = colours[levels[at]];
  const canvas = Object.assign(document.createElement("canvas"), { width: across, height: down });
  canvas.getContext("2d", { willReadFrequently: true })?.putImageData(image, 0, 0);
  return { x, y, width: w, height: h, preserveAspectRatio: "none", href: canvas.toDataURL() };
}
