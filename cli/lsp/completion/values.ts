import { type Entity, folderOf } from "@refrakt/transform";
import { isMarkdownPath } from "@refrakt/transform/stages";
import { kindOfAttribute } from "../../markup/links.ts";
import { definedTypes } from "../../markup/resolve.ts";
import type { Tag } from "../../markup/tags.ts";
import type { AttributeInfo, RuneInfo } from "../../reference/info.ts";
import { addresses, type Wanted } from "./links.ts";
import { type Cursor, type Suggestion, type Suggestions, wordAround } from "./suggestion.ts";

/** The attribute whose value is being typed. */
interface Typing {
  tag: Tag;
  info: RuneInfo;
  attribute: string;
  about: AttributeInfo;
  typed: string;
}

/** A definition does not say what an attribute's text stands for, but runes agree on these names. */
const ADDRESSES: [RegExp, Wanted][] = [
  [/^(image|poster|cover|logo|photo|avatar)$/, "pictures"],
  [/^(src|video|file)$/, "files"],
  [/^(href|url|link|path)$/, "all"],
];

export async function valuesFor(cursor: Cursor, { tag, info, attribute, about, typed }: Typing): Promise<Suggestions> {
  const { view } = cursor;
  const { theme, themeConfig, config } = view.engine;
  const item = about.type === "list" ? /[^,]*$/.exec(typed)![0].trimStart() : typed;
  const replace = wordAround(cursor, item, /^(?:[^"\n,%]*(?=[",]))?/);
  const named = (names: Iterable<unknown>): Suggestions => (
    { replace, items: [...new Set(names)].map((name) => ({ label: String(name), kind: "value" })) }
  );
  const entities = (types: string[], nameOf = ({ id }: Entity): string => id): Suggestion[] =>
    types.flatMap((type) => view.site.index.getAll(type)).map((entity) => {
      const { title, name, text, status } = entity.data;
      const label = nameOf(entity);
      const detail = [entity.type, status, title ?? name ?? text].filter(Boolean).join(" · ");
      return { label, kind: "reference", detail, text: JSON.stringify(label).slice(1, -1) };
    });

  if (about.matches) return named(about.matches);
  if (about.type === "boolean") return named([true, false]);
  const kind = kindOfAttribute(tag.name.text, attribute);
  if (kind === "partial") {
    const partials = view.source.paths.filter((path) => path.startsWith("_partials/") && isMarkdownPath(path));
    return { replace, items: partials.map((path) => ({ label: path.slice("_partials/".length), kind: "file" })) };
  }
  if (kind === "name") {
    const type = tag.attributes.find(({ name }) => name.text === "type")?.value.text;
    const nameOf = ({ type, id, data }: Entity): string => String(type === "page" ? data.title : id);
    return { replace, items: entities(type ? [type] : [...definedTypes(view), "page"], nameOf) };
  }
  if (attribute === "icon" || (info.name === "icon" && /^(name|primary)$/.test(attribute))) {
    return named([...Object.keys(themeConfig.icons), ...await theme.iconNames?.() ?? []]);
  }
  if (attribute === "tint" || (info.name === "tint" && attribute === "preset")) {
    return named(Object.keys(themeConfig.tints));
  }
  if (attribute === "bg" || (info.name === "bg" && attribute === "preset")) {
    return named(Object.keys(themeConfig.backgrounds));
  }
  if (info.name === "region" && attribute === "name") return named(theme.regions ?? []);
  if (info.name === "xref" && attribute === "type") return named(view.site.index.getTypes());
  if (attribute === "folder") return named(view.pages.map(({ summary }) => folderOf(summary.url) || "/"));
  if (info.name === "sandbox" && attribute === "src") {
    const folder = `${config.sandbox?.examplesDir}/`;
    return named(
      view.source.paths.filter((path) => path.startsWith(folder)).map((path) => folderOf(path.slice(folder.length))),
    );
  }
  const wanted = ADDRESSES.find(([pattern]) => pattern.test(attribute))?.[1];
  if (wanted) return addresses(cursor, typed, wanted, /^(?:[^"\n%]*(?="))?/);

  const types = definedTypes(view);
  if (types.includes(attribute)) return { replace, items: entities([attribute]) };
  const namesEntity = /^(source|supersedes|from|to|parent)$/.test(attribute) ||
    (attribute === "id" && info.name === "plan-history");
  return { replace, items: namesEntity ? entities(types) : [] };
}
