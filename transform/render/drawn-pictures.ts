// Pictures that need no file: `![Star](icon:star)` and `![](placeholder:cover)`.
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { type Element, icon, walk } from "../tree/element.ts";
import type { Warn } from "./identity.ts";

const SHAPES: Record<string, [width: number, height: number]> = {
  cover: [1280, 720],
  wide: [1200, 500],
  banner: [1200, 400],
  square: [800, 800],
  portrait: [600, 800],
  thumbnail: [480, 360],
  avatar: [160, 160],
};

/** Whether a picture's address names a drawing, and so nothing that another site could fetch. */
export function isDrawnPicture(url: unknown): boolean {
  return /^(icon|placeholder):/.test(String(url));
}

/** Its greys are translucent, so it takes on the colour of whatever is behind it, in either scheme. */
function placeholder(shape: string, [width, height]: [number, number]): string {
  const drawing = shape === "avatar"
    ? "<circle cx='50' cy='50' r='50'/><circle cx='50' cy='38' r='17'/><path d='M19 89a33 33 0 0 1 62 0 50 50 0 0 1-62 0'/>"
    : "<path d='M0 0h100v100H0z'/><circle cx='66' cy='42' r='5'/><path d='M0 100V66l27-19 27 20 16-10 30 14v29z'/><path d='M0 100V74q30-12 55-3t45-5v34z'/>";
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' width='${width}' height='${height}' viewBox='0 0 100 100' ` +
    `preserveAspectRatio='xMidYMid slice' fill='#808898' fill-opacity='.2'>${drawing}</svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** Draws such pictures, in place. They stay images until now, so that runes treat them as any other. */
export function drawPictures(tree: Element, warn: Warn): void {
  walk(tree, (element) => {
    const { src, alt } = element.attributes;
    if (element.name !== "img" || !isDrawnPicture(src)) return;
    const [scheme, name] = String(src).split(":");
    if (scheme === "icon") {
      Object.assign(element, icon(name, alt ? { role: "img", "aria-label": alt, "aria-hidden": undefined } : {}));
      return;
    }
    const size = lookup(SHAPES, name || "cover");
    if (!size) {
      const hint = didYouMean(name, Object.keys(SHAPES)) ?? `The shapes are: ${Object.keys(SHAPES).join(", ")}.`;
      warn(element, "placeholder-unknown", `There is no placeholder "${name}", so this is a cover.`, hint);
    }
    const [width, height] = size ?? SHAPES.cover;
    Object.assign(element.attributes, { src: placeholder(name, [width, height]), width, height });
  });
}
