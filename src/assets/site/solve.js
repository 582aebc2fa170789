// The worked solution, one part at a time.
import { goTo, parts, remember } from "./address.js";
import { optionsFor } from "./controls.js";
import { all, bringIntoView, element, make } from "./dom.js";
import { askLatest } from "./engine.js";
import { handles, showFragment } from "./fragments.js";
import { showRemarks } from "./remarks.js";
import { refresh, view } from "./state.js";
import { say } from "./words.js";

/** @param {string} command */
export const requestFor = (command) => ({
  command,
  problem: view.problem.trimEnd(),
  ...optionsFor(command, "course reading solving writing"),
});

function requestForPart() {
  if (view.part === "plot" || view.part === "bases") return requestFor(view.part);
  if (view.part === "what-if") return { ...requestFor("solve"), ...optionsFor("solve", "changes") };
  const isAdded = ["duality", "sensitivity", "all-optima"].includes(view.part);
  return { ...requestFor("solve"), ...(isAdded ? { [view.part.replace("-", "_")]: true } : {}) };
}

/** Leaves only what belongs to the part. A short solution that has no such part stays whole. */
function cutOutPart() {
  const solution = element("solution");
  const statement = solution.querySelector(".statement");
  if (view.part === "problem" && statement) return solution.replaceChildren(statement);
  const [named] = handles("solution", "part").find(([, part]) => part === view.part) ?? [];
  // The bases follow the standard form, whose variables they name.
  const heading = view.part === "bases" ? all(solution, "h2")[1] : named;
  if (heading) {
    const siblings = Array.from(heading.parentElement?.children ?? []);
    solution.replaceChildren(...siblings.slice(siblings.indexOf(heading)).filter((each) => each.tagName !== "FIGURE"));
  } else if (view.part === "what-if") {
    solution.replaceChildren(make("p", {}, say("page.no-change")));
  }
}

function startSteps() {
  let isFirst = true;
  startStepper(view.step, (step) => {
    view.step = step;
    remember();
    // On a phone the buttons stay at the bottom, so the page may move under them.
    if (!isFirst && getComputedStyle(element("stepper")).position === "fixed") element("steps").scrollIntoView();
    isFirst = false;
  });
}

export async function showSolution() {
  for (const tab of all(element("parts"), "button")) tab.setAttribute("aria-pressed", String(tab.id === `part-${view.part}`));
  element("changes").hidden = view.part !== "what-if";
  element("save-plot").hidden = true;
  const reply = await askLatest({ ...requestForPart(), format: "html", fragment: true });
  if (!reply) return;
  showRemarks(reply);
  // While the problem is being typed, the last solution stays, dimmed.
  element("solution").inert = reply.error?.source === "problem";
  if (element("solution").inert) return;
  const isPlot = view.part === "plot" && !reply.error;
  showFragment("solution", isPlot ? `<figure>${reply.output}</figure>` : reply.output);
  element("save-plot").hidden = !isPlot;
  element("solution").dataset.part = view.part;
  if (!reply.error) cutOutPart();
  if (document.getElementById("steps")) startSteps();
}

for (const part of parts) {
  const tab = make("button", { type: "button", id: `part-${part}` });
  tab.dataset.say = `page.part.${part}`;
  tab.addEventListener("click", () => {
    goTo({ part });
    element("solving").scrollTop = 0;
    refresh();
    bringIntoView("stage");
  });
  element("parts").append(tab);
}
