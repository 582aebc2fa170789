// Small helpers for the elements of the page.

/** @param {string} id */
export const element = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * Any control that has a value.
 * @param {string} id
 */
export const field = (id) => /** @type {HTMLInputElement} */ (element(id));

/**
 * @param {ParentNode} parent
 * @param {string} selector
 */
export const all = (parent, selector) =>
  /** @type {HTMLElement[]} */ (Array.from(parent.querySelectorAll(selector)));

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {object} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} id
 * @param {() => unknown} action
 */
export const onClick = (id, action) => element(id).addEventListener("click", () => action());

/**
 * @param {string} id
 * @param {boolean} enabled
 */
export function enable(id, enabled) {
  // Not "disabled", which would take the keyboard's focus away.
  element(id).setAttribute("aria-disabled", String(!enabled));
}

/**
 * Scrolls to an element, unless its start is in the upper half of the window already. Only where the
 * page is one column can a reply be out of sight.
 * @param {string} id
 */
export function bringIntoView(id) {
  const { top } = element(id).getBoundingClientRect();
  if (top < 0 || top > innerHeight / 2) element(id).scrollIntoView();
}
