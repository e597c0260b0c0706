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
 * Level 0 is an empty cell, and stays clear. Levels 1 to 255 run from pale to deep blue.
 * @param {HTMLCanvasElement} canvas
 * @param {import("./shapes.js").Heat} heat
 * @param {(name: string) => string} colour
 */
export function paintHeat(canvas, { across, down, levels }, colour) {
  const [pale, deep] = ["read-fill", "read"].map((name) => channels(colour(name)));
  const ramp = new Uint8ClampedArray(4 * 256);
  for (let level = 1; level < 256; level++)
    ramp.set([...pale.map((from, at) => from + ((deep[at] - from) * level) / 255), 255], 4 * level);
  const image = new ImageData(across, down);
  const [pixels, colours] = [new Uint32Array(image.data.buffer), new Uint32Array(ramp.buffer)];
  for (let at = 0; at < levels.length; at++) pixels[at] = colours[levels[at]];
  if (canvas.width !== across || canvas.height !== down) Object.assign(canvas, { width: across, height: down });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
}
