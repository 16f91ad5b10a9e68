import type { Resvg } from "@resvg/resvg-wasm";
import { escapeHtml } from "../tree/html.ts";

/** More than a card has room for. */
const LONGEST_TEXT = 300;
/** No font has this character, so it shows how a missing one is drawn. */
const NO_GLYPH = "\u{10fffd}";

/** Measures and draws the text of one card, and keeps out the boxes that stand for missing letters. */
export class Typesetter {
  /** Something that could not be drawn. */
  lacked?: string;
  readonly #renderer: typeof Resvg;
  readonly #base: Uint8Array[];
  readonly #fonts: Uint8Array[];
  /** The characters of the card that no font has. */
  readonly #absent: string[];
  /** Those that only a spare font has. */
  readonly #borrowed: string[];

  /** `spare` fonts are for the letters of `text` that the `base` ones lack. */
  constructor(renderer: typeof Resvg, base: Uint8Array[], spare: Uint8Array[], text: string) {
    this.#renderer = renderer;
    this.#base = this.#fonts = base;
    // A font may come in a hundred files, and each slows every step, so only those that add a letter are kept.
    const missing = this.#outlineOf(NO_GLYPH);
    const foreign = [...new Set(text.toWellFormed().match(/[^ -~\p{Cc}\ufffe\uffff]/gu))].filter((each) =>
      this.#outlineOf(each) === missing
    );
    let needed = foreign;
    for (const font of spare) {
      const alone = [base[0], font];
      if (this.#outlineOf(needed, alone) === this.#outlineOf(needed, base)) continue;
      this.#fonts = [...this.#fonts, font];
      needed = needed.filter((each) => this.#outlineOf(each, alone) === missing);
    }
    this.#absent = needed;
    this.#borrowed = foreign.filter((each) => !needed.includes(each));
  }

  /** Text without the symbols that no font has. Text that would lose a letter is left out whole. */
  drawable(text: string): string {
    const plain = text.replace(/[\s\p{Cc}\ufffe\uffff]+/gu, " ").slice(0, LONGEST_TEXT).toWellFormed();
    const absent = this.#absent.filter((each) => plain.includes(each));
    const letter = absent.find((each) => /\p{L}/u.test(each));
    this.lacked ??= letter;
    return letter ? "" : plain.replace(/ ?(.)\ufe0f?/gu, (whole, each) => absent.includes(each) ? "" : whole).trim();
  }

  /**
   * A line in a form that can be drawn. The renderer mixes two fonts only if they give as many glyphs, so a line may
   * have to do without its ligatures or its punctuation.
   */
  repair(line: string): string {
    const repaired = this.#workingForm(line);
    if (repaired === undefined) this.lacked ??= line;
    return repaired ?? "";
  }

  /** The width of a line at a font size of 1. */
  widthOf(line: string, weight: number): number {
    return this.#open(sample(this.#workingForm(line) ?? line, weight), (drawing) => drawing.getBBox()?.width ?? 0) /
      100;
  }

  /** An SVG drawing as a PNG. */
  draw(svg: string): Uint8Array<ArrayBuffer> {
    return this.#open(svg, (drawing) => {
      const image = drawing.render();
      const png = image.asPng().slice();
      image.free();
      return png;
    });
  }

  #workingForm(line: string): string | undefined {
    const usesSpare = (text: string): boolean => this.#outlineOf(text) !== this.#outlineOf(text, this.#base);
    if (!this.#borrowed.some((each) => line.includes(each))) return line;
    return [line, line.replaceAll("f", "f\u200c"), line.replace(/[\p{P}\p{S}]+/gu, " ").trim()].find(usesSpare);
  }

  #outlineOf(text: string | string[], fonts = this.#fonts): string {
    return this.#open(sample(text), (drawing) => drawing.toString(), fonts);
  }

  #open<Result>(svg: string, use: (drawing: InstanceType<typeof Resvg>) => Result, fontBuffers = this.#fonts): Result {
    const drawing = new this.#renderer(svg, { font: { fontBuffers, defaultFontFamily: "Roboto" } });
    try {
      return use(drawing);
    } finally {
      drawing.free();
    }
  }
}

function sample(text: string | string[], weight = 400): string {
  const lines = [text].flat().map((line) => `<text font-size="100" font-weight="${weight}">${escapeHtml(line)}</text>`);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">${lines.join("")}</svg>`;
}
