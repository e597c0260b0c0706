// The texts that the wasm leaves out: each topic's introduction, and the glossary.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseMarkdown } from "../../www/document/markdown.js";

const ROOT = "src/algorithms";
const unwrapped = (/** @type {string} */ text) => text.trim().replace(/\s+/g, " ");

/**
 * @param {import("seqstep").Lesson[]} lessons
 * @returns {{ id: string, ids: string[], folder: string, names: string[], needs: string[], onPaper: Record<string, string>, conventions: import("../../www/check/conventions.js").Convention[], deck: string, introduction: import("../../www/document/tree.js").Tree[] }[]}
 */
export function readTopics(lessons) {
  const paths = readdirSync(ROOT, { recursive: true }).filter((path) => path.endsWith("lesson.md"));
  const files = paths.map((path) => ({ folder: dirname(path), text: readFileSync(join(ROOT, path), "utf8") }));
  // A variant that is a method of its own may have its own introduction, in a file that bears its title.
  const fileOf = (/** @type {string} */ title) =>
    files.find(({ text }) => text.startsWith(`# ${title}\n`) && text.includes("\n# Introduction\n"));
  const isFirst = (/** @type {import("seqstep").Lesson} */ lesson) => lesson.id === lesson.topicId;
  return lessons
    .filter((lesson) => isFirst(lesson) || fileOf(lesson.title))
    .map((lesson) => {
      const title = isFirst(lesson) ? lesson.topic : lesson.title;
      const { folder, text } = fileOf(title) ?? {};
      if (!text) throw new Error(`No lesson.md has the title “${title}” and an “# Introduction”.`);
      const [facts, introduction] = text.split("\n# Introduction\n");
      const list = (/** @type {string} */ heading) =>
        (facts.split(`\n## ${heading}\n`)[1] ?? "").split("\n#")[0].split("\n- ").slice(1).map(unwrapped);
      const isOwn = (/** @type {import("seqstep").Lesson} */ other) =>
        other === lesson || (isFirst(lesson) && other.topicId === lesson.topicId && !fileOf(other.title));
      const ids = lessons.filter(isOwn).map(({ id }) => id);
      // An item that starts with an id is for that variant alone.
      const tasks = list("On paper").map((item) => /^(?:`([\w-]+)` )?(.*)/.exec(item).slice(1));
      const onPaper = ids.map((id) => [id, tasks.findLast(([only = id]) => only === id)?.[1]]);
      if (onPaper.some(([, task]) => !task)) throw new Error(`${folder}/lesson.md has no “## On paper”.`);
      return {
        id: lesson.id,
        ids,
        folder,
        names: list("Other names"),
        needs: list("Needs"),
        onPaper: Object.fromEntries(onPaper),
        conventions: list("Other conventions").map((item) => {
          const [, table, rules, say] = /^`(\S+) ([^`]+)` (.*)/.exec(item) ?? [];
          if (!say) throw new Error(`${folder}/lesson.md: a convention starts with its table and rules, in backticks.`);
          return { table, rules: rules.split(" "), say };
        }),
        introduction: parseMarkdown(introduction),
        // Without the marks on its numbers, which are for the tests.
        deck: `# ${title}\n\n## The problem\n${introduction.replace(/\[([^[\]]*)\]\(=[^)]*\)/g, "$1")}`,
      };
    });
}

/** @param {ReturnType<typeof readTopics>} topics */
export function readGlossary(topics) {
  const entries = readFileSync(join(ROOT, "glossary.md"), "utf8").split("\n## ").slice(1);
  return entries.map((entry) => {
    const [[name, ...definition], facts] = [
      entry.split("\n- ")[0].split("\n"),
      entry.split("\n- ").slice(1).map(unwrapped),
    ];
    const fact = (/** @type {string} */ label) =>
      facts.find((one) => one.startsWith(`${label}: `))?.slice(label.length + 2);
    const folders = fact("Only in")?.split(", ");
    const users = topics.filter(
      ({ folder }) => !folders || folder.split(/[\\/]/).some((part) => folders.includes(part)),
    );
    return {
      name,
      definition: unwrapped(definition.join(" ")),
      aliases: fact("Also called") ?? "",
      forms: fact("Written")?.split(", ") ?? [name, `${name}s`],
      only: folders && users.flatMap(({ ids }) => ids),
      lesson: users[0].id,
    };
  });
}

/**
 * @param {string} site
 * @param {(options: { base: number }) => import("seqstep").Lesson[]} catalog
 */
export function writeTexts(site, catalog) {
  const catalogs = [0, 1].map((base) => catalog({ base }));
  const topics = readTopics(catalogs[0]);
  const glossary = readGlossary(topics);
  const files = { "glossary.json": glossary.map(({ forms, only, ...term }) => term) };
  const cards = {};
  for (const { id, names, needs, introduction, onPaper, conventions, deck } of topics) {
    const lessons = catalogs.map((lessons) => lessons.find((lesson) => lesson.id === id));
    files[`learn/${id}.json`] = {
      names,
      needs,
      introduction,
      onPaper,
      conventions,
      deck,
      about: lessons.map(({ about }) => about),
    };
    const first = lessons[0].topicId;
    cards[first] ??= { summary: lessons[0].summary, names: [], needs };
    cards[first].names.push(...names);
  }
  mkdirSync(join(site, "learn"), { recursive: true });
  for (const [path, content] of Object.entries(files)) writeFileSync(join(site, path), JSON.stringify(content));
  const terms = glossary.map(({ name, forms, only }) => (only ? [name, forms, only] : [name, forms]));
  return { paths: Object.keys(files), terms, cards, introduced: topics.map(({ id }) => id) };
}
