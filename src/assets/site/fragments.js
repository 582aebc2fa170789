// Shows HTML that the engine wrote, in which users' text is escaped already.
import { all, element } from "./dom.js";
import { say } from "./words.js";

/** A table that is wider than its place says so, and can be scrolled by the keyboard. */
const widths = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    const box = target.closest(".scroll");
    if (!box?.isConnected) {
      widths.unobserve(target);
    } else if (box.scrollWidth > box.clientWidth + 1) {
      requestAnimationFrame(() => box.setAttribute("data-cue", say("page.scroll")));
      box.setAttribute("tabindex", "0");
    } else {
      requestAnimationFrame(() => box.removeAttribute("data-cue"));
      box.removeAttribute("tabindex");
    }
  }
});

/**
 * @param {string} id
 * @param {string} html
 */
export function showFragment(id, html) {
  const target = element(id);
  target.innerHTML = html;
  for (const each of all(target, "[data-style]")) each.style.cssText = each.dataset.style ?? "";
  for (const each of all(target, ".scroll, .scroll > table")) widths.observe(each);
  // A drawing is never made smaller, since its words would shrink with it.
  for (const each of all(target, "svg")) each.style.minWidth = `${each.getAttribute("width")}px`;
}

/**
 * The elements with a handle such as "line 9", each with what follows the first word.
 * @param {string} id
 * @param {string} kind
 * @returns {[HTMLElement, string][]}
 */
export const handles = (id, kind) =>
  all(element(id), `[data-handle^="${kind} "]`).map((each) => [
    each,
    (each.dataset.handle ?? "").slice(kind.length + 1),
  ]);
