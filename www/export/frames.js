// What is exported: pictures that can be drawn at any size, and the slides that hold them.
import { grouped } from "../lib/text.js";
import { sentenceOf } from "../player/narration.js";
import { countersOf, scoringOf } from "../present/facts.js";
import { compose, naturalSize } from "../views/compose.js";

/** @import { Span } from "seqstep" */
/** @import { Tree } from "../document/tree.js" */
/** @import { Player } from "../player/player.js" */
/** @import { Figure } from "./svg.js" */

/**
 * @typedef {{ width: number, height: number, smallest?: number, largest?: number, atTop?: boolean }} Room
 * @typedef {object} Picture It reads its run, so it must be drawn before the run moves on.
 * @property {string} facts The scoring and the counters.
 * @property {Span[]} sentence
 * @property {(room: Room) => Figure & { isWhole: boolean, scale: number }} draw
 * @typedef {{ title: string, text: Tree[], pictures: Picture[], after?: Tree[], isLast?: boolean }} Frame
 *   The frames of one figure share the `text` before it and the text `after` it, and the last of them says so.
 * @typedef {Iterable<Frame> | AsyncIterable<Frame>} Frames
 */

export const PART_ONLY = "The whole figure is too large to export, so you get the part that is on show.";
/** In pixels, each way. A larger figure is exported as the stage shows it. */
const LARGEST = 2000;

/**
 * @param {Pick<Player, "scene" | "trace" | "lesson" | "goodValues" | "remarks">} player
 * @param {{ toggles?: Record<string, boolean>, isNamed?: boolean }} options
 * @returns {Picture}
 */
export function pictureOf(player, { toggles, isNamed } = {}) {
  const { scene, trace, lesson } = player;
  const counters = countersOf(scene).map(({ name, value }) => `${name} ${grouped(value)}`);
  return {
    facts: [isNamed && lesson.title, scoringOf(player), ...counters].filter(Boolean).join(" · "),
    sentence: sentenceOf(player),
    draw(room) {
      const { shapes, isWhole, panels } = compose(scene, { trace, toggles, ...room });
      const { width, height } = room;
      return { shapes, isWhole, scale: panels[0]?.scale ?? 1, width, height, title: lesson.title };
    },
  };
}

/**
 * Pictures that are compared share a scale, and start at the same height.
 * @param {Picture[]} pictures
 * @returns {Picture[]}
 */
export function alike(pictures) {
  if (pictures.length < 2) return pictures;
  /** @param {Room} room */
  const sharedScale = (room) => Math.min(...pictures.map(({ draw }) => draw(room).scale));
  return pictures.map((picture) => ({
    ...picture,
    draw: (room) => picture.draw({ ...room, largest: sharedScale(room), atTop: true }),
  }));
}

/**
 * All of a scene's picture if that is feasible, else the part that the stage shows.
 * @param {import("../player/stage.js").Stage} stage
 * @param {import("seqstep").Scene} scene
 * @param {number} widest Past this width, the panels stand one under another.
 */
export function figureOf({ player: { trace, lesson }, toggles, cameras, size }, scene, widest = Infinity) {
  const isStacked = naturalSize(scene, { trace, toggles }).width > widest;
  const shown = isStacked ? { ...scene, panels: scene.panels.flat().map((panel) => [panel]) } : scene;
  const natural = naturalSize(shown, { trace, toggles });
  const isWhole = Math.max(natural.width, natural.height) <= LARGEST;
  const [width, height] = (isWhole ? [natural.width, natural.height] : [size.width, size.height]).map(Math.round);
  const setting = { trace, width, height, toggles, cameras: isWhole ? undefined : structuredClone(cameras) };
  const { shapes } = compose(isWhole ? shown : scene, setting);
  return { shapes, width, height, isWhole, title: `${lesson.title}, step ${scene.position}` };
}

/**
 * A frame for each step. The run is put back where it stood.
 * @param {import("../player/stage.js").Stage} stage
 * @param {number[]} steps
 * @param {(scene: import("seqstep").Scene) => import("seqstep").Scene} chosen
 * @returns {Generator<Frame>}
 */
export function* framesOf({ player, toggles }, steps, chosen) {
  const { trace, lesson, goodValues, remarks, questionScene } = player;
  const back = trace.position;
  try {
    for (const step of steps) {
      trace.seek(step);
      const scene = chosen((step === back && questionScene) || trace.scene());
      const picture = pictureOf({ scene, trace, lesson, goodValues, remarks }, { toggles });
      yield { title: `${lesson.title}, step ${step}`, text: [], pictures: [picture] };
    }
  } finally {
    if (!player.isClosed && player.trace === trace) trace.seek(back);
  }
}
