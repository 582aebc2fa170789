// A file may be dropped anywhere, or opened by a button. It is work, a problem, a style or a part of an assignment.
import { goTo, remember } from "./address.js";
import { checkRequest, mark, noWork } from "./check.js";
import { bringIntoView, element, field, onClick } from "./dom.js";
import { ask, busyWith } from "./engine.js";
import { isUsersOwn, keepWork } from "./examples.js";
import { droppedFiles, inBase64, named, neededPart } from "./files.js";
import { readProblem, replaceProblem } from "./problem.js";
import { showFailure, succeeded } from "./remarks.js";
import { refresh, view, work } from "./state.js";
import { openers, openForCourse } from "./teach.js";
import { offerUndo, restartPractice, snapshot } from "./undo.js";
import { say } from "./words.js";

/**
 * @typedef {import("./state.js").PackedFile} PackedFile
 * @typedef {import("./files.js").NamedFile} NamedFile
 */

/** The engine tells it. */
export const limits = { requestBytes: 0 };

/** @param {string} why */
function refuse(why) {
  showFailure(why);
  bringIntoView("failure");
  return null;
}

/**
 * Null, with the reason shown, if they cannot be sent.
 * @param {NamedFile[]} files
 * @returns {Promise<PackedFile[] | null>}
 */
async function packed(files) {
  if (files.length === 0) return refuse(say("page.no-files"));
  const megabyte = 1e6;
  // Base64 takes four bytes for three, and the rest of the request needs some room.
  const limit = Math.floor((limits.requestBytes * 3) / 4 / megabyte) - 2;
  let current = "";
  try {
    const parts = [];
    for (const { name, file } of files.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      current = name;
      parts.push({ name, blob: await neededPart(file) });
    }
    const size = Math.ceil(parts.reduce((sum, { blob }) => sum + blob.size, 0) / megabyte);
    if (size > limit) return refuse(say("page.files-too-large", { size, limit }));
    const result = [];
    for (const { name, blob } of parts) result.push({ name: (current = name), base64: await inBase64(blob) });
    return result;
  } catch {
    return refuse(say("page.cannot-read-file", { file: current }));
  }
}

/**
 * What the engine finds in the files. They are tried against the problem on the page, and against
 * any that they state. An example that merely happens to be on the page comes second.
 * @param {PackedFile[]} files
 */
async function firstLook(files) {
  const looks = [];
  for (const ownProblem of isUsersOwn(view.problem) ? [false, true] : [true, false]) {
    const reply = await ask(checkRequest({ ...noWork, files, ownProblem }));
    if (reply.error?.code === "page.cancelled") return null;
    /** @type {{verdict: string, tableaux: number}[]} */
    const submissions = reply.data?.submissions ?? [];
    const read = submissions.filter((each) => each.tableaux > 0).length;
    looks.push({ ownProblem, read, isClass: Boolean(reply.data?.is_class), text: reply.data?.text ?? null });
    if (read > submissions.length / 2) break;
  }
  const [first, second = first] = looks;
  if (first.read === second.read) return first.read > 0 || !first.ownProblem ? first : second;
  return first.read > second.read ? first : second;
}

/**
 * @param {string} name
 * @param {string} text
 */
function useStyle(name, text) {
  const before = snapshot();
  restartPractice();
  view.options.style = text;
  offerUndo(say("page.style-in-use", { file: name }), before);
  remember();
  refresh();
}

/** @param {PackedFile[]} files */
async function openAsWork(files) {
  const look = await firstLook(files);
  if (!look) return;
  const { ownProblem, read, isClass, text } = look;
  const { name } = files[0];
  if (/"format":\s*"pivotrace-style"/.test(text ?? "")) return useStyle(name, text);
  const before = snapshot();
  const problem = isClass || read > 0 || /"pivotrace-trace"/.test(text ?? "") ? null : await readProblem(files[0]);
  const isProblem = problem !== null && !problem.error;
  if (isProblem && view.job !== "check") {
    showProblemOfFile(problem);
    return offerUndo(say("page.opened-as-problem", { file: name }), before);
  }
  if (isProblem) offerUndo(say("page.is-a-problem", { file: name }), before);
  else if (work.files.length > 0 || (text !== null && ![text, ""].includes(work.text))) offerUndo(say("page.replaced.work"), before);
  if (text !== null && text !== work.text) keepWork();
  // Files stand in front of the typed work, which is there again when they are removed.
  Object.assign(work, text === null ? { files } : { files: [], text, name }, { ownProblem, marked: isClass ? "full" : "hint" });
  goTo({ job: "check", only: "" });
  refresh();
  await mark({});
}

/**
 * What the reader has assumed becomes comments, so that it stays with the problem.
 * @param {import("./engine.js").Reply} reply
 */
function showProblemOfFile({ output, note_parts: notes = [] }) {
  const comments = notes.map(({ what }) => `# ${what.replace(/\s+/g, " ")}\n`);
  replaceProblem(comments.join("") + output.trimEnd());
}

/** @param {PackedFile[]} files */
async function openAsProblem([file]) {
  const reply = await readProblem(file);
  if (succeeded(reply)) showProblemOfFile(reply);
}

/** @param {PackedFile[]} files */
async function openAsStyle([file]) {
  const look = await ask(checkRequest({ ...noWork, files: [file], ownProblem: true }));
  const text = look.data?.text ?? "";
  if (succeeded(await ask({ command: "styles", style: text.includes("{") ? text : "{}", format: "json" }))) useStyle(file.name, text);
}

/**
 * @param {NamedFile[] | Promise<NamedFile[]>} files
 * @param {(files: PackedFile[]) => Promise<unknown>} open
 */
const receive = (files, open) =>
  busyWith(async () => {
    const ready = await packed(await files);
    if (ready) await open(ready);
  });

for (const [button, picker, open] of /** @type {const} */ ([
  ["open", "file", openAsWork],
  ["open-folder", "folder", openAsWork],
  ["open-problem", "problem-file", openAsProblem],
  ["open-style", "style-file", openAsStyle],
  ["open-assignment", "assignment-file", openers.assignment],
  ["open-roster", "roster-file", openers.roster],
  ["open-papers", "papers-file", openers.papers],
  ["open-gradebook", "gradebook-file", openers.gradebook],
  ["open-corrections", "corrections-file", openers.corrections],
  ["open-work", "work-files", openers.work],
  ["open-work-folder", "work-folder", openers.work],
])) {
  onClick(button, () => element(picker).click());
  element(picker).addEventListener("change", () => {
    receive(named(Array.from(field(picker).files ?? [])), open);
    field(picker).value = "";
  });
}

/** @param {DragEvent} event */
const hasFiles = (event) => event.dataTransfer?.types.includes("Files");
let dragTimer = 0;

addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  element("drop-here").hidden = false;
  // No event says reliably that a drag has left the window, but this one repeats while it has not.
  clearTimeout(dragTimer);
  dragTimer = setTimeout(() => (element("drop-here").hidden = true), 600);
});

addEventListener("drop", (event) => {
  if (!event.dataTransfer || !hasFiles(event)) return;
  event.preventDefault();
  element("drop-here").hidden = true;
  receive(droppedFiles(event.dataTransfer), view.job === "teach" ? openForCourse : openAsWork);
});
