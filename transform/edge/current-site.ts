import { decodeText } from "../text/decode.ts";
import { messageOf } from "../text/diagnostic.ts";
import { type EdgeOptions, type EdgeSite, linkManifest } from "./edge-site.ts";
import { type Manifest, parseManifest } from "./manifest.ts";
import { fetchFile, nextCheck, OriginError, type OriginFile, type OriginSettings } from "./origin.ts";
import { createSharing } from "./sharing.ts";

/** The latest site, and whether the origin failed when it was last asked for the manifest. */
export interface CurrentSite {
  site: EdgeSite;
  isManifestFailing: boolean;
}

/** Gives the site of the latest manifest that could be loaded. It is linked again only when the manifest changes. */
export function followManifest(
  url: URL,
  options: EdgeOptions,
  settings: OriginSettings,
): (origin: OriginSettings) => Promise<CurrentSite> {
  const share = createSharing<CurrentSite>(settings.timeout + 1000);
  let held: CurrentSite & { file: OriginFile } | undefined;
  let due = 0;

  function read({ bytes }: OriginFile): Manifest {
    try {
      return parseManifest(decodeText(bytes).text);
    } catch (error) {
      throw new OriginError(url, messageOf(error));
    }
  }

  async function link(file: OriginFile): Promise<EdgeSite> {
    const site = await linkManifest(read(file), { url, hash: file.hash }, options);
    for (const problem of site.problems) settings.onError(new Error(problem));
    return site;
  }

  async function refresh(origin: OriginSettings): Promise<CurrentSite> {
    try {
      const file = await fetchFile(origin, url, held?.file);
      const site = file.hash === held?.file.hash ? held.site : await link(file);
      // Only its hash and condition are needed from here on, and a manifest can be megabytes.
      held = { file: { ...file, bytes: new Uint8Array() }, site, isManifestFailing: false };
      due = nextCheck(settings, false);
    } catch (error) {
      if (!held) throw error;
      settings.onError(error as Error);
      held = { ...held, isManifestFailing: true };
      due = nextCheck(settings, true);
    }
    return held;
  }

  return (origin) => held && Date.now() < due ? Promise.resolve(held) : share("manifest", () => refresh(origin));
}
