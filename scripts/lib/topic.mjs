// Prints two lines about a lesson: the ids of its topic, joined by |, and its chapter.
import { catalog } from "../../tests/node/library.mjs";

const lessons = catalog();
const lesson = lessons.find(({ id }) => id === process.argv[2]);
if (!lesson) {
  console.error(`There is no lesson “${process.argv[2]}”. These exist: ${lessons.map(({ id }) => id).join(", ")}.`);
  process.exit(1);
}
console.log(lessons.flatMap(({ id, topicId }) => (topicId === lesson.topicId ? id : [])).join("|"));
console.log(lesson.chapter);
