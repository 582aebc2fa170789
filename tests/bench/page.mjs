// How long a student waits in Chromium. Usage: page.mjs PROGRAM SINGLE_FILE
import { pathToFileURL } from "node:url";
import { percentile, started, startedServer } from "./support.mjs";

const [program, file] = process.argv.slice(2);
const rounds = 9;
const driver = await started("chromedriver", ["--port=0"], /successfully on port (\d+)/);
const served = `http://127.0.0.1:${await startedServer(program)}/`;

async function call(path, body, method = "POST") {
  const response = await fetch(`http://127.0.0.1:${driver}/session${path}`, { method, body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(value.message);
  return value;
}

/** It runs in the page, from before the page's own scripts. */
const watcher = `
  window.whenShown = (selector) => new Promise((resolve) => {
    const look = () => (document.querySelector(selector) ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
    requestAnimationFrame(look);
  });
  window.firstTableau = whenShown("#steps table");
  window.timed = async (button, result) => {
    const start = performance.now();
    document.querySelector(button).click();
    return (await whenShown(result)) - start;
  };`;

/** In a new browser, which has nothing in its caches. */
async function visit(address) {
  const args = ["--headless", "--disable-gpu", "--disable-background-networking", "--disable-component-update"];
  if (process.getuid() === 0) args.push("--no-sandbox");
  const { sessionId } = await call("", { capabilities: { alwaysMatch: { "goog:chromeOptions": { args } } } });
  const run = (script) => call(`/${sessionId}/execute/sync`, { script: `return ${script}`, args: [] });
  await call(`/${sessionId}/goog/cdp/execute`, { cmd: "Page.addScriptToEvaluateOnNewDocument", params: { source: watcher } });
  await new Promise((resolve) => setTimeout(resolve, 1500)); // The browser itself is still starting.
  await call(`/${sessionId}/url`, { url: address });
  const opening = await run("firstTableau");
  await run(`timed("#to-practise", "#board button")`);
  await run(`timed("[data-handle='entering y'] button", "[data-handle^=leaving]")`);
  const pivot = await run(`timed("[data-handle='leaving s2'] button", "#board input")`);
  await call(`/${sessionId}`, undefined, "DELETE");
  return { opening, pivot };
}

const visits = { file: [], served: [] };
for (let round = 0; round < rounds; ++round) {
  visits.file.push(await visit(pathToFileURL(file).href));
  visits.served.push(await visit(served));
}
console.log("| Wait | Single file: median, worst | Served: median, worst | Ratio |\n|---|---|---|---|");
for (const key of ["opening", "pivot"]) {
  const [ofFile, ofServed] = [visits.file, visits.served].map((all) => [50, 100].map((percent) => Math.round(percentile(all.map((each) => each[key]), percent))));
  console.log(`| ${key} | ${ofFile.join(", ")} ms | ${ofServed.join(", ")} ms | ${(ofFile[0] / ofServed[0]).toFixed(2)} |`);
}
process.exit(0);
