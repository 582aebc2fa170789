// What Emscripten makes of engine.cpp, and what pdf_reader.js adds to the worker.
declare module "pivotrace-engine" {
  export interface Engine {
    HEAPU8: Uint8Array;
    _parcel(): number;
    _parcel_size(): number;
    _make_parcel(size: number): void;
    _answer(): void;
    _next_pdf(): number;
    _take_words(): void;
    _forget_pdfs(): void;
  }
  export default function load(settings: { wasmBinary: ArrayBuffer; locateFile: (name: string) => string }): Promise<Engine>;
}
declare module "pdfjs-dist/legacy/build/pdf.worker.mjs";
declare function importScripts(address: string): void;
declare var wordBoxes: (pdf: Uint8Array) => Promise<string>;
