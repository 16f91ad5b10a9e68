// The cache keeps a mirror of the last output, made of hard links, so it takes no room. A build moves the mirror into
// its staging folder and changes only what differs. The output that it replaces then becomes the next mirror.
import { attempt } from "@refrakt/transform/text";
import { dirname, join, SEPARATOR } from "@std/path";
import { linkOrCopy } from "./files.ts";
import type { Stamps } from "./stamps.ts";

/** Moves the mirror to `staging`, and says whether it could. Another build may have it, or it may be on another disk. */
export function takeMirror(mirror: string, staging: string, known: Stamps): boolean {
  if (!attempt(() => Deno.lstatSync(mirror).isDirectory)) return false;
  try {
    Deno.renameSync(mirror, staging);
  } catch {
    return false;
  }
  removeStrangers(staging, "", known);
  return true;
}

/** The mirror was once the output, so it has whatever somebody put there, and a link could lead a write elsewhere. */
function removeStrangers(folder: string, prefix: string, known: Stamps, only?: Set<string>): number {
  let kept = 0;
  for (const { name, isFile, isDirectory } of Array.from(Deno.readDirSync(folder))) {
    if (only && !only.has(name)) continue;
    const place = folder + SEPARATOR + name;
    const stays = isDirectory
      ? removeStrangers(place, `${prefix}${name}/`, known)
      : isFile && Object.hasOwn(known, prefix + name);
    if (stays) kept++;
    else Deno.removeSync(place);
  }
  return kept;
}

/** Removes from a folder the files that the last output had and this one lacks, and the folders that this empties. */
export function removeOutdated(folder: string, before: Stamps, after: Stamps): void {
  for (const path in before) {
    if (Object.hasOwn(after, path)) continue;
    // Without `recursive`, a folder goes only if it is empty.
    let place = join(folder, path);
    while (place.length > folder.length && attempt(() => Deno.removeSync(place) ?? true)) place = dirname(place);
  }
}

/**
 * Makes `old`, the output that was just replaced, the mirror of the new one. It is checked file by file when it is
 * next used, so a failure here only makes that build slower.
 */
export function renewMirror(mirror: string, old: string, out: string, before: Stamps, after: Stamps): void {
  attempt(() => {
    const hasOld = attempt(() => Deno.renameSync(old, mirror) ?? true) ??
      attempt(() => Deno.statSync(mirror).isDirectory);
    const known = hasOld ? before : {};
    const changed = Object.keys(after).filter((path) =>
      !Object.hasOwn(known, path) || known[path][1] !== after[path][1]
    );
    const gone = Object.keys(known).filter((path) => !Object.hasOwn(after, path));
    const tops = new Set([...changed, ...gone].map((path) => path.split("/")[0]));
    if (hasOld) removeStrangers(mirror, "", known, tops);
    removeOutdated(mirror, known, after);
    const folders = new Set<string>();
    for (const path of changed) {
      const place = mirror + SEPARATOR + path;
      if (!folders.has(dirname(place))) Deno.mkdirSync(dirname(place), { recursive: true });
      folders.add(dirname(place));
      if (hasOld) attempt(() => Deno.removeSync(place));
      linkOrCopy(out + SEPARATOR + path, place);
    }
  });
}
