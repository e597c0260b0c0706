import { button, fill, h, whenChanged } from "../lib/dom.js";

/**
 * The switches and zoom buttons that the panels on show ask for.
 * @param {import("./stage.js").Stage} stage
 */
export function stageTools(stage) {
  const element = h("div", { class: "stage-tools" });

  /** @param {(panel: import("../views/compose.js").Placed) => void} move */
  const onZoomable = (move) => () => {
    for (const panel of stage.panels) if (panel.zoom) move(panel);
    stage.draw();
  };
  /** @param {number} factor */
  const zoomBy = (factor) => onZoomable(({ zoom, box, scale }) => zoom?.(factor, box.w / scale / 2, box.h / scale / 2));
  const follow = onZoomable(({ camera }) => Object.assign(camera, { zoom: 1, held: false }));

  /** @param {import("../views/compose.js").Toggle} toggle */
  function checkbox({ label, on }) {
    const box = h("input", { type: "checkbox", checked: stage.toggles[label] ?? on });
    box.addEventListener("change", () => {
      stage.toggles[label] = box.checked;
      stage.draw();
    });
    return h("label", {}, box, label);
  }

  const update = whenChanged((/** @type {import("../views/compose.js").Tools} */ { toggles, zoom }) =>
    fill(
      element,
      toggles.map(checkbox),
      zoom && [
        button("−", zoomBy(1 / 1.6), { "aria-label": "Zoom out" }),
        button("+", zoomBy(1.6), { "aria-label": "Zoom in" }),
        button("Fit", zoomBy(0), { title: "Show as much as possible" }),
        button("Follow", follow, { title: "Keep the current step readable and in view" }),
      ],
    ),
  );
  return { element, update };
}
