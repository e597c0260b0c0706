// Pointing, dragging, pinching and the wheel, on the stage.

import { isFramed } from "../lib/frame.js";

/** @import { Placed } from "../views/compose.js" */

/** A press that moves less than this many pixels is a click. */
const SLOP = 5;

/**
 * @param {import("./stage.js").Stage} stage
 * @param {SVGSVGElement} surface
 */
export function listenForGestures(stage, surface) {
  /** @type {Map<number, PointerEvent>} */
  const fingers = new Map();
  let held = -1;
  let travelled = 0;
  let pointing = false;

  /** @type {(event: MouseEvent, panel: Placed) => [number, number]} */
  const within = ({ clientX, clientY }, { box, scale }) => {
    const { left, top } = surface.getBoundingClientRect();
    return [(clientX - left - box.x) / scale, (clientY - top - box.y) / scale];
  };
  /** @param {MouseEvent} event */
  const indexAt = (event) =>
    stage.panels.findIndex((panel) => {
      const [x, y] = within(event, panel);
      return x >= 0 && y >= 0 && x * panel.scale <= panel.box.w && y * panel.scale <= panel.box.h;
    });
  /** @param {MouseEvent} event */
  const cellAt = (event) => {
    const panel = stage.panels[indexAt(event)];
    return panel?.cellAt(...within(event, panel));
  };
  /** @param {Placed} panel */
  const moved = (panel) => {
    panel.camera.held = true;
    stage.draw();
  };
  /** @param {import("seqstep").Cell | undefined} cell */
  const hover = (cell) => {
    // Empty space must not dismiss what was chosen elsewhere, such as in the results.
    if (cell || pointing) stage.point(cell);
    pointing = Boolean(cell);
    surface.style.cursor = cell && stage.valueOf(cell) ? "pointer" : "";
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    if (event.isPrimary) fingers.clear();
    fingers.set(event.pointerId, event);
    surface.setPointerCapture(event.pointerId);
    if (fingers.size > 1) return;
    [held, travelled] = [indexAt(event), 0];
    const panel = stage.panels[held];
    if (panel?.press?.(...within(event, panel))) moved(panel);
  });

  surface.addEventListener("pointermove", (event) => {
    const before = fingers.get(event.pointerId);
    const panel = stage.panels[held];
    if (!before) return event.pointerType === "touch" ? undefined : hover(cellAt(event));
    fingers.set(event.pointerId, event);
    const [dx, dy] = [event.clientX - before.clientX, event.clientY - before.clientY];
    travelled += Math.hypot(dx, dy);
    if (!panel || travelled < SLOP) return;
    const other = [...fingers.values()].find(({ pointerId }) => pointerId !== event.pointerId);
    if (other) {
      const apart = (/** @type {PointerEvent} */ one) =>
        Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY) || 1;
      panel.zoom?.(apart(event) / apart(before), ...within(other, panel));
    } else if (!panel.press?.(...within(event, panel))) {
      panel.pan?.(dx / panel.scale, dy / panel.scale);
    }
    moved(panel);
  });

  surface.addEventListener("pointerup", (event) => {
    const cell = fingers.delete(event.pointerId) && travelled < SLOP && cellAt(event);
    if (cell) stage.choose(cell);
  });
  surface.addEventListener("pointercancel", (event) => fingers.delete(event.pointerId));
  surface.addEventListener("pointerleave", () => hover(undefined));

  surface.addEventListener(
    "wheel",
    (event) => {
      const panel = stage.panels[indexAt(event)];
      // A plain vertical wheel is left to the page, and in a frame every wheel is left to the host.
      if (isFramed) return;
      if (event.ctrlKey && panel?.zoom)
        panel.zoom(Math.exp(-Math.max(-50, Math.min(50, event.deltaY)) / 150), ...within(event, panel));
      else if (panel?.pan && Math.abs(event.deltaX) > Math.abs(event.deltaY)) panel.pan(-event.deltaX / panel.scale, 0);
      else return;
      event.preventDefault();
      moved(panel);
    },
    { passive: false },
  );
}
