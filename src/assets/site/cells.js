// The cells of a practice tableau. What is typed in them is kept by the tableau that it was for, so
// it is there again whenever the student comes back to that one.
import { remember } from "./address.js";
import { all, element, make } from "./dom.js";
import { drawer } from "./state.js";

/**
 * @typedef {import("./practise.js").Practice} Practice
 * @typedef {(handle: string) => Promise<Practice | null>} Marker
 */

const mostBoards = 40;

/** @param {string} board */
export const typedCells = (board) => drawer.boards[board] ?? {};

/** @param {string} board */
export const hasTypedCells = (board) => Object.values(typedCells(board)).some(Boolean);

/**
 * @param {string} board
 * @param {string} handle
 * @param {string} text
 */
function keepCell(board, handle, text) {
  const others = Object.entries(drawer.boards).filter(([key]) => key !== board);
  drawer.boards = Object.fromEntries([...others, [board, { ...typedCells(board), [handle]: text }]].slice(-mostBoards));
  remember();
}

const inputs = () => /** @type {HTMLInputElement[]} */ (all(element("board"), "input"));

/** @param {Record<string, boolean>} marks */
export function showCellMarks(marks) {
  for (const input of inputs()) {
    const mark = marks[input.name];
    input.parentElement?.classList.toggle("right", mark === true);
    input.parentElement?.classList.toggle("wrong", mark === false);
    input.setAttribute("aria-invalid", String(mark === false));
  }
}

let typed = 0;

/**
 * Goes on at once, so that quick typing is not held up. If the cell turns out wrong before anything
 * else is typed, the focus comes back to it.
 * @param {HTMLInputElement} input
 * @param {Marker} mark
 * @param {boolean} byEnter Tab moves the focus by itself.
 */
async function leave(input, mark, byEnter) {
  const before = typed;
  const next = inputs()[inputs().indexOf(input) + 1];
  if (byEnter) next?.focus();
  const practice = await mark(input.name);
  if (!practice || typed !== before) return;
  if (practice.marks[input.name] === false) {
    input.focus();
    input.select();
  } else if (practice.cells_left === 0) {
    element("onward").focus();
  } else if (byEnter && !next) {
    inputs().find((each) => !practice.marks[each.name])?.focus();
  }
}

/**
 * @param {string} board
 * @param {Practice} practice
 * @param {Marker} mark
 */
export function makeInputs(board, practice, mark) {
  for (const cell of all(element("board"), "td[data-handle]")) {
    const name = cell.dataset.handle ?? "";
    const input = make("input", { name, value: typedCells(board)[name] ?? "", autocomplete: "off", autocapitalize: "off", spellcheck: false });
    input.setAttribute("aria-label", practice.cell_names[name]);
    let isMarked = true;
    input.addEventListener("input", () => {
      ++typed;
      isMarked = false;
      keepCell(board, name, input.value);
    });
    input.addEventListener("keydown", (event) => {
      const byEnter = event.key === "Enter";
      // A second Tab leaves a wrong cell, or the keyboard would be trapped in it.
      if (!byEnter && (event.key !== "Tab" || event.shiftKey || isMarked)) return;
      isMarked = true;
      leave(input, mark, byEnter);
    });
    input.addEventListener("blur", () => {
      if (!isMarked) mark(name);
      isMarked = true;
    });
    cell.replaceChildren(input);
  }
  showCellMarks(practice.marks);
}
