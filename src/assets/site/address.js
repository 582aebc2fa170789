// The view is kept in the address, after the #, so that a link or the Back button brings it back.
import { isOption } from "./controls.js";
import { examples, problemOf } from "./examples.js";
import { view } from "./state.js";
import { keepState } from "./storage.js";

/** The parts of a solution, as their tabs stand. */
export const parts = ["steps", "problem", "answer", "duality", "sensitivity", "all-optima", "what-if", "plot", "bases"];

function address() {
  const fields = new URLSearchParams({ job: view.job, problem: view.problem, ...view.options });
  if (view.lang) fields.set("lang", view.lang);
  if (view.only) fields.set("only", view.only);
  fields.set("part", view.part);
  fields.set("step", String(view.step));
  for (const pivot of view.pivots) {
    fields.append("in", pivot.entering);
    fields.append("out", pivot.leaving);
  }
  for (const [role, name] of view.choices) fields.append(role, name);
  return `${location.href.split("#")[0]}#${fields}`;
}

/** @param {"pushState" | "replaceState"} method */
function write(method) {
  const unstored = keepState();
  try {
    history[method](unstored ?? {}, "", address());
  } catch {
    // Some frames have no address to change, and a browser allows only so many changes a second.
  }
}

/** For any change of the state. */
export const remember = () => write("replaceState");

/**
 * Changes the view so that Back returns to the present one.
 * @param {Partial<typeof view>} change
 */
export function goTo(change) {
  const before = address();
  Object.assign(view, change);
  write(address() === before ? "replaceState" : "pushState");
}

/** Whether Back or Forward has led here, and not a link. */
export const isOwnEntry = () => history.state !== null;

export const languageInAddress = () => new URLSearchParams(location.hash.slice(1)).get("lang") ?? "";

/** @returns {typeof view} */
export function viewInAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const leaving = fields.getAll("out");
  // A link with no part opens what it asks to have added to the solution.
  const added = ["duality", "sensitivity", "all_optima"].find((id) => fields.has(id));
  const part = fields.get("part") ?? added?.replace("_", "-");
  return {
    job: ["practise", "check", "teach"].find((job) => job === fields.get("job")) ?? "solve",
    part: parts.find((each) => each === part) ?? "steps",
    step: Math.max(0, Math.trunc(Number(fields.get("step") ?? 1)) || 0),
    only: fields.get("only") ?? "",
    lang: languageInAddress(),
    problem: fields.get("problem") ?? problemOf(examples[0]),
    options: Object.fromEntries([...fields].filter(([id, value]) => isOption(id, value))),
    pivots: fields.getAll("in").map((entering, i) => ({ entering, leaving: leaving[i] ?? "" })),
    choices: [...fields].filter(([role]) => role === "entering" || role === "leaving"),
  };
}
