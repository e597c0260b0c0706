// Any text as text that an XML file can hold.

/** @param {string} text Characters that XML cannot hold at all become the replacement sign. */
export const xmlText = (text) => text.replace(/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");

/** @param {string} text In an attribute, a bare tab or line break would be read as a space. */
export const escaped = (text) => xmlText(text).replace(/[&<>"'\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);

/**
 * @param {string} name
 * @param {Record<string, string | number | false | undefined>} attributes Those that are false or undefined are left out.
 * @param {...(string | string[])} content Markup.
 */
export function element(name, attributes = {}, ...content) {
  const spelt = Object.entries(attributes).map(([key, value]) =>
    value === undefined || value === false ? "" : ` ${key}="${escaped(String(value))}"`,
  );
  const inner = content.flat().join("");
  return `<${name}${spelt.join("")}${inner ? `>${inner}</${name}>` : "/>"}`;
}

/** @param {string} root */
export const xmlFile = (root) => `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${root}\n`;
