import type { Picture } from "../contract/pictures.ts";
import { type Element, findAll } from "../tree/element.ts";
import type { RenderState } from "./finish.ts";

/** The width of a column of text, for browsers that cannot measure a picture's place before they fetch it. */
const COLUMN = "46rem";

interface Placed {
  image: Element;
  /** Whether it may be wider than the text. */
  isWide: boolean;
}

/** Gives each of the site's own pictures in a laid-out page its size and its smaller copies. */
export async function fitPictures(body: Element, state: RenderState & { tree: Element }): Promise<void> {
  const placed = imagesIn(body, false, []);
  if (!placed.length) return;
  const [main = state.tree] = findAll(body, ({ name }) => name === "main");
  const [first, ...later] = findAll(main, ({ name }) => name === "img");
  // It is likely to be the largest thing on the first screen, and a lazy picture is fetched only after layout.
  if (first?.attributes.loading === "lazy") delete first.attributes.loading;

  const pictures = await Promise.all(
    placed.map(({ image }) => state.site.picture?.(String(image.attributes.src ?? ""))),
  );
  for (const [index, { image, isWide }] of placed.entries()) {
    const picture = pictures[index];
    if (picture?.isDamaged) {
      const message = `The picture ${image.attributes.src} is damaged, or is not a picture.`;
      const hint = "Save it again. If it is kept in Git LFS, fetch it before building.";
      const place = image.place ?? { file: state.page.file, line: 1 };
      state.diagnostics.push({ id: "picture-damaged", level: "warning", ...place, message, hint });
    }
    if (!picture?.width) continue;
    if (later.includes(image)) image.attributes.loading ??= "lazy";
    setSize(image, picture.width, picture.height!);
    if (picture.copies.length && !image.attributes.srcset) offerCopies(image, picture, isWide, state);
  }
}

function imagesIn(element: Element, isWide: boolean, found: Placed[]): Placed[] {
  const width = element.attributes["data-width"];
  isWide ||= width === "wide" || width === "full";
  // One that is hidden from screen readers is a backdrop.
  if (element.name === "img") found.push({ image: element, isWide: isWide || "aria-hidden" in element.attributes });
  for (const child of element.children) if (typeof child !== "string") imagesIn(child, isWide, found);
  return found;
}

/** A size that the author wrote stays, and the other follows from it. */
function setSize({ attributes }: Element, width: number, height: number): void {
  const pixels = (value: unknown): number => Number(String(value).replace(/px$/, ""));
  const wide = pixels(attributes.width);
  const high = pixels(attributes.height);
  if (attributes.width === undefined && attributes.height === undefined) Object.assign(attributes, { width, height });
  else if (attributes.height === undefined && wide) attributes.height = Math.round(wide * height / width);
  else if (attributes.width === undefined && high) attributes.width = Math.round(high * width / height);
  // A percentage tells a browser nothing of the shape.
  else if (!wide || !high) {
    attributes.style = [`aspect-ratio:${width}/${height}`, attributes.style].filter(Boolean).join(";");
  }
}

function offerCopies({ attributes }: Element, { copies }: Picture, isWide: boolean, state: RenderState): void {
  for (const { path } of copies) state.assets.fetched.add(path);
  attributes.srcset = copies.map(({ path, width }) => `${state.engine.urls.href(path, false)} ${width}w`).join(", ");
  const limit = Number(attributes.width) < 736 ? `${attributes.width}px` : isWide ? undefined : COLUMN;
  // Only for a lazy picture may a browser measure the place itself.
  const measured = attributes.loading === "lazy" ? "auto, " : "";
  attributes.sizes ??= measured + (limit ? `(max-width: ${limit}) 100vw, ${limit}` : "100vw");
}
