// Link previews are drawn by resvg's WebAssembly build, in Roboto.
import type * as Library from "@resvg/resvg-wasm";
import type { ImageJob, ImageResult } from "../contract/pictures.ts";
import { packageModule, packageWasm } from "../load/package-code.ts";
import { type CardLogo, cardSvg } from "./card-layout.ts";
import { Typesetter } from "./typesetter.ts";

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
    const texts = [card.title, card.description ?? "", card.siteName ?? ""];
    const type = new Typesetter(Resvg, roboto, fonts, texts.join());
    const [title, description, siteName] = texts.map((text) => type.drawable(text));
    const color = formatHex(card.color ?? "") ?? DEFAULT_COLOR;
    const png = type.draw(
      cardSvg({ title, description, siteName, host: card.host, color }, logo && logoOf(logo), type),
    );
    const { lacked } = type;
    return { files: [png], fault: lacked && `No font can draw "${lacked}", so the link preview leaves out that text.` };
  };
}
