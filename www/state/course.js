import { outline } from "seqstep-built";

/** @param {string} id */
export const findLesson = (id) => outline.find((lesson) => lesson.id === id);

/** @param {{ topicId: string }} lesson */
export const variantsOf = ({ topicId }) => outline.filter((lesson) => lesson.topicId === topicId);

/** The first variant of each topic, in the order of the course. */
export const topics = outline.filter((lesson) => variantsOf(lesson)[0] === lesson);

export const outlineOfCode = outline.filter(({ hasCode }) => hasCode);

/** @param {{ topicId: string }} lesson The variant that has its topic's coding exercise, if any has. */
export const codeLessonOf = (lesson) => variantsOf(lesson).find(({ hasCode }) => hasCode);

export const searches = outline.filter(({ isSearch }) => isSearch);

/** Each chapter, with the first variant of each of its topics. */
export function chapters() {
  const firsts = topics.filter((lesson, at) => lesson.chapterId !== topics[at - 1]?.chapterId);
  return firsts.map(({ chapter, chapterId }) => ({
    title: chapter,
    topics: topics.filter((lesson) => lesson.chapterId === chapterId),
  }));
}

/** @param {{ id: string, topicId: string }} lesson The variant whose introduction serves it. */
export const introducerOf = (lesson) =>
  variantsOf(lesson).find(({ id, isIntroduced }) => isIntroduced && id === lesson.id) ?? variantsOf(lesson)[0];

export const introduced = outline.filter(({ isIntroduced }) => isIntroduced);
