// Settings that several tools have in some form.
import type { HeadTag } from "@refrakt/transform";
import { isExternalUrl, joinPath } from "@refrakt/transform";
import type { SiteConfig } from "@refrakt/transform/config";
import type { OldProject } from "./old-project.ts";
import { asFields, asText, asTexts, type Fields } from "./values.ts";

/** Where a site is published, from its origin and its base path. Either may be unknown. */
export function baseUrlOf(origin: string | undefined, base = ""): string | undefined {
  const url = URL.parse(origin ?? "");
  const path = joinPath(base) || joinPath(url?.pathname ?? "");
  return url || path ? `${url?.origin ?? ""}/${path && `${path}/`}` : undefined;
}

/** A path in the site, from its root. A URL stays as it is. */
export function rooted(path: string | undefined): string | undefined {
  return path === undefined || isExternalUrl(path) ? path : `/${joinPath(path)}`;
}

/** The repository and branch that a link into it names. */
export function repositoryIn(...links: (string | undefined)[]): Pick<SiteConfig, "repoUrl" | "repoBranch"> {
  const pattern = /^(https?:\/\/[^/]+\/.+?)(?:\/-)?(?:\/(?:edit|_edit|blob|tree|src(?:\/branch)?)\/([^/]+).*|\/)?$/;
  const found = links.map((link) => pattern.exec(link ?? "")).filter((match) => match !== null);
  return { repoUrl: found[0]?.[1].replace(/\.git$/, ""), repoBranch: found.find((match) => match[2])?.[2] };
}

/** An element for the head, unless Refrakt writes one like it for each page. */
export function headTag(tag: unknown, attributes: unknown, content?: unknown): HeadTag[] {
  const entries = Object.entries(asFields(attributes));
  const attrs = Object.fromEntries(entries.map(([name, value]) => [name, value === true || asText(value)]));
  const kind = String(attrs.property ?? attrs.name ?? attrs.rel);
  const isOurs =
    /^(og:|twitter:(card|title|description|image)|(shortcut )?icon$|canonical|alternate|viewport|description)/;
  const isUnread = Object.values(attrs).includes(undefined) || (content !== undefined && asText(content) === undefined);
  if (typeof tag !== "string" || tag === "title" || isOurs.test(kind) || isUnread) return [];
  return [{ tag, attrs: entries.length ? attrs as HeadTag["attrs"] : undefined, content: asText(content) }];
}

/** The elements that load Google Analytics, for each id that it still takes. Any other value is reported. */
export function googleAnalytics(old: OldProject, file: string, near: string, value: unknown): HeadTag[] {
  const ids = asTexts(value).filter((id) => /^(G|GT|AW)-[A-Z\d]+$/i.test(id));
  if (value !== undefined && !ids.length) {
    const message = "This names no current Google Analytics id, such as G-ABC123, so analytics are left out.";
    old.note({ file, near }, "setting", message, 'Scripts go in "head".');
  }
  const start = 'window.dataLayer ??= []; function gtag() { dataLayer.push(arguments); } gtag("js", new Date());';
  return ids.length
    ? [
      { tag: "script", attrs: { async: true, src: `https://www.googletagmanager.com/gtag/js?id=${ids[0]}` } },
      { tag: "script", content: [start, ...ids.map((id) => `gtag("config", "${id}");`)].join(" ") },
    ]
    : [];
}

/** Reports each of some settings for the old theme that has a value. */
export function reportThemeSettings(old: OldProject, file: string, settings: Fields): void {
  for (const [near, value] of Object.entries(settings)) {
    if (![value].flat().some(Boolean)) continue;
    old.note({ file, near }, "setting", `"${near}" is for the old theme, so it is left out.`, 'Scripts go in "head".');
  }
}

/** Reports style sheets that were written for the old theme, and gives the colour that they set a property to. */
export function colorInStyles(old: OldProject, files: string[], property: string): string | undefined {
  const found = files.filter((file) => old.isFile(file));
  for (const file of found) {
    const hint = 'Copy the rules that you still want into a file of your own, and name it in "css".';
    old.note({ file }, "styles", "This style sheet is for the old theme, so the new site does not load it.", hint);
  }
  const pattern = new RegExp(`${property}\\s*:\\s*(#[\\da-f]{3,8}|(?:rgb|hsl|oklch)a?\\([^()]*\\))`, "i");
  return found.map((file) => pattern.exec(old.read(file)!)?.[1]).find(Boolean);
}
