// The lists to start from: the examples, and the problems and the work that the user had before.
import { element, make } from "./dom.js";
import { drawer, work } from "./state.js";
import { say } from "./words.js";

const mostKept = 20;
/** A longer text has come from a file, which the user still has. */
const longestKept = 100_000;

/** The codes of the examples. Each has a name and a problem in the catalog. */
export const examples = ["maximum", "diet", "three", "many", "unbounded", "infeasible"].map(
  (name) => `page.example.${name}`,
);

/** @param {string} example */
export const problemOf = (example) => say(`${example}.problem`);

/** @param {string} problem */
export const isUsersOwn = (problem) =>
  problem.trim() !== "" && examples.every((example) => problemOf(example) !== problem);

/** @param {string[]} texts */
const entriesFor = (texts) => texts.map((text) => new Option(text.trim().replace(/\s+/g, " ").slice(0, 40), text)).reverse();

/** The value of each entry is its text. */
export function listExamples() {
  const earlier = entriesFor(drawer.problems);
  element("example").replaceChildren(
    new Option(say("page.examples"), ""),
    ...examples.map((example) => new Option(say(example), problemOf(example))),
    ...(earlier.length > 0 ? [make("optgroup", { label: say("page.earlier") }, ...earlier)] : []),
  );
  element("earlier-work").replaceChildren(new Option(say("page.earlier-work"), ""), ...entriesFor(drawer.works));
  element("earlier-work").hidden = drawer.works.length === 0;
}

/**
 * @param {"problems" | "works"} list
 * @param {string} text
 */
function keep(list, text) {
  drawer[list] = [...drawer[list].filter((each) => each !== text), text].slice(-mostKept);
  listExamples();
}

/**
 * Puts it into the list, and returns true, if it is the user's own.
 * @param {string} problem
 */
export function keepProblem(problem) {
  if (isUsersOwn(problem)) keep("problems", problem);
  return isUsersOwn(problem);
}

/** Call it before the text of the work is replaced. */
export function keepWork() {
  if (work.text.trim() !== "" && work.text.length <= longestKept) keep("works", work.text);
}
