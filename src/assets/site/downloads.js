// Saving the solution, the plot and the problem as files.
import { optionsFor } from "./controls.js";
import { all, make, onClick } from "./dom.js";
import { ask } from "./engine.js";
import { succeeded } from "./remarks.js";
import { requestFor } from "./solve.js";
import { view } from "./state.js";
import { say } from "./words.js";

/** @type {Record<string, string>} Of the formats whose extension is not their name. */
const extensions = { latex: "tex", markdown: "md", text: "txt", standard: "txt", dual: "txt" };

/** @param {string} text */
export const fromBase64 = (text) => Uint8Array.from(atob(text), (c) => c.charCodeAt(0));

/**
 * @param {BlobPart} bytes
 * @param {string} name The code of the file's name.
 * @param {string} format
 */
export function save(bytes, name, format) {
  const href = URL.createObjectURL(new Blob([bytes]));
  make("a", { href, download: `${say(name)}.${extensions[format] ?? format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {object} request
 * @param {string} name
 * @param {string} format
 */
export async function download(request, name, format) {
  const reply = await ask(request);
  if (succeeded(reply)) save(format === "docx" ? fromBase64(reply.output) : reply.output, name, format);
}

for (const button of all(document, "[data-format]")) {
  const format = button.dataset.format ?? "";
  button.addEventListener("click", () => {
    const added = optionsFor("solve", format === "json" ? "sequel changes" : "sequel changes handout");
    const name = added.worksheet || added.given ? "page.file-name.worksheet" : "page.file-name";
    download({ ...requestFor("solve"), ...added, format }, name, format);
  });
}

onClick("save-plot", () => download({ ...requestFor("plot"), ...optionsFor("plot", "handout") }, "page.file-name.plot", "svg"));

onClick("save-problem", () => {
  const to = view.options.to ?? "text";
  download({ ...requestFor("convert"), to }, "page.file-name.problem", to);
});
