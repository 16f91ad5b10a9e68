import { lookup } from "@refrakt/transform";
import { fromFileUrl, toFileUrl } from "@std/path";
import type { Location } from "vscode-languageserver";
import { pieceAt } from "../../markup/edits.ts";
import { Lines } from "../../markup/lines.ts";
import type { SiteView } from "../../markup/site-view.ts";
import type { Tag } from "../../markup/tags.ts";
import { moduleUrl } from "../../modules/import-module.ts";
import { localModules } from "../../modules/local-modules.ts";
import { rangeOf } from "../positions.ts";
import type { Session } from "../session.ts";
import { infoOf } from "../tag-info.ts";

/** Looks for the rune's name in the modules that the config leads to, the one that it names for that rune first. */
export function locateRune({ spec, client }: Session, view: SiteView, tag: Tag): Location | undefined {
  const info = infoOf(view.engine, tag.name.text, tag.parent);
  if (!info || info.package.startsWith("@refrakt/")) return undefined;
  const specifier = lookup(spec.config.runes?.local, info.name) ?? lookup(spec.config.runes?.local, info.parent ?? "");
  const named = specifier && String(moduleUrl(specifier, spec.root));
  const modules = [...localModules(spec)].filter(([path]) => /\.[cm]?[jt]sx?$/.test(path));
  const own = modules.filter(([path]) => named?.startsWith("file:") && path === fromFileUrl(named));
  const name = RegExp.escape(info.name);
  for (
    const pattern of [`name:\\s*["']${name}["']`, `(?<![\\w-])["']?${name}["']?\\s*[:=]`, ...own.length ? ["^"] : []]
  ) {
    for (const [path, text] of own.length ? own : modules) {
      const match = new RegExp(pattern).exec(text);
      if (!match) continue;
      return {
        uri: toFileUrl(path).href,
        range: rangeOf(new Lines(text), pieceAt(match.index, match[0]), client.encoding),
      };
    }
  }
}

/** Every tag in the site that means the same rune, under any of its names. */
export async function usesOfRune(session: Session, view: SiteView, tag: Tag): Promise<Location[]> {
  const { catalog } = view.engine;
  const meaningOf = ({ name, parent }: Tag): unknown =>
    catalog.find(name.text, catalog.find(parent?.name.text ?? "")?.name) ?? name.text;
  const markups = await Promise.all(view.markdownFiles.map((file) => view.markup(file)));
  return markups.filter(({ text }) => text.includes("{%")).flatMap((markup) =>
    markup.scan.tags.filter((each) => each.kind !== "close" && meaningOf(each) === meaningOf(tag))
      .map(({ name }) => session.locationOf(markup, name))
  );
}
