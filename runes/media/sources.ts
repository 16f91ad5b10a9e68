import { type Element, type FinishContext, isExternalUrl, type RuneContext } from "@refrakt/transform";

/** Whether a page may load a file into a player. If it may not, the author is told. */
export function mayEmbed(url: string, { config, warn }: Pick<RuneContext, "config" | "warn">): boolean {
  // Browsers skip control characters and spaces when they read a URL's start.
  if (config.security !== "strict" || !isExternalUrl(url.replace(/[\p{Cc} ]/gu, ""))) return true;
  warn(`Strict security allows no media from another host, so ${url} is not loaded.`, { id: "embed-refused" });
  return false;
}

/** Points an element at the `.waveform.json` beside its recording, if the site has one. */
export function linkPeaks(element: Element, src: unknown, { site, page, href }: FinishContext): void {
  if (typeof src !== "string" || isExternalUrl(src)) return;
  const peaks = src.replace(/(\.\w+)?([?#].*)?$/, ".waveform.json");
  if (!site.resolveLink(peaks, element.place?.file ?? page.file, page.url).fault) {
    element.attributes["data-peaks"] = href(peaks);
  }
}

/** Whether an address is a video's page at YouTube or Vimeo, and so no file. */
export function isWatchPage(url: string): boolean {
  return /^https?:\/\/([\w-]+\.)?(youtube\.com|youtu\.be|vimeo\.com\/(video\/)?\d)/i.test(url);
}
