// A document as plain data.

/**
 * @typedef {string | { tag: string, children: Tree[], href?: string, title?: string, start?: number, align?: string }} Tree
 *   An image has the tag "img", its address in `href` and its caption as its children. A numbered list may have a
 *   `start`, and a table's cell may `align` "left", "center" or "right".
 */

/** @type {(tree: Tree) => string} */
export const textOf = (tree) => (typeof tree === "string" ? tree : tree.children.map(textOf).join(""));
