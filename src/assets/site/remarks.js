// The errors and notes of a reply. Those about the problem's text stand under it.
import { labelOf } from "./controls.js";
import { bringIntoView, element, field, make } from "./dom.js";
import { view } from "./state.js";
import { say } from "./words.js";

/** @typedef {import("./engine.js").Notice} Notice */

/**
 * Not for a variable's name, such as x1.
 * @param {string} text
 */
const capitalised = (text) => text.replace(/^\p{Ll}(?=\p{Ll}\p{Ll}|\p{Ll} )/u, (c) => c.toUpperCase());

/**
 * @param {Notice} notice
 * @param {boolean} withColumn
 */
export function inWords({ what, hint, line, column, source = "" }, withColumn) {
  const place = withColumn && column ? "page.at-column" : "page.at-line";
  const label = labelOf(source);
  const hasLine = line && !label && source !== "request";
  const lines = [hasLine ? say(place, { line, column: column ?? 0, what }) : capitalised(what)];
  if (label) lines.unshift(label);
  else if (!["", "problem", "request"].includes(source)) lines.unshift(source);
  if (hint) lines.push(say("page.advice", { hint }));
  return lines.join("\n");
}

/** @param {Notice} [error] */
function markPlace(error) {
  const mirror = element("problem-mirror");
  mirror.replaceChildren();
  if (!error?.line || !error.column) return;
  const lines = view.problem.split("\n");
  const letters = Array.from(lines[error.line - 1] ?? "");
  const before = [...lines.slice(0, error.line - 1), letters.slice(0, error.column - 1).join("")];
  const after = [letters.slice(error.column).join(""), ...lines.slice(error.line), ""];
  mirror.append(before.join("\n"), make("mark", {}, letters[error.column - 1] ?? " "), after.join("\n"));
  mirror.scrollTop = field("problem").scrollTop;
}

/**
 * Above the result. Empty text clears it.
 * @param {string} text
 * @param {boolean} canRetry
 */
export function showFailure(text, canRetry = false) {
  element("failure").children[0].textContent = text;
  element("again").hidden = !canRetry;
}

/**
 * For the reply to a button that changes nothing in the result. Returns whether there is no error.
 * @param {import("./engine.js").Reply} reply
 */
export function succeeded({ error }) {
  showFailure(error ? inWords(error, true) : "");
  if (error) bringIntoView("failure");
  return !error;
}

/**
 * Returns whether there is no error.
 * @param {import("./engine.js").Reply} reply
 */
export function showRemarks({ error, note_parts: notes = [] }) {
  const ofProblem = error?.source === "problem" ? error : undefined;
  const words = view.problem.trim() === "" ? say("page.no-problem") : ofProblem && inWords(ofProblem, true);
  element("problem-error").textContent = (ofProblem && words) ?? "";
  field("problem").setAttribute("aria-invalid", String(ofProblem !== undefined));
  markPlace(ofProblem);
  showFailure(error && !ofProblem ? inWords(error, true) : "", /^(page|server)\./.test(error?.code ?? ""));
  element("notes").replaceChildren(...notes.map((note) => make("li", {}, inWords(note, false))));
  return !error;
}

field("problem").addEventListener("scroll", () => {
  element("problem-mirror").scrollTop = field("problem").scrollTop;
});
