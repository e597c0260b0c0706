import { fetchAsset } from "../lib/assets.js";
import { introducerOf } from "../state/course.js";

/**
 * What scripts/site/texts.mjs has made of a topic's lesson.md.
 * @typedef {object} TopicText
 * @property {string[]} names Its other names.
 * @property {string[]} needs The ids of what should be learnt first.
 * @property {import("./tree.js").Tree[]} introduction
 * @property {import("../check/conventions.js").Convention[]} conventions Those of other books, for its tables.
 * @property {Record<string, string>} onPaper By id: what a worksheet asks to be written, and under which conventions.
 * @property {string} deck The introduction as a deck's Markdown.
 * @property {import("seqstep").Lesson["about"][]} about For each way of counting.
 */

/**
 * @param {{ id: string, topicId: string }} lesson
 * @returns {Promise<TopicText>}
 */
export const loadTopic = async (lesson) =>
  JSON.parse(await (await fetchAsset(`learn/${introducerOf(lesson).id}.json`)).text());
