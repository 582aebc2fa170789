// Sets the papers of an assignment, and grades the work that comes back.
import { goTo } from "./address.js";
import { changeCourse, correct, correctionOf, correctionsAsCsv, course, handedIn } from "./course.js";
import { all, bringIntoView, element, field, make, onClick } from "./dom.js";
import { fromBase64, save } from "./downloads.js";
import { ask, askLatest, busyWith } from "./engine.js";
import { handles, showFragment } from "./fragments.js";
import { inWords, showFailure, succeeded } from "./remarks.js";
import { view } from "./state.js";
import { say } from "./words.js";

/** @typedef {import("./state.js").PackedFile} PackedFile */

/** @type {"" | "papers" | "grades"} */
let shown = "";
/** The zip of what is shown, in Base64. */
let zip = "";
let hasUnsavedCorrections = false;

/**
 * @param {string} slot
 * @param {string | undefined} name Of what has been opened.
 * @param {() => unknown} [remove]
 */
function showSlot(slot, name, remove) {
  const onclick = () => busyWith(async () => void (remove?.(), await showCourse()));
  const button = remove ? [make("button", { type: "button", className: "link", onclick }, say("page.teach.remove"))] : [];
  all(element(`slot-${slot}`), "small")[0].replaceChildren(...(name ? [name, ...button] : []));
}

function showControls() {
  for (const id of /** @type {const} */ (["assignment", "roster"])) if (field(id).value !== course[id]) field(id).value = course[id];
  element("roster").hidden = course.rosterFile !== null;
  const count = handedIn.files.length;
  showSlot("roster", course.rosterFile?.name, () => changeCourse({ rosterFile: null }));
  showSlot("papers", course.papers && (course.papersName || say("page.teach.just-made")));
  showSlot("work", count > 0 ? say("page.files", { count, file: handedIn.files[0].name }) : "", () => (handedIn.files = []));
  showSlot("gradebook", course.gradebook?.name, () => changeCourse({ gradebook: null }));
}

/**
 * @param {import("./engine.js").Reply | null} reply Null to show nothing.
 * @param {string} advice
 */
function showResult(reply, advice = "") {
  showFragment("course-result", reply?.data.html ?? "");
  element("course-advice").textContent = advice;
  element("course-notes").replaceChildren(...(reply?.note_parts ?? []).map((note) => make("li", {}, inWords(note, false))));
  element("save-course").hidden = !reply || (shown === "grades" && view.only !== "");
  element("save-course").textContent = say(shown === "papers" ? "page.teach.save-papers" : "page.teach.save-grades");
  element("to-report").hidden = !reply || !element("save-course").hidden;
  zip = reply?.output ?? "";
}

async function showPapers() {
  const roster = course.rosterFile ?? (course.roster.trim() === "" ? say("page.teach.roster-placeholder") : course.roster);
  const options = { format: field("paper-format").value, worksheet: field("room").checked };
  const reply = await askLatest({ command: "papers", assignment: course.assignment, roster, papers: course.papers || null, ...options });
  if (!reply) return;
  if (!succeeded(reply)) return showResult(null);
  if (reply.data.papers !== course.papers) changeCourse({ papers: reply.data.papers, papersName: "" });
  showControls();
  showResult(reply, say("page.teach.first-paper"));
}

/**
 * @param {string} id
 * @param {number} question
 * @param {"points" | "comment"} part
 * @param {string} placeholder
 */
function correctionField(id, question, part, placeholder = "") {
  const value = correctionOf(id, question)[part];
  const ariaLabel = say(part === "points" ? "page.teach.points-of" : "page.teach.comment-on", { id, number: question });
  const input = make("input", { id: `${part} ${question} ${id}`, className: part, value, ariaLabel, placeholder: placeholder || " " });
  input.addEventListener("change", () => {
    correct({ ...correctionOf(id, question), [part]: input.value.trim() });
    hasUnsavedCorrections = true;
    busyWith(showGrades);
  });
  return input;
}

/** An id leads to that student's feedback, and points can be typed over. */
function linkGrades() {
  for (const [cell, only] of handles("course-result", "student"))
    cell.replaceChildren(make("button", { type: "button", className: "link", onclick: () => openStudent(only) }, only));
  for (const [cell, handle] of handles("course-result", "points")) {
    const [question, id] = [parseInt(handle), handle.slice(handle.indexOf(" ") + 1)];
    cell.replaceChildren(correctionField(id, question, "points", cell.textContent ?? ""));
  }
  if (!view.only) return;
  all(element("course-result"), "h2").forEach((heading, q) => {
    const comment = correctionField(view.only, q + 1, "comment", say("page.teach.comment-on", { number: q + 1 }));
    const points = correctionField(view.only, q + 1, "points");
    heading.after(make("div", { className: "row" }, make("label", {}, points.ariaLabel ?? "", " ", points), comment));
  });
}

