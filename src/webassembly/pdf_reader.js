// The words of a PDF and their boxes, by pdf.js, in the form in which `pdftotext -bbox` gives them.
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import * as pdfjsWorker from "pdfjs-dist/legacy/build/pdf.worker.mjs";
import { glyphsOn } from "./pdf_glyphs.js";

/** @typedef {import("./pdf_glyphs.js").Glyph} Word It is a glyph that has grown. */

/** As parts of the size of the type: a wider gap, or a wider overlap, is between two words. */
const [widestGap, widestOverlap] = [0.1, 0.2];

/** @type {Record<string, string>} TeX draws an accent first, and then its letter under it. */
const accents = { "¯": "\u0304", "´": "\u0301", "`": "\u0300", "¨": "\u0308", "ˆ": "\u0302", "˜": "\u0303", "˙": "\u0307", "ˇ": "\u030c" };

/**
 * @param {Word} word
 * @param {Word} glyph
 */
function goesOn(word, glyph) {
  const gap = (glyph.left - word.right) / word.size;
  return Math.abs(word.base - glyph.base) <= 0.5 && Math.abs(word.size - glyph.size) < 0.01 && gap <= widestGap && gap >= -widestOverlap;
}

/** @param {Word[]} glyphs */
function wordsOf(glyphs) {
  /** @type {Word[]} */
  const words = [];
  let isOpen = false;
  glyphs.forEach((glyph, i) => {
    const [next, last] = [glyphs[i + 1], words.at(-1)];
    const middle = (glyph.left + glyph.right) / 2;
    if (glyph.text in accents && next?.left < middle && middle < next.right) {
      next.text += accents[glyph.text];
    } else if (/^[ \t\r\n\u00a0]*$/.test(glyph.text)) {
      isOpen = false;
    } else {
      if (isOpen && last && goesOn(last, glyph)) Object.assign(last, { text: last.text + glyph.text, right: glyph.right });
      else words.push(glyph);
      isOpen = true;
    }
  });
  return words;
}

/** @param {import("pdfjs-dist").PDFPageProxy} page */
async function pageAsXml(page) {
  const { width, height } = page.getViewport({ scale: 1 });
  const glyphs = await glyphsOn(page);
  const words = wordsOf(glyphs.filter(({ left, right, base }) => right >= 0 && left <= width && base >= 0 && base <= height));
  /** @param {number} points */
  const place = (points) => `"${Math.max(points, 0).toFixed(3)}"`;
  const elements = words.map(({ text, left, right, top, bottom }) => {
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll("\0", "\x01");
    return `<word xMin=${place(left)} yMin=${place(top)} xMax=${place(right)} yMax=${place(bottom)}>${escaped}</word>\n`;
  });
  return `<page width=${place(width)} height=${place(height)}>\n${elements.join("")}</page>\n`;
}

/**
 * Empty if the file cannot be read.
 * @param {Uint8Array} data
 */
async function wordBoxes(data) {
  const task = getDocument({ data, isEvalSupported: false, useWorkerFetch: false, disableFontFace: true, fontExtraProperties: true, maxImageSize: 1, verbosity: 0 });
  try {
    const pdf = await task.promise;
    let pages = "";
    for (let number = 1; number <= pdf.numPages; ++number) pages += await pageAsXml(await pdf.getPage(number));
    return `<html><body><doc>\n${pages}</doc></body></html>`;
  } catch {
    return "";
  } finally {
    await task.destroy();
  }
}

// With the first, pdf.js starts no worker of its own. The second is for worker.js.
Object.assign(globalThis, { pdfjsWorker, wordBoxes });
