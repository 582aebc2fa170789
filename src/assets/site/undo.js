// Whatever replaces the user's own work says so, and offers to take that back.
import { remember } from "./address.js";
import { element, onClick } from "./dom.js";
import { keepProblem, keepWork } from "./examples.js";
import { refresh, view, work } from "./state.js";
import { say } from "./words.js";

export const snapshot = () => ({ view: structuredClone(view), work: { ...work } });

/** @type {ReturnType<typeof snapshot> | undefined} */
let earlier;

/**
 * @param {string} why
 * @param {ReturnType<typeof snapshot>} [state] What the button brings back. With none, there is no button.
 * @param {string} button
 */
export function offerUndo(why, state, button = "page.undo") {
  earlier = state;
  element("offer-why").textContent = why;
  element("take-back").textContent = say(button);
  element("take-back").hidden = !state;
  element("offer").hidden = false;
}

export const dropOffer = () => (element("offer").hidden = true);

export const isPractising = () => view.pivots.length + view.choices.length > 0;

/** Call it before the problem is replaced by another. */
export function guardProblem() {
  if (keepProblem(view.problem)) {
    offerUndo(say("page.replaced.problem"), snapshot());
  } else if (isPractising()) {
    offerUndo(say("page.replaced.practice"), snapshot());
  }
}

/** Call it before a change after which the pivots so far may not fit. */
export function restartPractice() {
  if (isPractising()) offerUndo(say("page.replaced.practice"), snapshot());
  Object.assign(view, { pivots: [], choices: [] });
}

onClick("take-back", () => {
  const [now, wanted] = [snapshot(), earlier];
  if (!wanted) return;
  if (wanted.view.problem !== view.problem) keepProblem(view.problem);
  if (wanted.work.text !== work.text) keepWork();
  Object.assign(view, wanted.view, { lang: view.lang });
  Object.assign(work, wanted.work);
  const isRedo = element("take-back").textContent === say("page.redo");
  offerUndo(say("page.undone"), now, isRedo ? "page.undo" : "page.redo");
  remember();
  refresh();
});

onClick("dismiss", dropOffer);
