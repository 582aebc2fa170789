// How a request reaches the engine in the single file: it runs in a worker, one request at a time.

/**
 * The bytes of a part of this file, which holds each as base64 of gzip.
 * @param {string} id
 */
function unpacked(id) {
  const text = atob(document.getElementById(id)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; ++i) bytes[i] = text.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** In milliseconds. To let a short run end is quicker than to start another worker. */
const grace = 200;

/** @type {Promise<[ArrayBuffer, string]> | undefined} The engine, and the address of its script. */
let parts;
/** @type {Worker | undefined} */
let worker;
/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** @param {ArrayBuffer} script */
const addressOf = (script) => URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

async function startWorker() {
  parts ??= Promise.all([unpacked("engine-wasm"), unpacked("engine-script").then(addressOf)]);
  const [wasm, script] = await parts;
  const started = new Worker(script);
  started.postMessage({ wasm });
  return started;
}

/**
 * @param {string} body
 * @param {AbortSignal} signal
 * @returns {Promise<string>}
 */
async function run(body, signal) {
  const current = (worker ??= await startWorker());
  signal.throwIfAborted();
  let timer = 0;
  /** @type {() => void} */
  let onAbort = () => {};
  try {
    return await new Promise((resolve, reject) => {
      onAbort = () => (timer = setTimeout(reject, grace));
      signal.addEventListener("abort", onAbort);
      current.onerror = reject;
      current.onmessage = async ({ data }) => {
        if (data.wantsPdfReader) current.postMessage({ pdfReader: await unpacked("pdf-reader") });
        else if (data.failed) reject();
        else if ("reply" in data) resolve(data.reply); // pdf.js sends a message of its own.
      };
      current.postMessage({ body });
    });
  } catch {
    // Nothing else stops WebAssembly. The next request gets a new worker.
    current.terminate();
    worker = undefined;
    throw new Error("the engine has stopped");
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", onAbort);
  }
}

/** @type {import("../assets/site/transport.js").Transport} */
export function send(body, _language, signal) {
  // No failure here is one that waiting would cure.
  const reply = queue.then(() => run(body, signal)).catch((cause) => Promise.reject(new Error("no reply", { cause })));
  queue = reply.catch(() => {});
  return reply;
}
