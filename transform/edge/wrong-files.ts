// A file that differs from the manifest may have been edited since, or changed by the host on its way. But hosts also
// answer 200 with a maintenance page, with nothing, or with the home page of a single-page app.
import type { OriginFile } from "./origin.ts";

const PAGE_START = /^\s*(<\?xml[^>]*>\s*|<!--[^]*?-->\s*){0,5}<(!doctype html|html|head|body|title|meta)[\s>]/i;

/** What a file is judged by. */
interface Known {
  /** Its hash in the manifest. */
  listed: string;
  /** The last good copy. */
  held?: OriginFile;
  isManifestFailing?: boolean;
}

/** Why a file that differs from the manifest cannot be a new version of the listed one, unless it can. */
export function whyNotAnEdit(url: URL, file: OriginFile, known: Known): string | undefined {
  const { listed, held, isManifestFailing } = known;
  const start = new TextDecoder().decode(file.bytes.subarray(0, 1024));
  if (!start.trim()) return "the server sent an empty file";
  if (isPageInPlaceOf(url, file.type) || (!isHtml(url) && PAGE_START.test(start))) return "the server sent a web page";
  // Nothing tells one web page from another, so an HTML file changes only with the manifest.
  const isSuspect = isManifestFailing || (held && !isServedAlike(file, held)) || (isHtml(url) && held?.hash === listed);
  return isSuspect ? "it is not the file that the manifest lists" : undefined;
}

/** Whether a media type is that of a web page, for a file that is none. */
export function isPageInPlaceOf(url: URL, type: string | null | undefined): boolean {
  return !isHtml(url) && /^text\/html\b/i.test(type ?? "");
}

function isHtml({ pathname }: URL): boolean {
  return /\.html?$/i.test(pathname);
}

/** A host gives each version of a file the same type, and an ETag or a date either always or never. */
function isServedAlike(one: OriginFile, other: OriginFile): boolean {
  const manner = ({ type, condition }: OriginFile): string => `${type?.split(";")[0]} ${Object.keys(condition)}`;
  return manner(one) === manner(other);
}