async function showGrades() {
  if (!course.papers || handedIn.files.length === 0) return showResult(null, say("page.teach.needs-files"));
  const { papers, gradebook } = course;
  const reply = await askLatest({ command: "grade", papers, files: handedIn.files, gradebook, corrections: correctionsAsCsv(), only: view.only || null });
  if (!reply) return;
  // The fields stay, so that wrong points can be put right.
  if (!succeeded(reply)) return void (element("save-course").hidden = true);
  const focused = /** @type {HTMLInputElement} */ (document.activeElement);
  const wasTyping = element("course-result").contains(focused) && focused.id !== "";
  showResult(reply);
  linkGrades();
  if (!wasTyping || !element(focused.id)) return;
  field(focused.id).value = focused.value;
  field(focused.id).focus({ preventScroll: true });
}

export async function showCourse() {
  showControls();
  showFailure("");
  if (shown === "") return showResult(null, say("page.teach.intro"));
  await (shown === "papers" ? showPapers() : showGrades());
}

/**
 * Takes the teacher to the papers or to the grades.
 * @param {typeof shown} what
 * @param {string} only
 */
function show(what, only = "") {
  if (what !== shown) showResult(null);
  shown = what;
  goTo({ only });
  return busyWith(async () => {
    await showCourse();
    element("teaching").focus({ preventScroll: true });
    element("teaching").scrollTop = 0;
    bringIntoView("stage");
  });
}

/** @param {string} id */
const openStudent = (id) => show("grades", id);

/**
 * The engine reads the file, and grades nobody.
 * @param {object} fields
 */
async function readByEngine(fields) {
  const reply = await ask({ command: "grade", papers: course.papers, only: "", ...fields });
  return succeeded(reply) ? reply.data : null;
}

/** @type {Record<string, (files: PackedFile[]) => Promise<unknown>>} */
export const openers = {
  async assignment([file]) {
    const { data } = await ask({ command: "check", files: [file] });
    if (typeof data?.text !== "string") return showFailure(say("page.cannot-read-file", { file: file.name }));
    changeCourse({ assignment: data.text });
    return show("");
  },
  async roster([rosterFile]) {
    changeCourse({ rosterFile });
    return show("papers");
  },
  async papers([papers]) {
    const data = await readByEngine({ papers });
    if (!data) return;
    changeCourse({ papers: data.papers, papersName: papers.name });
    return show("grades");
  },
  async gradebook([gradebook]) {
    changeCourse({ gradebook });
    return show("grades");
  },
  async corrections([corrections]) {
    const data = course.papers ? await readByEngine({ corrections }) : { corrections: [] };
    data?.corrections.forEach(correct);
    return data && show("grades");
  },
  async work(files) {
    handedIn.files = files;
    return show("grades");
  },
};

/**
 * A file that is dropped is told by its name. Several are the students' work.
 * @param {PackedFile[]} files
 */
export function openForCourse(files) {
  const name = files.length === 1 ? files[0].name.toLowerCase() : "";
  if (name.endsWith(".toml")) return openers.assignment(files);
  if (/^papers.*\.json$/.test(name) || (name.startsWith(say("page.file-name.papers")) && name.endsWith(".zip"))) return openers.papers(files);
  if (/^corrections.*\.csv$/.test(name)) return openers.corrections(files);
  if (/\.(csv|xlsx|ods)$/.test(name)) return (handedIn.files.length > 0 || course.papersName ? openers.gradebook : openers.roster)(files);
  return openers.work(files);
}

onClick("make-papers", () => show("papers"));
onClick("grade", () => show("grades"));
onClick("to-report", () => show("grades"));
onClick("save-course", () => {
  save(fromBase64(zip), `page.file-name.${shown}`, "zip");
  if (shown === "grades") hasUnsavedCorrections = false;
});
for (const id of ["assignment", "roster"]) {
  element(id).addEventListener("input", () => {
    changeCourse({ [id]: field(id).value });
    // The download would be that of the text before.
    if (shown === "papers") showResult(null, say("page.teach.intro"));
    if (shown === "papers") shown = "";
  });
}
for (const id of ["paper-format", "room"]) element(id).addEventListener("change", () => shown === "papers" && busyWith(showPapers));
addEventListener("beforeunload", (event) => hasUnsavedCorrections && event.preventDefault());
