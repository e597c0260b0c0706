// Lines of working beside the picture: trials, candidates, a call stack.
import { inked } from "../lib/text.js";
import { group, rect, TONES, text, textWidth } from "./shapes.js";

const ROW = 31;
const SIZE = 16;

/**
 * @param {string} label
 * @param {number} room In characters. A longer label loses its middle.
 */
function cut(label, room) {
  const symbols = [...label];
  const half = Math.floor((room - 1) / 2);
  return inked(symbols.length <= room ? label : `${symbols.slice(0, half).join("")}…${symbols.slice(-half).join("")}`);
}

/**
 * @param {import("seqstep").CardsPanel} panel
 * @returns {import("./compose.js").View}
 */
export function cardsView({ rows, width, heading, cards }) {
  const [w, h] = [textWidth("x".repeat(width), SIZE) + 20, rows * ROW];
  const top = heading ? 1 : 0;
  /** @type {(card: (typeof cards)[0], at: number) => import("./shapes.js").Shape} */
  const drawCard = (card, at) => {
    // Type shrinks by a quarter at most; after that the text is cut.
    const room = Math.floor(width * 1.3) - 2;
    const left = cut(card.left, Math.max(room / 2, room - card.right.length));
    const right = cut(card.right, room - [...left].length);
    const size = Math.min(SIZE, (w - 20) / textWidth(`${left}  ${right}`, 1));
    return group({ y: (at + top) * ROW }, [
      rect(1, 2, w - 2, ROW - 4, TONES[card.tone], 6),
      text(10, ROW / 2, left, { size, anchor: "start" }),
      text(w - 10, ROW / 2, right, { size, anchor: "end" }),
    ]);
  };
  const title =
    top > 0 && text(2, ROW / 2 + 2, cut(heading, width + 6), { anchor: "start", fill: "muted", prose: true, size: 15 });
  return {
    need: { w, h, minW: w, minH: h },
    draw: () => ({
      shapes: [group({}, [title, cards.slice(0, rows - top).map(drawCard)])],
      grids: [],
      cellAt: () => undefined,
    }),
  };
}
