// Runs the engine away from the page, which stays free to show progress and to cancel.
import loadEngine from "pivotrace-engine";

/** @type {Promise<import("pivotrace-engine").Engine>} */
let engine;
/** @type {(script: ArrayBuffer) => void} */
let onPdfReader = () => {};

/** pdf.js is large, so it is unpacked only when the first PDF comes. */
async function loadPdfReader() {
  /** @type {ArrayBuffer} */
  const script = await new Promise((resolve) => {
    onPdfReader = resolve;
    postMessage({ wantsPdfReader: true });
  });
  importScripts(URL.createObjectURL(new Blob([script], { type: "text/javascript" })));
}

/** @param {string} body */
async function replyTo(body) {
  const wasm = await engine;
  /** @param {string} text */
  const put = (text) => {
    const bytes = new TextEncoder().encode(text);
    wasm._make_parcel(bytes.length);
    wasm.HEAPU8.set(bytes, wasm._parcel());
  };
  const take = () => wasm.HEAPU8.slice(wasm._parcel(), wasm._parcel() + wasm._parcel_size());
  for (;;) {
    put(body);
    wasm._answer();
    const reply = take();
    if (!wasm._next_pdf()) {
      wasm._forget_pdfs();
      return new TextDecoder().decode(reply);
    }
    if (typeof wordBoxes === "undefined") await loadPdfReader();
    do {
      put(await wordBoxes(take()));
      wasm._take_words();
    } while (wasm._next_pdf());
  }
}

onmessage = ({ data }) => {
  if (data.wasm) engine = loadEngine({ wasmBinary: data.wasm, locateFile: (name) => name });
  else if (data.pdfReader) onPdfReader(data.pdfReader);
  else replyTo(data.body).then((reply) => postMessage({ reply }), () => postMessage({ failed: true }));
};
