// The field for the work, with the numbers of its lines.
import { element, make } from "./dom.js";

const editor = /** @type {HTMLTextAreaElement} */ (element("tableaux"));
const gutter = element("line-numbers");

function numberLines() {
  const count = editor.value.split("\n").length;
  while (gutter.children.length > count) gutter.lastElementChild?.remove();
  for (let line = gutter.children.length + 1; line <= count; ++line) gutter.append(make("div", {}, String(line)));
  gutter.scrollTop = editor.scrollTop;
}

/**
 * @param {string} text
 * @param {boolean} readOnly
 */
export function showText(text, readOnly) {
  if (editor.value !== text) editor.value = text;
  editor.readOnly = readOnly;
  numberLines();
}

/** @param {number[]} lines */
export function flagLines(lines) {
  Array.from(gutter.children).forEach((number, i) => number.classList.toggle("flagged", lines.includes(i + 1)));
}

/** @param {number} line */
export function selectLine(line) {
  const lines = editor.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  editor.focus({ preventScroll: true });
  editor.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0), "backward");
  editor.scrollIntoView({ block: "nearest" });
  editor.scrollTo(0, (line - 1) * parseFloat(getComputedStyle(editor).lineHeight) - editor.clientHeight / 2);
}

editor.addEventListener("input", numberLines);
editor.addEventListener("scroll", () => (gutter.scrollTop = editor.scrollTop));
