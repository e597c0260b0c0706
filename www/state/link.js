// The address is the page's state: `#/kmp?text=ABABA&pattern=ABA&step=7`.

/**
 * @typedef {object} Link
 * @property {string} id
 * @property {URLSearchParams} params
 * @property {boolean} damaged Some of its % codes are broken, as when a link is cut short.
 */

/**
 * @param {string} hash
 * @returns {Link}
 */
export function parseLink(hash) {
  const [, id = "", query = ""] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(hash) ?? [];
  let damaged = false;
  try {
    decodeURIComponent(query);
  } catch {
    damaged = true;
  }
  return { id, params: new URLSearchParams(query), damaged };
}

/**
 * @param {string} id
 * @param {Record<string, string | number | undefined>} params
 */
export function formatLink(id, params = {}) {
  const pairs = Object.entries(params).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  // A + could be a space or a plus to whoever edits the link; %20 cannot.
  const query = String(new URLSearchParams(pairs)).replaceAll("+", "%20");
  // Lecturers read and edit these by hand.
  const legible = query.replace(/(?<=^|&)(at|show|typed)=[^&]*/g, (pair) =>
    pair.replace(/%3A|%2C/g, decodeURIComponent),
  );
  return `#/${id}${query && "?"}${legible}`;
}
