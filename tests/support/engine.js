/* exported repliesOfEngine */

/** Starts the worker that the single file holds, and has it answer each of the requests. */
async function repliesOfEngine(requests) {
  const part = (id) => {
    const bytes = Uint8Array.from(atob(document.getElementById(id).textContent), (c) => c.charCodeAt(0));
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  };
  const worker = new Worker(URL.createObjectURL(new Blob([await part("engine-script")])));
  worker.postMessage({ wasm: await part("engine-wasm") });
  const replies = [];
  for (const body of requests) {
    worker.postMessage({ body });
    replies.push(await new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data.reply ?? ""))));
  }
  return replies;
}
