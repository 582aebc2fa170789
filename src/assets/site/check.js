// Marks the student's work: with a hint first, and in full on request. A class gets a table.
import { goTo, remember } from "./address.js";
import { optionsFor } from "./controls.js";
import { bringIntoView, element, field, make, onClick } from "./dom.js";
import { download } from "./downloads.js";
import { askLatest } from "./engine.js";
import { examples, isUsersOwn, keepWork, problemOf } from "./examples.js";
import { handles, showFragment } from "./fragments.js";
import { flagLines, selectLine, showText } from "./numbered.js";
import { replaceProblem } from "./problem.js";
import { showRemarks } from "./remarks.js";
import { view, work } from "./state.js";
import { offerUndo, snapshot } from "./undo.js";
import { say } from "./words.js";

/** For the first example. Its second tableau has a slip. */
const sample = `      x     y    s1    s2  |  b
s1    1     1     1     0  |  4
s2    1     3     0     1  |  6
z    -3    -5     0     0  |  0

      x     y    s1    s2  |  b
s1   2/3    0     1   -1/3 |  2
y    1/3    1     0    1/3 |  2
z   -2/3    0     0    5/3 | 10
`;

/** What the work is when there is none. */
export const noWork = { text: "", name: "work", files: [], ownProblem: false, marked: /** @type {const} */ ("") };

/** @param {Omit<typeof work, "marked">} given */
export const checkRequest = ({ text, name, files, ownProblem }) => ({
  command: "check",
  ...(ownProblem || view.problem.trim() === "" ? {} : { problem: view.problem }),
  ...optionsFor("check", "reading solving marking"),
  files: files.length > 0 ? files : [{ name, text }],
});

const openFile = () => (work.files.length > 0 ? view.only : "");

const isHistory = () => work.files.length === 0 && /^\s*\{\s*"format":\s*"pivotrace-trace"/.test(work.text);

/** @param {string | null} textOfFile Null unless the file that is open is text. */
function showWork(textOfFile) {
  const count = work.files.length;
  element("attached").hidden = count === 0;
  element("attached-name").textContent = openFile() || say("page.files", { count, file: work.files[0]?.name });
  element("to-class").hidden = !openFile();
  element("numbered").hidden = count > 0 && textOfFile === null;
  element("checking").classList.toggle("no-editor", element("numbered").hidden);
  showText(count > 0 ? (textOfFile ?? "") : work.text, count > 0);
  field("own-problem").checked = work.ownProblem;
}

/** A finding leads to its line, and a row of the class to that student's marks. */
function linkMarks() {
  const findings = element("numbered").hidden ? [] : handles("marks", "line").filter(([, line]) => line !== "0");
  flagLines(findings.map(([, line]) => Number(line)));
  for (const [finding, line] of findings) {
    const onclick = () => selectLine(Number(line));
    finding.append(" ", make("button", { type: "button", className: "link", onclick }, say("page.go-to-line", { line })));
  }
  for (const [cell, only] of handles("marks", "file")) {
    const onclick = () => markOnly(only);
    cell.append(make("button", { type: "button", className: "link", onclick }, ...cell.childNodes));
  }
}

/** @param {string} html */
function showMarks(html) {
  showFragment("marks", html);
  linkMarks();
  for (const id of ["outdated", "save-table"]) element(id).hidden = true;
}

/** The page does not scroll, so the reader stays at the mistake. */
async function revealMistake() {
  work.marked = "full";
  remember();
  await showMarking();
  element("report").focus({ preventScroll: true });
}

async function showMarking() {
  const request = isHistory() ? { command: "verify", history: work.text } : { ...checkRequest(work), only: openFile() || null, hint: work.marked === "hint" };
  const reply = await askLatest({ ...request, format: "html", fragment: true });
  if (!reply) return;
  // Where there is a report, it says itself what could not be read.
  showRemarks(reply.output ? { ...reply, error: undefined } : reply);
  showWork(reply.data?.text ?? null);
  showMarks(isHistory() ? make("p", {}, reply.output).outerHTML : reply.output);
  if (work.marked === "hint" && reply.status === 1) {
    const reveal = make("button", { type: "button", id: "reveal", onclick: revealMistake }, say("page.reveal"));
    handles("marks", "line")[0]?.[0].after(make("p", {}, reveal));
  }
  element("save-table").hidden = !reply.data?.is_class;
}

export async function showCheck() {
  if (work.files.length === 0 || !work.marked) showWork(null);
  if (work.marked) return showMarking();
  if (element("outdated").hidden) showMarks("");
  if (view.problem.trim() === "" || work.ownProblem) return void showRemarks({ status: 0, output: "" });
  const reply = await askLatest({ command: "convert", to: "json", problem: view.problem, ...optionsFor("convert", "reading") });
  if (reply) showRemarks(reply);
}

/**
 * Changes the work, and takes the user to its marks.
 * @param {Partial<typeof work>} change
 */
export async function mark(change) {
  Object.assign(work, change);
  remember();
  await showCheck();
  element("report").focus({ preventScroll: true });
  if (element("problem-error").textContent) return bringIntoView("controls");
  if (!element("marks").textContent) return bringIntoView("stage");
  element("report").scrollTop = 0;
  bringIntoView("report");
}

/** @param {string} only A file of the class, or none for them all. */
function markOnly(only) {
  goTo({ only });
  mark({ marked: "full" });
}

onClick("check", () => {
  if (work.files.length > 0 || work.text.trim() !== "") return mark({ marked: element("save-table").hidden && !openFile() ? "hint" : "full" });
  showMarks(make("p", {}, say("page.no-work")).outerHTML);
  field("tableaux").focus();
});
onClick("to-class", () => markOnly(""));
onClick("save-table", () => download({ ...checkRequest(work), format: "csv" }, "page.file-name.marks", "csv"));
onClick("remove-files", () => mark({ files: [], marked: "" }));

onClick("sample", () => {
  const before = snapshot();
  if (work.text !== sample) keepWork();
  Object.assign(work, noWork, { text: sample });
  replaceProblem(problemOf(examples[0]));
  if (before.work.files.length > 0 || ![sample, ""].includes(before.work.text)) offerUndo(say("page.replaced.work"), before);
  else if (isUsersOwn(before.view.problem)) offerUndo(say("page.replaced.problem"), before);
  field("tableaux").focus();
});

element("earlier-work").addEventListener("change", () => {
  const text = field("earlier-work").value;
  if (!text) return;
  keepWork();
  Object.assign(work, noWork, { text });
  field("earlier-work").value = "";
  remember();
  showCheck();
});

element("own-problem").addEventListener("change", () => {
  work.ownProblem = field("own-problem").checked;
  remember();
  showCheck();
});

element("tableaux").addEventListener("beforeinput", () => {
  const { selectionStart: from, selectionEnd: to, value } = field("tableaux");
  if (from === 0 && to === value.length) work.name = noWork.name;
});

element("tableaux").addEventListener("input", () => {
  // The marks stay in view while the student puts the work right.
  if (work.marked) element("outdated").hidden = false;
  document.getElementById("reveal")?.remove();
  Object.assign(work, { text: field("tableaux").value, marked: "" });
  remember();
});
