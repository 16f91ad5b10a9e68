import type { SiteConfig } from "@refrakt/transform";
import { IMAGE_RECIPE } from "@refrakt/transform/project";
import { isMadePicture, type LinkedSite, parseCopyPath, producePictures, type Route } from "@refrakt/transform/stages";
import { join } from "@std/path";
import type { FileWriter } from "./files.ts";
import { sourceStampOf } from "./stamps.ts";

/** A staged file, with the fingerprint of its content. */
export type Written = [path: string, content: string];

interface Options {
  writer: FileWriter;
  /** Absent for a site made in memory. */
  contentDir?: string;
  progress(fraction: number): void;
}

/** Whether the progress bar should leave room for pictures. Only rendering tells for certain. */
export function mayMakePictures(paths: readonly string[], { images = true, socialCards }: SiteConfig = {}): boolean {
  return socialCards || (images && paths.some((path) => /\.(jpe?g|png|webp)$/i.test(path)));
}

/** Stages the copies of large pictures and the link previews that are among some pages' assets. */
export async function stagePictures(
  site: LinkedSite,
  assets: string[],
  { writer, contentDir, progress }: Options,
): Promise<Written[]> {
  /** A copy in the last output holds while its original is untouched, which saves reading that to hash it. */
  function stampOfOriginal(path: string): string | undefined {
    const original = site.routes.get(parseCopyPath(path)?.original ?? "");
    if (original?.kind !== "copy" || !contentDir || site.pictures.faults.has(original.path)) return undefined;
    try {
      return `${IMAGE_RECIPE}:${sourceStampOf(join(contentDir, original.file))}`;
    } catch {
      // It is not on the disk, such as one from an older version in git.
      return undefined;
    }
  }

  const written: Written[] = [];
  const routes = Array.from(new Set(assets), (path): Route => ({ kind: "asset", path })).filter(isMadePicture);
  const stamps = new Map(routes.map(({ path }) => [path, stampOfOriginal(path)]));
  const missing: Route[] = [];
  for (const route of routes) {
    const stamp = stamps.get(route.path);
    if (stamp && writer.reuse(route.path, stamp)) written.push([route.path, stamp]);
    else missing.push(route);
  }
  let done = 0;
  await producePictures(site, missing, ({ path, body }) => {
    const content = writer.write(path, body);
    // A picture with a fault is looked at again, so that every build reports it.
    written.push([path, stampOfOriginal(path) ? stamps.get(path)! : content]);
    progress(++done / missing.length);
  });
  return written;
}
