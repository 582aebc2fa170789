// All that the user has typed or chosen. The controls only show it, so a reload can bring it back.

/**
 * @typedef {{entering: string, leaving: string}} Pivot
 * @typedef {{name: string, base64: string}} PackedFile
 */

/** What a link holds. */
export const view = {
  job: "solve",
  /** Of the solution. */
  part: "steps",
  /** 0 shows all the steps. */
  step: 1,
  /** The one file of a class whose marks are open, or the student whose feedback is. */
  only: "",
  /** Empty for the browser's. */
  lang: "",
  problem: "",
  /** @type {Record<string, string>} By the ids of the controls, where they are not at their default. */
  options: {},
  /** @type {Pivot[]} Those of the practice so far. */
  pivots: [],
  /** @type {[string, string][]} For its next pivot, in order: ["entering", "y"]. */
  choices: [],
};

/** The work to be checked. It is no part of a link. */
export const work = {
  text: "",
  /** Of the file that the text came from. Its extension tells LaTeX from Markdown. */
  name: "work",
  /** @type {PackedFile[]} They are checked in place of the text. */
  files: [],
  ownProblem: false,
  /** @type {"" | "hint" | "full"} How it has been marked, if it has. */
  marked: "",
};

/** What is out of sight, and may be wanted again. The newest is last. */
export const drawer = {
  /** @type {Record<string, Record<string, string>>} The cells of each practice tableau. */
  boards: {},
  /** @type {string[]} */
  problems: [],
  /** @type {string[]} Texts that were in the field for the work. */
  works: [],
};

const changes = new EventTarget();

/** Has the page show the state as it now is. */
export const refresh = () => changes.dispatchEvent(new Event("refresh"));

/** @param {() => void} show */
export const onRefresh = (show) => changes.addEventListener("refresh", show);
