// How a request reaches the engine: here, over HTTP. The single file has another module in the place
// of this one, and nothing else of the page knows which it has.

/**
 * It fails with a TypeError while the engine cannot be reached, and is then tried again.
 * @typedef {(body: string, language: string, signal: AbortSignal) => Promise<string>} Transport
 */

/** @type {Transport} */
export async function send(body, language, signal) {
  const headers = { "Content-Type": "application/json", "Accept-Language": language };
  return (await fetch("api", { method: "POST", headers, body, signal })).text();
}
