// Link previews are drawn by resvg's WebAssembly build, in Roboto.
import type * as Library from "@resvg/resvg-wasm";
import type { ImageJob, ImageResult } from "../contract/pictures.ts";
import { packageModule, packageWasm } from "../load/package-code.ts";
import { escapeHtml } from "../tree/html.ts";
import { type CardLogo, cardSvg } from "./card-layout.ts";

type CardJob = Extract<ImageJob, { kind: "card" }>;

const LIBRARY = "npm:@resvg/resvg-wasm@2.6.2";
/** A package's binary files cannot be imported, and this one has its fonts in a module. */
const FONTS = "npm:pdfmake@0.3.15/build/vfs_fonts.js";
const DEFAULT_COLOR = "#4f46d8";
const LOGO_TYPES: Record<string, string> = { svg: "svg+xml", png: "png", jpg: "jpeg", gif: "gif" };

/** Loads the library and the font, and gives a function that draws a card. */
export async function loadCardDrawer(): Promise<(job: CardJob) => ImageResult> {
  const [{ Resvg, initWasm }, { default: encoded }, { formatHex }, { imageMeta }] = await Promise.all([
    packageModule<typeof Library>(LIBRARY),
    packageModule<{ default: Record<string, string> }>(FONTS),
    import("culori"),
    import("image-meta"),
  ]);
  // It may be started only once on a thread, and another processor may have done that.
  await initWasm(await packageWasm(`${LIBRARY}/index_bg.wasm`)).catch((error) => {
    if (!/already initialized/i.test(error.message)) throw error;
  });
  const roboto = ["Regular", "Medium"].map((weight) =>
    Uint8Array.from(atob(encoded[`Roboto-${weight}.ttf`]), (byte) => byte.charCodeAt(0))
  );

  function logoOf(bytes: Uint8Array): CardLogo | undefined {
    try {
      const { type = "", width, height } = imageMeta(bytes);
      const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
      return type in LOGO_TYPES
        ? { url: `data:image/${LOGO_TYPES[type]};base64,${base64}`, ratio: width / height }
        : undefined;
    } catch {
      return undefined;
    }
  }

  return ({ card, logo, fonts }) => {
    const fontBuffers = [...roboto];
    function open<Result>(svg: string, use: (drawing: InstanceType<typeof Resvg>) => Result): Result {
      const drawing = new Resvg(svg, { font: { fontBuffers, defaultFontFamily: "Roboto" } });
      try {
        return use(drawing);
      } finally {
        drawing.free();
      }
    }
    const sample = (text: string, weight = 400): string =>
      `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><text font-size="100" font-weight="${weight}">` +
      `${escapeHtml(text)}</text></svg>`;
    const outlineOf = (text: string): string => open(sample(text), (drawing) => drawing.toString());
    const ruler = (text: string, weight: number): number =>
      open(sample(text, weight), (drawing) => drawing.getBBox()?.width ?? 0) / 100;

    // A font may come in a hundred files, and each slows every step, so only those that add a letter are kept.
    const letters = [...new Set([card.title, card.description, card.siteName].join().match(/[^\P{L} -~]/gu))].join(" ");
    let drawn = outlineOf(letters);
    for (const font of fonts) {
      const before = drawn;
      fontBuffers.push(font);
      drawn = outlineOf(letters);
      if (drawn === before) fontBuffers.pop();
    }

    // No font has this character, so it shows how a missing one is drawn.
    const missing = outlineOf("\u{10fffd}");
    const lacked = new Set<string>();
    /** Symbols that no font has are dropped. Text that would lose a letter is left out whole. */
    function drawable(text = ""): string {
      const plain = text.toWellFormed().replace(/[\s\p{Cc}\ufffe\uffff]+/gu, " ").slice(0, 300).toWellFormed();
      const absent = [...new Set(plain.match(/[^ -~\p{Cf}]/gu))].filter((each) => outlineOf(each) === missing);
      const letter = absent.find((each) => /\p{L}/u.test(each));
      if (letter) lacked.add(letter);
      return letter ? "" : plain.replace(/ ?(.)\ufe0f?/gu, (whole, each) => absent.includes(each) ? "" : whole).trim();
    }
    const [title, description, siteName] = [card.title, card.description, card.siteName].map(drawable);
    const color = formatHex(card.color ?? "") ?? DEFAULT_COLOR;
    const svg = cardSvg({ title, description, siteName, host: card.host, color }, logo && logoOf(logo), ruler);
    const png = open(svg, (drawing) => {
      const image = drawing.render();
      const bytes = image.asPng().slice();
      image.free();
      return bytes;
    });
    const [letter] = lacked;
    return { files: [png], fault: letter && `No font has "${letter}", so the link preview leaves out that text.` };
  };
}
