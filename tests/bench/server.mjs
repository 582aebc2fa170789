// 50 clients that never pause, with and without 200 idle connections. Usage: server.mjs PROGRAM
import { connect } from "node:net";
import { percentile, startedServer } from "./support.mjs";

const port = await startedServer(process.argv[2]);
const [clients, requests, idleConnections] = [50, 3000, 200];

/** As the page asks. The maximum of x + y with 2x + y <= 3n and x + 2y <= 3n is 2n. */
async function isAnswered(n) {
  const problem = `max x + y; 2x + y <= ${3 * n}; x + 2y <= ${3 * n}`;
  const body = JSON.stringify({ command: "solve", problem, format: "html", fragment: true, lang: "en-x-page" });
  const response = await fetch(`http://127.0.0.1:${port}/api`, { method: "POST", body, headers: { "Accept-Encoding": "gzip, br" } });
  return (await response.json()).output.includes(`= ${2 * n}`);
}

async function load() {
  const times = [];
  let [next, lost] = [0, 0];
  const client = async () => {
    while (++next <= requests) {
      const start = performance.now();
      if (!(await isAnswered(next).catch(() => false))) ++lost;
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: clients }, client));
  return `${lost} of ${times.length} | ${Math.round(percentile(times, 50))} ms | ${Math.round(percentile(times, 99))} ms`;
}

/** The server closes it after a while, and then another takes its place. */
const keepIdle = () => connect(port, "127.0.0.1").on("error", () => {}).on("close", keepIdle).resume();

console.log("\n| Idle connections | Lost | Median | 99th percentile |\n|---|---|---|---|");
console.log(`| 0 | ${await load()} |`);
for (let i = 0; i < idleConnections; ++i) keepIdle();
console.log(`| ${idleConnections} | ${await load()} |`);
process.exit(0);
