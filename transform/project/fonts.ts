import type { FontRole } from "../config/identity.ts";
import type { SiteConfig } from "../config/types.ts";
import type { SiteFonts } from "../contract/engine.ts";
import { CommandError } from "../text/command-error.ts";
import { decodeText } from "../text/decode.ts";
import { messageOf } from "../text/diagnostic.ts";
import { hashOf } from "../text/hash.ts";
import { faceOfFile, facesInSheet, type FontFace, isFaceFor } from "./font-faces.ts";
import type { ProjectHost } from "./host.ts";

const FALLBACKS: Record<FontRole, string> = {
  sans: "system-ui,sans-serif",
  heading: "var(--rf-font-sans)",
  serif: "Georgia,serif",
  mono: "ui-monospace,Menlo,Consolas,monospace",
};

/** Where Fontsource keeps the regular, the italic and the bold faces. A variable font has the first two. */
const SHEETS = ["index.css", "wght-italic.css", "400-italic.css", "600.css", "700.css"];
const PACKAGE = /^(npm:)?(@[a-z\d][\w.-]*\/)?[a-z\d][a-z\d._-]*(@[\w.^~-]+)?$/;
const FONT_FILE = /\.(woff2?|ttf|otf)$/i;
const SIGNATURE = /^(wOF[F2]|OTTO|true|\p{Cc}{4})/u;

type ReadFace = FontFace & { bytes: Uint8Array<ArrayBuffer> };

/** Reads the fonts that a config names. Throws a `CommandError` if one cannot be had. */
export async function loadFonts({ fonts, lang = "en" }: SiteConfig, host: ProjectHost): Promise<SiteFonts | undefined> {
  if (!fonts) return undefined;
  const loaded: Required<SiteFonts> = { css: "", preload: [], files: {} };
  for (const role of Object.keys(FALLBACKS) as FontRole[]) {
    const faces = (await Promise.all([fonts[role] ?? []].flat().map((name) => readFont(name, host)))).flat();
    // A browser would thicken a display face that has one weight, since headings are bold.
    if (role === "heading" && new Set(faces.map(({ weight }) => weight)).size === 1) {
      for (const face of faces) if (!face.weight?.includes(" ")) face.weight = "100 900";
    }
    for (const face of faces) {
      const { bytes, weight, isItalic, range } = face;
      const name = `${(await hashOf(bytes)).slice(0, 10)}${FONT_FILE.exec(face.path)![0].toLowerCase()}`;
      const isFirst = !isItalic && isFaceFor(face, lang) && isUsedAtOnce(role, weight);
      loaded.files[name] = () => Promise.resolve(bytes);
      if (isFirst && !loaded.preload.includes(name)) loaded.preload.push(name);
      // A late font would move the text, so it waits for the next page. Letters of another script are worth the move.
      const display = range && !isFaceFor(face, lang) ? "swap" : "optional";
      const descriptors = [
        weight && `font-weight:${weight}`,
        isItalic && "font-style:italic",
        range && `unicode-range:${range}`,
      ];
      loaded.css += `@font-face{font-family:rf-${role};src:url(fonts/${name});font-display:${display};` +
        `${descriptors.filter(Boolean).join(";")}}\n`;
    }
    if (faces.length) loaded.css += `:root{--rf-font-${role}:rf-${role},${FALLBACKS[role]}}\n`;
  }
  return loaded;
}

/** Every page has regular and bold text, and bold headings. Of code and quotations, only the regular face is likely. */
function isUsedAtOnce(role: FontRole, weight = "400"): boolean {
  const likely = { sans: ["400", "600", "700"], heading: ["600", "700"], serif: ["400"], mono: ["400"] };
  return weight.includes(" ") || likely[role].includes(weight);
}

async function readFont(name: string, host: ProjectHost): Promise<ReadFace[]> {
  const isFile = FONT_FILE.test(name);
  const read = (path: string): Promise<Uint8Array> => isFile ? host.readFile(path) : host.readPackageFile(name, path);
  try {
    if (!isFile && !PACKAGE.test(name)) throw new Error("it is neither a font file nor the name of an npm package");
    const faces = isFile ? [faceOfFile(name)] : await facesOfPackage(read);
    return await Promise.all(faces.map(async (face) => {
      const bytes = new Uint8Array(await read(face.path));
      if (!SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 4)))) throw new Error("the file is not a font");
      return { ...face, bytes };
    }));
  } catch (error) {
    const hint = isFile
      ? "A font's path is relative to refrakt.config.json."
      : PACKAGE.test(name)
      ? `Check the name, and install it in the project: npm install ${name.replace(/^npm:/, "")}`
      : 'Name a .woff2 file, or a package such as "@fontsource-variable/inter". For a font that readers have already, set the token "font-sans".';
    const reason = messageOf(error).split("\n")[0];
    throw new CommandError("CONFIG_INVALID", `Cannot read the font "${name}": ${reason}`, { hint });
  }
}

async function facesOfPackage(read: (path: string) => Promise<Uint8Array>): Promise<FontFace[]> {
  const sheets = [await read(SHEETS[0])];
  for (const name of SHEETS.slice(1)) sheets.push(await read(name).catch(() => new Uint8Array()));
  const faces = sheets.flatMap((sheet) => facesInSheet(decodeText(sheet).text));
  if (!faces.length) throw new Error("its index.css declares no font");
  return [...new Map(faces.map((face) => [face.path, face])).values()];
}
