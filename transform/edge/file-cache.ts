import { BoundedCache } from "./cache.ts";
import { fetchFile, nextCheck, OriginError, type OriginFile, type OriginSettings } from "./origin.ts";
import { createSharing } from "./sharing.ts";
import { whyNotAnEdit } from "./wrong-files.ts";

/** Gives a file that the manifest lists with a hash. */
export type FileCache = (url: URL, listed: string, origin: OriginSettings) => Promise<OriginFile>;

/** Keeps files until they are due a check or the manifest lists them anew, and for as long as the origin then fails. */
export function createFileCache({ timeout }: OriginSettings, size: number): FileCache {
  const cache = new BoundedCache<{ file: OriginFile; listed: string; due: number }>(size);
  const share = createSharing<OriginFile>(timeout + 1000);

  async function refresh(url: URL, listed: string, origin: OriginSettings): Promise<OriginFile> {
    const held = cache.get(url.href);
    const keep = (file: OriginFile, failed: boolean): OriginFile => {
      // A file that is not the one listed may be an old copy, from a host that is still being deployed to.
      const due = nextCheck(origin, failed || file.hash !== listed);
      cache.set(url.href, { file, listed, due }, file.bytes.length + url.href.length);
      return file;
    };
    try {
      // Dates are only good to the second, so a file that is known to have changed is asked for outright.
      const file = await fetchFile(origin, url, held?.listed === listed ? held.file : undefined);
      if (file.hash === listed || file.hash === held?.file.hash) return keep(file, false);
      const reason = whyNotAnEdit(url, file, { listed, held: held?.file, isManifestFailing: origin.isManifestFailing });
      if (reason) throw new OriginError(url, reason);
      return keep(file, false);
    } catch (error) {
      if ((error as OriginError).isGone) cache.delete(url.href);
      if (!held || (error as OriginError).isGone) throw error;
      origin.onError(error as OriginError);
      return keep(held.file, true);
    }
  }

  return (url, listed, origin) => {
    const held = cache.get(url.href);
    if (held?.listed === listed && Date.now() < held.due) return Promise.resolve(held.file);
    return share(`${listed} ${url.href}`, () => refresh(url, listed, origin));
  };
}
