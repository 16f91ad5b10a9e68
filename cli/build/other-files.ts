import { isMadePicture, type LinkedSite } from "@refrakt/transform/stages";
import { join } from "@std/path";
import type { FileWriter } from "./files.ts";
import type { Written } from "./pictures.ts";

interface Job {
  writer: FileWriter;
  /** Absent for a site made in memory. */
  contentDir?: string;
  /** The cache's key, which changes with anything that a style sheet, a script or a library could. */
  key: string;
}

/** Stages all but the pages, the made pictures and the search indexes. `assets` are those that pages need. */
export async function stageOtherFiles(
  site: LinkedSite,
  assets: string[],
  { writer, contentDir, key }: Job,
): Promise<Written[]> {
  const written: Written[] = [];
  for (const route of site.fileRoutes(assets).filter((route) => !isMadePicture(route))) {
    const { path } = route;
    if (route.kind === "copy" && contentDir) written.push([path, writer.copy(path, join(contentDir, route.file))]);
    else if (route.kind !== "asset") written.push([path, writer.write(path, (await site.produce(route))!)]);
    else {
      // Finding an asset by its path means fingerprinting every rune's styles.
      if (!writer.reuse(path, key)) writer.write(path, (await site.produce(route))!);
      written.push([path, key]);
    }
  }
  return written;
}
