// A table with pinned headers, which scrolls to keep its current cell in view.
import { clamp, inked } from "../lib/text.js";
import { group, rect, TONES, text, textWidth, tonesOf } from "./shapes.js";

const CELL = { w: 42, h: 32 };
const HEAD = { w: 44, h: 24 };

/**
 * @param {import("seqstep").Grid} table
 * @param {import("./compose.js").Context} context
 * @returns {import("./compose.js").View}
 */
export function tableView(table, { trace, camera, cursor }) {
  const size = (/** @type {number} */ cols, /** @type {number} */ rows) => [
    HEAD.w + cols * CELL.w + 2,
    HEAD.h + rows * CELL.h + 2,
  ];
  const [[w, h], [minW, minH]] = [size(table.cols, table.rows), size(Math.min(table.cols, 4), Math.min(table.rows, 3))];
  return {
    need: { w, h, minW, minH },
    draw(width, height) {
      const [cols, rows] = [(width - HEAD.w - 2) / CELL.w, (height - HEAD.h - 2) / CELL.h];
      const focus = cursor?.id === table.id ? [cursor.row, cursor.col] : table.focus;
      if (focus && !camera.held) {
        camera.x = clamp(camera.x, focus[1] + 2 - cols, focus[1] - 1);
        camera.y = clamp(camera.y, focus[0] + 2 - rows, focus[0] - 1);
      }
      camera.x = clamp(camera.x, 0, table.cols - cols);
      camera.y = clamp(camera.y, 0, table.rows - rows);
      const part = trace.window({ id: table.id, row: camera.y, col: camera.x, rows: rows + 2, cols: cols + 2 });
      const x = (/** @type {number} */ at) => (part.col + at - camera.x) * CELL.w;
      const y = (/** @type {number} */ at) => (part.row + at - camera.y) * CELL.h;
      const toneAt = tonesOf(table);
      const cells = part.cells.flatMap((value, at) => {
        const [row, col] = [Math.floor(at / part.cols), at % part.cols];
        return [
          rect(x(col) + 2, y(row) + 2, CELL.w - 2, CELL.h - 2, TONES[toneAt(part.row + row, part.col + col)], 5),
          text(x(col) + 1 + CELL.w / 2, y(row) + 1 + CELL.h / 2, value, {
            size: Math.min(18, (CELL.w - 6) / textWidth(value, 1)),
          }),
        ];
      });
      return {
        shapes: [
          text(0, HEAD.h / 2, table.label, { fill: "muted", anchor: "start", prose: true, size: 15 }),
          group(
            { x: HEAD.w, clip: [width - HEAD.w, HEAD.h] },
            part.top.map((label, at) => text(x(at) + CELL.w / 2, HEAD.h / 2, inked(label), { fill: "muted" })),
          ),
          group(
            { y: HEAD.h, clip: [HEAD.w, height - HEAD.h] },
            part.side.map((label, at) => text(HEAD.w - 14, y(at) + CELL.h / 2, inked(label), { size: 17 })),
          ),
          group({ x: HEAD.w, y: HEAD.h, clip: [width - HEAD.w, height - HEAD.h] }, cells),
        ],
        grids: [table],
        cellAt: (x, y) =>
          x < HEAD.w || y < HEAD.h
            ? undefined
            : {
                id: table.id,
                row: Math.floor((y - HEAD.h) / CELL.h + camera.y),
                col: Math.floor((x - HEAD.w) / CELL.w + camera.x),
              },
      };
    },
  };
}
