import type { OutputFile } from "../contract/output.ts";
import type { Route } from "../link/route-table.ts";
import { parseCopyPath } from "../pictures/copies.ts";
import type { LinkedSite } from "./linked-site.ts";
import { parseCardPath } from "./social-cards.ts";

/** Enough to keep a processor's threads busy, and few enough for their originals to fit in memory. */
const AT_ONCE = 12;

/** Whether an entry is made by the image processor. */
export function isMadePicture({ kind, path }: Route): boolean {
  return kind === "asset" && Boolean(parseCopyPath(path) ?? parseCardPath(path));
}

/** Produces copies and link previews several at a time, and hands each over as it is done. */
export async function producePictures(
  site: LinkedSite,
  routes: Route[],
  take: (file: OutputFile) => void,
): Promise<void> {
  // The copies of one picture come from one job, so they stay together.
  const waiting = [...Map.groupBy(routes, ({ path }) => parseCopyPath(path)?.original ?? path).values()];
  async function work(): Promise<void> {
    while (waiting.length) {
      for (const route of waiting.pop()!) take({ path: route.path, body: (await site.produce(route))! });
    }
  }
  // After a failure, nothing may still be writing when the caller clears up.
  const ends = await Promise.allSettled(Array.from({ length: AT_ONCE }, work));
  for (const end of ends) if (end.status === "rejected") throw end.reason;
}
