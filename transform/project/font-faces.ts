// What a font's files are for: from the style sheets of an npm package, or from the names of loose files.

/** One `@font-face` rule. */
export interface FontFace {
  /** Its file, from the package's folder or the config's. */
  path: string;
  /** A number or a range. Without one, the file is the regular face, at whatever weights it holds. */
  weight?: string;
  isItalic: boolean;
  /** Its `unicode-range`, if the font is split by script. */
  range?: string;
}

/** The faces in a package's style sheet, each with the first of its files, which is the most compact. */
export function facesInSheet(css: string): FontFace[] {
  return Array.from(css.matchAll(/@font-face\s*\{([^}]*)\}/g), ([, rule]) => ({
    path: /url\(\s*["']?(?:\.\/)?([^"')?#]+\.(?:woff2?|ttf|otf))/.exec(rule)?.[1] ?? "",
    weight: /font-weight:\s*(\d+(?: \d+)?)/.exec(rule)?.[1],
    isItalic: /font-style:\s*(italic|oblique)/.test(rule),
    range: /unicode-range:\s*([U+\da-f?,\s-]+)/i.exec(rule)?.[1].replace(/\s/g, ""),
  })).filter(({ path }) => path);
}

/** Longer names come before those that they contain. */
const WEIGHTS: [RegExp, string][] = [
  [/variable|wght|\bvf\b/, "100 900"],
  [/(extra|ultra) ?light/, "200"],
  [/(semi|demi) ?bold/, "600"],
  [/(extra|ultra) ?bold/, "800"],
  [/\b(thin|hairline)\b/, "100"],
  [/\blight\b/, "300"],
  [/\bmedium\b/, "500"],
  [/\bbold/, "700"],
  [/\b(black|heavy)\b/, "900"],
];

/** A loose file, read by a name such as `Lora-BoldItalic.woff2` or `lora-700.woff2`. */
export function faceOfFile(path: string): FontFace {
  const name = path.replace(/^.*[\\/]|\.\w+$/g, "").replace(/([a-z])([A-Z])/g, "$1 $2").replace(/[_-]/g, " ")
    .toLowerCase();
  const weight = /\b[1-9]00(?=\b|italic)/.exec(name)?.[0] ?? WEIGHTS.find(([pattern]) => pattern.test(name))?.[1];
  return { path, weight, isItalic: /italic|oblique/.test(name) };
}

/** Whether a face has the Latin letters, or those that a language writes its own name in. */
export function isFaceFor({ range }: FontFace, lang: string): boolean {
  if (!range) return true;
  const letters = ["a", new Intl.DisplayNames(lang, { type: "language" }).of(lang.split("-")[0])![0]];
  return range.split(",").some((part) => {
    const [from, to = from] = part.slice(2).split("-").map((digits) => parseInt(digits, 16));
    return letters.some((letter) => letter.charCodeAt(0) >= from && letter.charCodeAt(0) <= to);
  });
}
