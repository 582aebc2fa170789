// The list of problems to start from: the examples, and those that the user had before.
import { element, make } from "./dom.js";
import { drawer } from "./state.js";
import { say } from "./words.js";

const mostKept = 20;

/** The codes of the examples. Each has a name and a problem in the catalog. */
export const examples = ["maximum", "diet", "three", "many", "unbounded", "infeasible"].map(
  (name) => `page.example.${name}`,
);

/** @param {string} example */
export const problemOf = (example) => say(`${example}.problem`);

/** @param {string} problem */
export const isUsersOwn = (problem) =>
  problem.trim() !== "" && examples.every((example) => problemOf(example) !== problem);

/** The value of each entry is its problem. */
export function listExamples() {
  const earlier = drawer.problems.map((text) => new Option(text.replace(/\s+/g, " ").slice(0, 40), text));
  element("example").replaceChildren(
    new Option(say("page.examples"), ""),
    ...examples.map((example) => new Option(say(example), problemOf(example))),
    ...(earlier.length > 0 ? [make("optgroup", { label: say("page.earlier") }, ...earlier.reverse())] : []),
  );
}

/**
 * Puts it into the list, and returns true, if it is the user's own.
 * @param {string} problem
 */
export function keepProblem(problem) {
  if (!isUsersOwn(problem)) return false;
  drawer.problems = [...drawer.problems.filter((each) => each !== problem), problem].slice(-mostKept);
  listExamples();
  return true;
}
