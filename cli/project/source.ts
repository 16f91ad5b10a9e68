import type { Source } from "@refrakt/transform";
import { diskSource, listFiles, type SiteSpec } from "@refrakt/transform/project";
import { disk } from "../disk/file-system.ts";

/** A site's files as a source. A thread that was sent their paths need not list them again. */
export function sourceOf(
  site: SiteSpec,
  paths: readonly string[] = listFiles(disk, site).paths,
  onRead?: (path: string) => void,
): Source {
  return diskSource(disk, site, paths, onRead);
}
