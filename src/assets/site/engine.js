// Calls the API, and shows that the page is waiting. All the mathematics is done there.
import { element } from "./dom.js";
import { send } from "./transport.js";
import { language, say } from "./words.js";

/**
 * @typedef {{code: string, what: string, hint?: string, source?: string, line?: number,
 *   column?: number}} Notice
 * @typedef {{status: number, output: string, note_parts?: Notice[], data?: any,
 *   error?: Notice}} Reply
 */

/** In milliseconds. A shorter wait is not worth a sign. */
const longWait = 250;
const pauseBeforeRetry = 1000;

/** @type {Set<AbortController>} */
const running = new Set();
let tasks = 0;
let signTimer = 0;

/**
 * The page counts as busy until the task has ended.
 * @template T
 * @param {() => Promise<T>} task
 */
export async function busyWith(task) {
  if (tasks++ === 0) document.body.setAttribute("aria-busy", "true");
  try {
    return await task();
  } finally {
    // The caller has yet to show the result, and may ask again.
    setTimeout(() => --tasks === 0 && document.body.removeAttribute("aria-busy"));
  }
}

/** @param {string} code */
function showSign(code) {
  element("busy-why").textContent = say(code);
  element("busy").hidden = document.body.classList.contains("starting");
}

/**
 * @param {string} code
 * @returns {Reply}
 */
const failure = (code) => ({ status: 2, output: "", error: { code, what: say(code) } });

/**
 * @param {object} request
 * @param {AbortSignal} signal
 * @returns {Promise<Reply>}
 */
async function replyTo(request, signal) {
  const lang = `${language.code}-x-page`;
  // To the engine these three end a line, which in JSON cannot stand inside a string.
  const body = JSON.stringify({ lang, ...request }).replace(/[\u0085\u2028\u2029]/g, "\\n");
  while (!signal.aborted) {
    try {
      return JSON.parse(await send(body, lang, signal));
    } catch (error) {
      if (signal.aborted) break;
      if (!(error instanceof TypeError)) return failure("page.engine-failed");
      clearTimeout(signTimer);
      showSign("page.no-server");
      await new Promise((resolve) => setTimeout(resolve, pauseBeforeRetry));
    }
  }
  return failure("page.cancelled");
}

/**
 * @param {object} request
 * @param {AbortController} control
 */
export function ask(request, control = new AbortController()) {
  return busyWith(async () => {
    if (running.size === 0) signTimer = setTimeout(showSign, longWait, "page.busy");
    running.add(control);
    const reply = await replyTo(request, control.signal);
    running.delete(control);
    if (running.size === 0) {
      clearTimeout(signTimer);
      element("busy").hidden = true;
    }
    return reply;
  });
}

let latest = new AbortController();

/** For when what the last askLatest() asked for is no longer wanted. */
export function dropLatest() {
  latest.abort();
  return (latest = new AbortController());
}

/**
 * For a request that replaces what is shown. Null if a later one has been made since.
 * @param {object} request
 */
export async function askLatest(request) {
  const control = dropLatest();
  const reply = await ask(request, control);
  return control === latest ? reply : null;
}

element("cancel").addEventListener("click", () => running.forEach((control) => control.abort()));
