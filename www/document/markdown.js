// Markdown as a tree of plain data. Raw HTML stays text.
import MarkdownIt from "markdown-it";

/** @import { Tree } from "./tree.js" */

const parser = new MarkdownIt({ html: false });
// Addresses stay as they were typed. The renderer decides which are live.
parser.normalizeLink = (/** @type {string} */ address) => address;
parser.validateLink = () => true;

/**
 * @param {ReturnType<typeof parser.parse>} tokens
 * @returns {Tree[]}
 */
function treesOf(tokens) {
  /** The children of each element that is open. @type {Tree[][]} */
  const open = [[]];
  for (const token of tokens) {
    const { type, tag, content, nesting, hidden } = token;
    const [siblings, inner] = [open[open.length - 1], treesOf(token.children ?? [])];
    const href = String(token.attrGet("href") ?? token.attrGet("src") ?? "") || undefined;
    const title = String(token.attrGet("title") ?? "") || undefined;
    const start = token.attrGet("start") === null ? undefined : Number(token.attrGet("start"));
    const align = /text-align:(\w+)/.exec(String(token.attrGet("style")))?.[1];
    if (hidden) continue;
    if (nesting < 0) open.pop();
    else if (type === "inline") siblings.push(...inner);
    else if (type === "softbreak") siblings.push(" ");
    else if (!tag) siblings.push(content);
    else if (tag === "code") siblings.push({ tag: type === "code_inline" ? tag : "pre", children: [content] });
    else siblings.push({ tag, children: inner, href, title, start, align });
    if (nesting > 0) open.push(inner);
  }
  return open[0];
}

/** @param {string} text */
export const parseMarkdown = (text) => treesOf(parser.parse(text, {}));

/**
 * The lines, from 0, on which its `##` headings stand. One in a list, a quotation or a block of code does not count.
 * @param {string} text
 */
export const sectionLines = (text) =>
  parser
    .parse(text, {})
    .flatMap(({ type, tag, level, map }) =>
      type === "heading_open" && tag === "h2" && level === 0 && map ? [map[0]] : [],
    );
