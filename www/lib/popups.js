import { button, fill, h } from "./dom.js";

/** @import { Child } from "./dom.js" */

/**
 * A button that opens a list below it. The list is built when it opens, so its links are current.
 * @param {Child | Child[]} label
 * @param {() => Child[]} items Choosing a link or a button among them closes the list, unless it is in a form.
 * @param {string} [className]
 */
export function menu(label, items, className = "") {
  const list = h("div", { class: "menu-list", hidden: true });
  const opener = button(label, () => show(list.hidden === true), { "aria-expanded": "false", class: "opener" });
  const element = h("div", { class: `menu ${className}` }, opener, list);

  /** @param {Event} event */
  function closeFromOutside(event) {
    if (!event.composedPath().includes(element)) show(false);
  }
  /** @param {boolean} open */
  function show(open) {
    if (!open && list.contains(document.activeElement)) opener.focus();
    if (open) fill(list, items());
    list.hidden = !open;
    opener.setAttribute("aria-expanded", String(open));
    for (const type of ["pointerdown", "focusin"]) {
      if (open) document.addEventListener(type, closeFromOutside);
      else document.removeEventListener(type, closeFromOutside);
    }
    if (!open) return;
    list.style.translate = "";
    list.style.translate = `${Math.min(0, document.documentElement.clientWidth - 8 - list.getBoundingClientRect().right)}px`;
  }
  list.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("a, button") && !target.closest("form")) show(false);
  });
  element.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || list.hidden) return;
    show(false);
    event.stopPropagation();
  });
  return element;
}

/**
 * Opens a modal dialog, which removes itself when closed.
 * @param {string} title
 * @param {...(Child | Child[])} content
 */
export function openDialog(title, ...content) {
  /** @type {() => void} */
  const close = () => dialog.close();
  const dialog = h(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    h("header", {}, h("h2", {}, title), button("Close", close)),
    h("div", { class: "dialog-body", tabindex: 0, role: "group", "aria-label": title }, ...content),
  );
  // Only the backdrop is the dialog itself: its children cover the rest.
  dialog.addEventListener("pointerdown", (event) => event.target === dialog && close());
  addEventListener("hashchange", close, { once: true });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
