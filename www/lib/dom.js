/** @typedef {Node | string | false | null | undefined} Child */

/**
 * Makes an element. Children are nodes or plain text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number | boolean | undefined | ((event: never) => void)>} attributes
 *   A function under `onclick` and the like is a listener.
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (value !== undefined && value !== false) element.setAttribute(name, value === true ? "" : String(value));
  }
  if (children.length) fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children.
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren(.../** @type {(Node | string)[]} */ (children.flat().filter(Boolean)));
}

/**
 * Shows an alert with this content or, if there is none, hides it.
 * @param {HTMLElement} alert
 * @param {...(Child | Child[])} content
 */
export function showAlert(alert, ...content) {
  fill(alert, ...content);
  alert.hidden = !alert.firstChild;
}

/**
 * Rewrites an element's text in place, which spares the browser a new node and its styling.
 * @param {Element} element One that holds text alone.
 * @param {string} text
 */
export function setText(element, text) {
  if (!element.firstChild) element.textContent = text;
  else if (element.firstChild.nodeValue !== text) element.firstChild.nodeValue = text;
}

/**
 * @param {Child | Child[]} content
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Record<string, string | number | boolean | undefined>} attributes
 */
export const button = (content, onclick, attributes = {}) =>
  h("button", { type: "button", onclick, ...attributes }, content);

/**
 * @param {string} label
 * @param {[value: string, text: string][]} options
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function select(label, options, chosen, choose) {
  const element = h(
    "select",
    { "aria-label": label, onchange: () => choose(element.value) },
    options.map(([value, text]) => h("option", { value, selected: value === chosen }, text)),
  );
  return element;
}

/**
 * Wraps a costly update so that it runs only when its data has changed.
 * @template Data
 * @param {(data: Data) => void} update
 * @returns {(data: Data) => void}
 */
export function whenChanged(update) {
  let last = "";
  return (data) => {
    const key = JSON.stringify(data);
    if (key !== last) update(data);
    last = key;
  };
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Node} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  element.append(...children);
  return element;
}
