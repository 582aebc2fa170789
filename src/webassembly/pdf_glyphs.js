// Where each glyph of a page stands. The text that pdf.js extracts itself has places only for whole
// phrases, which is too rough for the parts of a fraction. So its drawing orders are followed, with
// the text state of section 9.3 of the PDF standard.
import { OPS, Util } from "pdfjs-dist/legacy/build/pdf.mjs";

/**
 * In points from the top left of the page. `base` is the line that it stands on.
 * @typedef {{text: string, left: number, right: number, top: number, bottom: number, base: number,
 *   size: number}} Glyph
 * @typedef {{name?: string, ascent?: number, descent?: number, fontMatrix?: number[],
 *   isType3Font?: boolean, widths?: Record<number, number>}} Font
 */

const identity = [1, 0, 0, 1, 0, 0];
/** Poppler's values for a font that does not tell its own, as parts of its size. */
const [usualAscent, usualDescent] = [0.95, -0.35];

/**
 * A Type 3 font has no size of its own. Like Poppler, this takes its first glyph for half as wide.
 * @param {Font} font
 */
function scaleOf({ isType3Font, widths, fontMatrix }) {
  const first = isType3Font ? Object.values(widths ?? {}).find((width) => width > 0) : undefined;
  return first ? 2 * first * (fontMatrix?.[0] ?? 0.001) : 1;
}

class Pen {
  /** @type {Glyph[]} */
  glyphs = [];
  /** @type {Pen["state"][]} */
  saved = [];
  state = { toPage: identity, font: /** @type {Font} */ ({}), size: 1, leading: 0, rise: 0, scale: 1, charSpace: 0, wordSpace: 0 };
  /** The text matrix, and what that was at the start of the line. */
  text = identity;
  line = identity;

  /** @param {ArrayLike<number> | null} matrix */
  transform(matrix) {
    if (matrix) this.state.toPage = Util.transform(this.state.toPage, matrix);
  }

  /** @param {(ArrayLike<number> | null)[]} matrices */
  save(...matrices) {
    this.saved.push({ ...this.state });
    for (const matrix of matrices) this.transform(matrix);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  newLine(x, y) {
    this.text = this.line = Util.transform(this.line, [1, 0, 0, 1, x, y]);
  }

  /** @param {number} by */
  advance(by) {
    this.text = Util.transform(this.text, [1, 0, 0, 1, by * this.state.scale, 0]);
  }

  /** @param {(number | {unicode: string, width: number, isSpace: boolean})[]} items A number is a kern. */
  show(items) {
    const { font, size, rise, charSpace, wordSpace, toPage } = this.state;
    for (const item of items) {
      if (typeof item === "number") {
        this.advance((-item * size) / 1000);
        continue;
      }
      const width = item.width * (font.fontMatrix?.[0] ?? 0.001);
      const [, , c, d, left, base] = Util.transform(Util.transform(toPage, this.text), [1, 0, 0, 1, 0, rise]);
      this.advance(width * size);
      const right = Util.transform(toPage, this.text)[4];
      this.advance(charSpace + (item.isSpace ? wordSpace : 0));
      const height = Math.abs(Math.hypot(c, d) * size * scaleOf(font));
      const { ascent, descent } = font;
      const [top, bottom] = [base - height * (ascent || usualAscent), base + height * Math.abs(descent || usualDescent)];
      // pdftotext gives no text for the tall brackets of TeX, which stand beside several lines.
      if (/^[()[\]{}]$/.test(item.unicode) && /CMEX|MathExtension/i.test(font.name ?? "")) continue;
      this.glyphs.push({ text: item.unicode, left, right, top, bottom, base, size: height });
    }
  }
}

/**
 * @param {Pen} pen
 * @param {(name: string) => Font} fontNamed
 * @returns {Record<number, (...args: any[]) => unknown>}
 */
function ordersFor(pen, fontNamed) {
  const restore = () => (pen.state = pen.saved.pop() ?? pen.state);
  return {
    [OPS.save]: () => pen.save(),
    [OPS.paintFormXObjectBegin]: (matrix) => pen.save(matrix),
    [OPS.beginAnnotation]: (_id, _box, place, matrix) => pen.save(place, matrix),
    [OPS.restore]: restore,
    [OPS.paintFormXObjectEnd]: restore,
    [OPS.endAnnotation]: restore,
    [OPS.transform]: (...matrix) => pen.transform(matrix),
    [OPS.beginText]: () => (pen.text = pen.line = identity),
    [OPS.setTextMatrix]: (matrix) => (pen.text = pen.line = Array.from(matrix)),
    [OPS.moveText]: (x, y) => pen.newLine(x, y),
    [OPS.setLeadingMoveText]: (x, y) => pen.newLine(x, -(pen.state.leading = -y)),
    [OPS.nextLine]: () => pen.newLine(0, -pen.state.leading),
    [OPS.setFont]: (name, size) => Object.assign(pen.state, { font: fontNamed(name), size }),
    [OPS.setLeading]: (leading) => (pen.state.leading = leading),
    [OPS.setTextRise]: (rise) => (pen.state.rise = rise),
    [OPS.setHScale]: (percent) => (pen.state.scale = percent / 100),
    [OPS.setCharSpacing]: (space) => (pen.state.charSpace = space),
    [OPS.setWordSpacing]: (space) => (pen.state.wordSpace = space),
    [OPS.showText]: (items) => pen.show(items),
  };
}

/**
 * In the order in which they are drawn.
 * @param {import("pdfjs-dist").PDFPageProxy} page
 */
export async function glyphsOn(page) {
  const { fnArray: codes, argsArray: operands } = await page.getOperatorList();
  const names = codes.flatMap((code, i) => (code === OPS.setFont ? [operands[i][0]] : []));
  // A font may arrive after the orders that use it.
  await Promise.all([...new Set(names)].map((name) => new Promise((resolve) => page.commonObjs.get(name, resolve))));
  const pen = new Pen();
  pen.transform(page.getViewport({ scale: 1 }).transform);
  const orders = ordersFor(pen, (name) => page.commonObjs.get(name));
  codes.forEach((code, i) => orders[code]?.(...(operands[i] ?? [])));
  return pen.glyphs;
}
