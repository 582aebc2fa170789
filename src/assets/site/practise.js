// The student chooses each pivot and fills in each tableau. The engine judges them.
import { remember } from "./address.js";
import { hasTypedCells, makeInputs, showCellMarks, typedCells } from "./cells.js";
import { all, bringIntoView, element, enable, make, onClick } from "./dom.js";
import { ask, askLatest } from "./engine.js";
import { handles, showFragment } from "./fragments.js";
import { showRemarks } from "./remarks.js";
import { requestFor } from "./solve.js";
import { view } from "./state.js";
import { dropOffer, isPractising, offerUndo, snapshot } from "./undo.js";
import { language, say } from "./words.js";

/**
 * @typedef {{awaits: "entering" | "leaving" | "cells" | "nothing", entering: string | null,
 *   leaving: string | null, refusal: string, marks: Record<string, boolean>, cells_left: number,
 *   cell_names: Record<string, string>, prompt: string, setting: string, board: string,
 *   hints: string[]}} Practice
 * @typedef {Pick<typeof view, "pivots" | "choices">} Position
 */

/** @type {Practice | undefined} */
let now;
/** The request that the board is for. While that is the same, the board is left alone. */
let shownFor = "";
let hintsShown = 0;
let markings = 0;

/** @param {Position} position */
const request = ({ pivots, choices }) => ({ ...requestFor("practise"), pivots, ...Object.fromEntries(choices) });

/** @param {Position} position */
const boardKey = (position) => JSON.stringify({ ...request(position), problem: view.problem.replace(/\s/g, "") });

/**
 * @param {string} text
 * @param {boolean} refused
 */
function tell(text, refused = false) {
  element("prompt").textContent = text;
  element("prompt").classList.toggle("refused", refused);
}

/** @param {number} count */
function showHints(count) {
  hintsShown = count;
  showFragment("hint", (now?.hints ?? []).slice(0, count).map((hint) => `<div>${hint}</div>`).join(""));
  element("give-hint").textContent = say(count === 0 ? "page.hint" : "page.next-hint");
  enable("give-hint", count < (now?.hints.length ?? 0));
  element("hint").scrollTop = element("hint").scrollHeight;
}

/** @param {Practice} practice */
function showProgress({ awaits, cells_left: left }) {
  element("onward").hidden = awaits !== "cells";
  element("onward").textContent = say(left === 0 ? "page.go-on" : "page.fill-in");
  element("onward").classList.toggle("primary", left === 0);
}

/**
 * Null if it is not known, or a later marking has been asked for.
 * @param {string} handle Of the cell that has just been filled in.
 */
async function markCells(handle) {
  const [number, key] = [++markings, boardKey(view)];
  const reply = await ask({ ...request(view), cells: typedCells(key) });
  if (number !== markings || key !== boardKey(view) || !now || !showRemarks(reply)) return null;
  const earlier = now.hints;
  now = /** @type {Practice} */ (reply.data);
  // Hints start again with the next kind of row, and the last one with each cell.
  if (earlier[0] !== now.hints[0] || now.cells_left === 0) showHints(0);
  else if (earlier.at(-1) !== now.hints.at(-1)) showHints(Math.min(hintsShown, now.hints.length - 1));
  showCellMarks(now.marks);
  showProgress(now);
  if (now.marks[handle] === false) tell(say("page.wrong-cell", { cell: now.cell_names[handle] }), true);
  else tell(say(now.cells_left === 0 ? "page.all-right" : "page.cells-left", { count: now.cells_left }));
  return now;
}

function makeButtons() {
  for (const [role, words] of [["entering", "page.enters"], ["leaving", "page.leaves"]]) {
    for (const [cell, name] of handles("board", role)) {
      const button = make("button", { type: "button" }, ...cell.childNodes);
      button.setAttribute("aria-label", say(words, { name }));
      button.addEventListener("click", () => {
        dropOffer();
        moveTo({ pivots: view.pivots, choices: [...view.choices, [role, name]] });
      });
      cell.append(button);
    }
  }
}

/** @param {Practice} practice */
function show(practice) {
  now = practice;
  shownFor = boardKey(view) + language.code;
  showFragment("setting", now.setting);
  showFragment("board", now.board);
  showHints(0);
  makeButtons();
  makeInputs(boardKey(view), now, markCells);
  showProgress(now);
  tell(now.prompt);
  enable("undo", isPractising());
}

/**
 * Null, with the reason shown, if there is an error.
 * @param {Position} position
 * @returns {Promise<Practice | null>}
 */
async function judge(position) {
  const reply = await askLatest({ ...request(position), cells: typedCells(boardKey(position)) });
  if (!reply) return null;
  element("practice").inert = !showRemarks(reply);
  return reply.data ?? null;
}

/** @param {Position} position */
async function moveTo(position) {
  const practice = await judge(position);
  if (!practice) return;
  if (practice.refusal) return tell(say("page.refused", { why: practice.refusal }), true);
  Object.assign(view, position);
  remember();
  show(practice);
  if (practice.awaits !== "cells") bringIntoView("board");
  (all(element("board"), "button, input")[0] ?? element("prompt")).focus();
}

export async function showPractice() {
  const practice = await judge(view);
  if (!practice) return;
  // A link may hold a choice that is not legal.
  view.choices = view.choices.filter(([role, name]) => practice[role === "entering" ? role : "leaving"] === name);
  if (shownFor !== boardKey(view) + language.code) show(practice);
}

onClick("onward", () => {
  if (!now?.entering || !now.leaving || view.choices.length < 2) return;
  moveTo({ pivots: [...view.pivots, { entering: now.entering, leaving: now.leaving }], choices: [] });
});

onClick("undo", () => {
  if (!isPractising()) return;
  const { pivots, choices } = view;
  if (choices.length === 0 || hasTypedCells(boardKey(view))) offerUndo(say("page.replaced.choice"), snapshot(), "page.redo");
  moveTo(choices.length > 0 ? { pivots, choices: choices.slice(0, -1) } : { pivots: pivots.slice(0, -1), choices });
});

onClick("give-hint", () => {
  showHints(Math.min(hintsShown + 1, now?.hints.length ?? 0));
  // On a phone the hints grow upwards, over the board.
  if (getComputedStyle(element("coach")).position !== "fixed") return;
  const covered = element("board").getBoundingClientRect().bottom - element("coach").getBoundingClientRect().top;
  if (covered > 0) scrollBy(0, covered);
});
