// The page's own words, which the engine takes from its catalog.
import { all } from "./dom.js";

/** The code of the language that is shown. */
export const language = { code: "en" };

/** @type {Record<string, [string, string]>} The singular and the plural of each message. */
let patterns = {};

/** @param {string} code */
export const hasMessage = (code) => code in patterns;

/**
 * The plural is chosen by the fact `count`.
 * @param {string} code
 * @param {Record<string, string | number>} facts
 */
export function say(code, facts = {}) {
  const isPlural = new Intl.PluralRules(language.code).select(Number(facts.count ?? 1)) !== "one";
  const pattern = patterns[code]?.[Number(isPlural)] ?? code;
  return pattern.replace(/\{(\w+)\}/g, (_, key) => String(facts[key]));
}

/**
 * Takes the words of a language, and puts them wherever an element names a message.
 * @param {Record<string, [string, string]>} words
 */
export function useWords(words) {
  patterns = words;
  document.documentElement.lang = language.code;
  for (const each of all(document.body, "[data-say], [data-label], [data-placeholder], [data-title]")) {
    const { say: text, label, placeholder, title } = each.dataset;
    if (title) each.title = say(title);
    if (text) each.textContent = say(text);
    if (label) each.setAttribute("aria-label", say(label));
    if (placeholder) each.setAttribute("placeholder", say(placeholder));
  }
}
