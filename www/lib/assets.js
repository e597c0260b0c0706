export const version = document.querySelector('meta[name="version"]')?.getAttribute("content");

export const isSingleFile = () => document.querySelector("script[data-file]") !== null;

/** @type {Map<string, string>} */
const embedded = new Map();

/**
 * Where one of the site's files is. The single-file course carries them in its own page.
 * @param {string} path
 */
export function assetUrl(path) {
  const carried = document.querySelector(`script[data-file="${path}"]`);
  if (!carried) return `${path}?v=${version}`;
  if (!embedded.has(path)) {
    const text = atob(carried.textContent ?? "");
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    embedded.set(path, URL.createObjectURL(new Blob([bytes], { type: carried.getAttribute("data-type") ?? "" })));
  }
  return embedded.get(path) ?? path;
}

/** @param {string} path */
export async function fetchAsset(path) {
  const response = await fetch(assetUrl(path)).catch(() => undefined);
  if (!response?.ok)
    throw new Error(
      `The site's file ${path} could not be loaded${response ? ` (${response.status})` : ""}. Check the connection.`,
    );
  return response.blob();
}
