// What a step draws around tapes: pointers, brackets, signs, arrows and captions.
import { clamp } from "../lib/text.js";
import { arrow, circle, group, inkOf, lineThrough, notesOf, path, text, textWidth } from "./shapes.js";

/** @import { Maybe } from "./shapes.js" */

export const CELL = 42;
export const LANE = 33;

/**
 * A tape's place in its panel. Its cells span `y` to `y + h`, and with their labels `top` to `bottom`.
 * @typedef {{ tape: import("seqstep").Grid, top: number, y: number, h: number, bottom: number, offset: number, shown: boolean }} Row
 */

/**
 * @param {Row[]} rows
 * @param {number} first The first column in view.
 * @param {number} width
 * @param {number} gutter Labels may reach this far to the left.
 * @returns {Maybe[]}
 */
export function drawNotes(rows, first, width, gutter) {
  return rows.flatMap((row, at) => {
    const { tape } = row;
    const left = (/** @type {number} */ col) => (col + row.offset - first) * CELL;
    const middle = (/** @type {number} */ col) => left(col) + CELL / 2;
    const inView = (/** @type {number} */ x) => x > 0 && x < width;
    /** The edge of a lane that is nearest to the tape. */
    const laneEdge = (/** @type {number} */ lane) =>
      lane < 0 ? row.top + (lane + 1) * LANE : row.bottom + (lane - 1) * LANE;
    /** @type {(x: number, label: string, size: number) => number} */
    const keptInside = (x, label, size) =>
      clamp(x, textWidth(label, size) / 2 - gutter, width - textWidth(label, size) / 2);

    const pointers = notesOf(tape, "pointer").map(({ col, lane, label }) => {
      const [x, out] = [middle(col), Math.sign(lane)];
      return (
        inView(x) &&
        group({ key: `${tape.id} ${label.split(" ")[0]}`, x, y: laneEdge(lane), glides: true }, [
          arrow(
            [
              [0, 16 * out],
              [0, 2 * out],
            ],
            "ink",
            { width: 2 },
          ),
          text(keptInside(x, label, 16) - x, 25 * out, label, { size: 16, bold: true }),
        ])
      );
    });

    const brackets = notesOf(tape, "bracket").map(({ from, to, lane, tone, label }) => {
      const [x1, x2] = [Math.max(0, left(from) + 3), Math.min(width, left(to) - 3)];
      const [y, out] = [laneEdge(lane) + 10 * Math.sign(lane), Math.sign(lane)];
      // An end that is out of view has no tick.
      const line = lineThrough([
        [x1, x1 > 0 ? y - 7 * out : y],
        [x1, y],
        [x2, y],
        [x2, x2 < width ? y - 7 * out : y],
      ]);
      return (
        x2 > x1 &&
        group({}, [
          path(line, { stroke: inkOf(tone), width: 2 }),
          text(keptInside((x1 + x2) / 2, label, 14), y + 11 * out, label, { fill: inkOf(tone), prose: true }),
        ])
      );
    });

    const hops = notesOf(tape, "hop").map(({ from, to, lane }) => {
      const [x1, x2] = [clamp(middle(from) - 5, 0, width), clamp(middle(to) + 5, 0, width)];
      const [y, bulge] = [laneEdge(lane) + 2 * Math.sign(lane), (LANE - 4) * Math.sign(lane)];
      return (
        x1 !== x2 &&
        group(
          {},
          arrow(
            [
              [x1, y],
              [x1, y + bulge],
              [x2, y + bulge],
              [x2, y],
            ],
            "read",
          ),
        )
      );
    });

    const links = notesOf(tape, "link").map(({ col, other, equal }) => {
      const below = rows.find((one) => one.tape.id === other);
      if (!below || !inView(middle(col))) return undefined;
      const [x, y1, y2, colour] = [middle(col), row.y + row.h, below.y, equal ? "equal" : "differ"];
      const r = Math.min(12, (y2 - y1) / 2 - 1);
      return group({}, [
        path(
          lineThrough([
            [x, y1],
            [x, y2],
          ]),
          { stroke: colour, width: 2 },
        ),
        circle(x, (y1 + y2) / 2, r, { fill: "card", stroke: colour, width: 1.5 }),
        text(x, (y1 + y2) / 2 - 1, equal ? "=" : "≠", { size: 18, bold: true, fill: colour }),
      ]);
    });

    // A ghost points to where its tape has gone.
    const moved = tape.ghost ? rows[at + 1] : undefined;
    const [from, to] = [middle(0), ((moved?.offset ?? 0) - first) * CELL - 2];
    const landing = moved ? moved.y + moved.h / 2 : 0;
    const slide =
      moved &&
      inView(from) &&
      to > from &&
      to < width &&
      group(
        {},
        arrow(
          [
            [from - 8, row.y + row.h + 3],
            [from - 8, landing],
            [from - 8, landing],
            [to, landing],
          ],
          "ink",
        ),
      );

    const captions = notesOf(tape, "caption").map(({ label, tone }) => {
      const needed = textWidth(label, 14, true) + 12;
      const style = { fill: inkOf(tone), prose: true };
      const before = Math.min(left(0), rows[at - 1]?.tape.ghost ? (rows[at - 1].offset - first) * CELL : Infinity);
      if (left(tape.cols) >= 0 && width - left(tape.cols) >= needed)
        return text(left(tape.cols) + 10, row.y + row.h / 2, label, { ...style, anchor: "start" });
      // With no room on either side it is left out: the sentence says the same.
      return (
        before >= needed && before <= width && text(before - 10, row.y + row.h / 2, label, { ...style, anchor: "end" })
      );
    });

    return [...pointers, ...brackets, ...hops, ...links, slide, ...captions];
  });
}
