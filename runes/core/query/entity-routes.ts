import {
  encodePath,
  type Entity,
  folderOf,
  type GeneratedPage,
  joinPath,
  lookup,
  type PackagePipelineHooks,
  type PipelineContext,
  type SiteConfig,
} from "@refrakt/transform";
import { nameOf } from "../content/xref-target.ts";
import { itemOf } from "./item.ts";

type Rule = NonNullable<SiteConfig["entityRoutes"]>[number];

/** Makes a page for each entity that a rule under `entityRoutes` names. */
export const entityPages: NonNullable<PackagePipelineHooks["pages"]> = (site, context) =>
  (context.config.entityRoutes ?? []).flatMap((rule) => {
    const { matches, faults } = site.select({ types: rule.type.split(/\s*,\s*/), filter: rule.filter });
    for (const { message, hint = "" } of faults) context.warn(`In entityRoutes: ${message} ${hint}`.trim());
    if (rule.render !== undefined && rule["render-template"]) {
      context.warn(`The entityRoutes rule for ${rule.url} has both render and render-template, so render is not used.`);
    }
    return matches.flatMap((entity) => pageOf(entity, rule, context) ?? []);
  });

function pageOf(entity: Entity, rule: Rule, { config, warn }: PipelineContext): GeneratedPage | undefined {
  const { id, type, data } = entity;
  const fields = { name: nameOf(entity), title: nameOf(entity), ...data, id, type };
  const valueOf = (name: string): string => [lookup<unknown>(fields, name) ?? []].flat().join(", ");
  const fill = (text: string): string => text.replace(/\{([\w-]+)\}/g, (_, name) => valueOf(name));
  const lacking = Array.from(rule.url.matchAll(/\{([\w-]+)\}/g), ([, name]) => name).find((name) => !valueOf(name));
  if (lacking) return void warn(`The ${type} "${id}" gets no page at ${rule.url}, because it has no ${lacking}.`);

  // No value may lead out of the rule's folder, or hold what an address or a file's name cannot.
  const path = joinPath(fill(rule.url).replace(/(?<=^|\/)\.+(?=\/|$)|[?#:*"<>|\\]/g, "-"));
  const given = Object.entries(rule.frontmatter ?? {}).map(([name, value]) => [
    name,
    typeof value === "string" ? fill(value) : value,
  ]);
  const description = typeof data.description === "string" ? data.description : undefined;
  const template = rule["render-template"];
  return {
    url: `/${path}`,
    // It has no file, but gets the layouts of its folder, and its place in the sidebar, as if it had.
    file: joinPath(folderOf(path), `(${path.slice(path.lastIndexOf("/") + 1)} in entityRoutes)`),
    source: template ? "{% partial file=$template /%}" : rule.render ?? "{% expand $item.id type=$item.type /%}",
    frontmatter: { title: fill(rule.title ?? "{title}") || id, description, ...Object.fromEntries(given) },
    variables: { item: { ...itemOf(entity, config), url: encodePath(`/${path}`) }, ...template && { template } },
    entity: { type, id },
  };
}
