// What a reader has typed or drawn in each lesson, newest first, as the parameters of a link.
import { Shelf } from "../work/shelf.js";

/** @typedef {Record<string, string>} Params */
/** @typedef {{ inputs: Params[], isInUse: boolean }} Own The newest is in use unless an example was chosen since. */

const MOST_KEPT = { typed: 8, drawing: 20 };

/** @param {unknown} params */
const areParams = (params) => Object.values(/** @type {object} */ (params)).every((value) => typeof value === "string");

/** @type {(record: Own) => Own | false} */
const ownOf = ({ inputs, isInUse }) => inputs.every(areParams) && { inputs, isInUse: isInUse === true };

const shelves = { typed: new Shelf("typed", 1, ownOf), drawing: new Shelf("drawing", 1, ownOf) };

/** @type {(one: Params, other: Params | undefined) => boolean} */
export const isSame = (one, other) => JSON.stringify(one) === JSON.stringify(other);

/** @param {string} id A lesson's. */
export const hasDrawings = (id) => shelves.drawing.read(id) !== undefined;

/** @param {string} id */
export function ownInputInUse(id) {
  const own = shelves.drawing.read(id) ?? shelves.typed.read(id);
  return own?.isInUse ? own.inputs[0] : undefined;
}

/** @param {import("seqstep").Lesson} lesson */
export function ownInputsOf({ id, fields }) {
  const kind = fields.some(({ holdsAutomaton }) => holdsAutomaton) ? "drawing" : "typed";
  const all = () => shelves[kind].read(id)?.inputs ?? [];
  return {
    all,
    /**
     * An input is known by what it holds. So if two tabs go on from the same one, both results are kept.
     * @param {Params} params
     * @param {Params} [outdated] What it was before a small change.
     */
    keep(params, outdated) {
      const others = all().filter((other) => !isSame(other, params) && !isSame(other, outdated));
      // The address holds it too, so a browser that keeps nothing needs no warning.
      shelves[kind].write(
        id,
        { inputs: [params, ...others].slice(0, MOST_KEPT[kind]), isInUse: true },
        { isQuiet: true },
      );
    },
    putAside() {
      if (all().length) shelves[kind].write(id, { inputs: all(), isInUse: false }, { isQuiet: true });
    },
  };
}
