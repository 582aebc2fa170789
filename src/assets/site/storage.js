// Keeps the state through a reload. It stays in this tab, and is gone when the tab is closed.
import { drawer, view, work } from "./state.js";

export const key = `pivotrace ${location.pathname}`;
const filesKey = `${key} files`;
const openedWith = location.hash;

/** @type {import("./state.js").PackedFile[] | undefined} They are large, and change seldom. */
let storedFiles;
let isStored = true;

/**
 * @param {string} name
 * @param {unknown} value
 */
export function store(name, value) {
  try {
    sessionStorage.removeItem(name);
    sessionStorage.setItem(name, JSON.stringify(value));
    return true;
  } catch {
    return false; // It is full, or a frame forbids it.
  }
}

/** @param {string} name */
export function stored(name) {
  try {
    return JSON.parse(sessionStorage.getItem(name) ?? "null");
  } catch {
    return null;
  }
}

/** Returns what could not be stored, for the entry in the browser's history to hold. */
export function keepState() {
  if (storedFiles !== work.files) store(filesKey, (storedFiles = work.files));
  const state = { view, work: { ...work, files: work.files.length }, drawer, openedWith };
  isStored = store(key, state);
  return isStored ? null : state;
}

// A frame that may store nothing loses its history too when the page around it is reloaded.
addEventListener("beforeunload", (event) => {
  const hasWork = work.text !== "" || view.pivots.length + Object.keys(drawer.boards).length > 0;
  if (!isStored && window !== top && hasWork) event.preventDefault();
});

/** Says whether the stored view is the one to show, and whether files have been lost. */
export function restoreState() {
  const state = stored(key) ?? history.state;
  if (!state?.work) return { hasView: false, lostFiles: false };
  Object.assign(view, state.view);
  Object.assign(drawer, state.drawer);
  Object.assign(work, state.work, { files: stored(filesKey) ?? [] });
  const lostFiles = work.files.length !== state.work.files;
  if (lostFiles) Object.assign(work, { files: [], marked: "" });
  // When the page around a frame is reloaded, the frame gets its first address again.
  const isFirstAddress = window !== top && location.hash === state.openedWith;
  return { hasView: location.hash === "" || isFirstAddress, lostFiles };
}
