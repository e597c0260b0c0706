// Pan, zoom and follow, for a panel whose content may be larger than its box.
import { clamp } from "../lib/text.js";

/** @type {(value: number, pitch: number) => number} */
const snap = (value, pitch) => Math.round(value / pitch) * pitch;

/**
 * The camera's x and y are the content's coordinates at the box's corner.
 * @param {import("./compose.js").Camera} camera
 * @param {{ w: number, h: number }} content
 * @param {{ w: number, h: number }} box
 * @param {{ x: number, y: number, w: number, h: number } | undefined} focus What to keep in view.
 * @param {{ least?: number, whole?: boolean, pitch?: { w: number, h: number } }} options The furthest zoom out, if not
 *   the whole; whether to show the whole while the reader has not zoomed; and the size of a cell, which following
 *   does not cut at the near edge, since half a number reads as another.
 */
export function viewport(camera, content, box, focus, { least = 0, whole = false, pitch = { w: 1, h: 1 } } = {}) {
  const fitting = Math.min(1, box.w / content.w, box.h / content.h);
  const furthest = Math.max(least, fitting);
  // Shrinking a little is better than cutting a little off.
  const zoom = clamp(camera.zoom ?? (whole || fitting > 0.8 ? furthest : 1), furthest, 2);
  const [w, h] = [box.w / zoom, box.h / zoom];
  if (focus && !camera.held) {
    if (focus.x < camera.x || focus.x + focus.w > camera.x + w) camera.x = snap(focus.x + focus.w / 2 - w / 2, pitch.w);
    if (focus.y < camera.y || focus.y + focus.h > camera.y + h) camera.y = snap(focus.y + focus.h / 2 - h / 2, pitch.h);
  }
  camera.x = clamp(camera.x, 0, content.w - w);
  camera.y = clamp(camera.y, 0, content.h - h);
  /** @type {Pick<import("./compose.js").Drawn, "pan" | "zoom">} */
  const moves = {
    pan(dx, dy) {
      camera.x -= dx / zoom;
      camera.y -= dy / zoom;
    },
    zoom(factor, x, y) {
      camera.zoom = clamp(zoom * factor, furthest, 2);
      camera.x += x / zoom - x / camera.zoom;
      camera.y += y / zoom - y / camera.zoom;
    },
  };
  return { zoom, w, h, moves: /** @type {typeof moves} */ (fitting <= 0.8 ? moves : {}) };
}
