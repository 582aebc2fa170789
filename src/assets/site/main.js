// Sets the page up, and shows the job that is chosen whenever the state changes.
import { goTo, isOwnEntry, languageInAddress, remember, viewInAddress } from "./address.js";
import { showCheck } from "./check.js";
import { makeControls, showControls } from "./controls.js";
import { all, bringIntoView, element, field, onClick } from "./dom.js";
import { ask, busyWith, dropLatest } from "./engine.js";
import { listExamples } from "./examples.js";
import { limits } from "./opening.js";
import { showPractice } from "./practise.js";
import { refreshAfterTyping } from "./problem.js";
import { showSolution } from "./solve.js";
import { onRefresh, refresh, view } from "./state.js";
import { restoreState } from "./storage.js";
import { showCourse } from "./teach.js";
import { dropOffer, guardProblem, offerUndo, restartPractice } from "./undo.js";
import { language, say, useWords } from "./words.js";

/** @type {Record<string, () => Promise<void>>} */
const jobs = { solve: showSolution, practise: showPractice, check: showCheck, teach: showCourse };

function showState() {
  dropLatest();
  for (const part of all(document, "[data-for]")) part.hidden = !part.dataset.for?.includes(view.job);
  for (const job in jobs) element(`to-${job}`).setAttribute("aria-pressed", String(job === view.job));
  if (field("problem").value !== view.problem) field("problem").value = view.problem;
  if (field("example").value !== view.problem) field("example").value = "";
  showControls();
  remember();
  busyWith(jobs[view.job]);
}

/**
 * @param {import("./controls.js").Control} control
 * @param {string} value
 */
function changeOption({ id, kind, commands }, value) {
  if (commands.includes("practise")) restartPractice();
  if (value === "") delete view.options[id];
  else view.options[id] = value;
  if (kind === "choice" || kind === "switch") refresh();
  else refreshAfterTyping();
}

/** @type {string[]} */
let languages = [];

/**
 * Returns whether the engine answered.
 * @param {string} chosen Empty for the browser's.
 */
async function speak(chosen) {
  const wanted = [chosen, ...navigator.languages].map((tag) => tag.split("-")[0].toLowerCase());
  const best = () => wanted.find((code) => languages.includes(code)) ?? "en";
  if (languages.length > 0 && best() === language.code) return true;
  language.code = best();
  const { data } = await ask({ command: "choices" });
  if (!data) return false;
  /** @type {{code: string, name: string}[]} */
  const known = data.languages;
  languages = known.map(({ code }) => code);
  // Only the first reply tells which languages there are.
  if (best() !== language.code) return speak(chosen);
  limits.requestBytes = data.max_request_bytes;
  useWords(data.words);
  element("lang").replaceChildren(...known.map(({ code, name }) => new Option(name, code)));
  field("lang").value = language.code;
  makeControls(data, changeOption);
  listExamples();
  return true;
}

async function followAddress() {
  await speak(languageInAddress());
  const wanted = viewInAddress();
  if (wanted.problem !== view.problem) guardProblem();
  Object.assign(view, wanted);
  refresh();
}

/** While the problem is the same, Back changes what is shown, and takes back nothing that was done. */
async function followHistory() {
  const { problem, job, part, step, only } = viewInAddress();
  if (!isOwnEntry() || problem !== view.problem) return followAddress();
  Object.assign(view, { job, part, step, only });
  refresh();
}

async function start() {
  const { hasView, lostFiles } = restoreState();
  if (!(await speak(hasView ? view.lang : languageInAddress()))) return void (element("cannot-start").hidden = false);
  document.body.classList.remove("starting");
  onRefresh(showState);
  if (hasView) refresh();
  else await followAddress();
  if (lostFiles) offerUndo(say("page.files-not-kept"));
  addEventListener("hashchange", () => busyWith(followHistory));
}

for (const job in jobs) {
  onClick(`to-${job}`, () => {
    dropOffer();
    goTo({ job, only: "" });
    refresh();
  });
}
onClick("again", () => {
  refresh();
  bringIntoView("stage");
});
element("lang").addEventListener("change", () =>
  busyWith(async () => {
    await speak((view.lang = field("lang").value));
    refresh();
  }),
);

busyWith(start);
