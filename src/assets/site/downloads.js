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

/**
 * @param {object} request
 * @param {string} name The code of the file's name.
 * @param {string} format
 */
export async function download(request, name, format) {
  const reply = await ask(request);
  if (!succeeded(reply)) return;
  const bytes = format === "docx" ? Uint8Array.from(atob(reply.output), (c) => c.charCodeAt(0)) : reply.output;
  const href = URL.createObjectURL(new Blob([bytes]));
  make("a", { href, download: `${say(name)}.${extensions[format] ?? format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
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
