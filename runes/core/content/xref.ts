import { defineRune, type Element, type Entity, type FinishContext, h, kebabCase, type Rune } from "@refrakt/transform";
import { entityAddress, matchXref } from "../../kit/mod.ts";
import { findTarget, nameOf } from "./xref-target.ts";

export const xref: Rune = defineRune({
  name: "xref",
  aliases: ["ref"],
  description: "A link to a page, a heading or something that a rune defines, found by its id or its name.",
  category: "Content",
  placement: "inline",
  body: "none",
  attributes: {
    primary: { type: "string", required: true, description: "An id, a name, a title or the end of a page's URL." },
    label: { type: "string", description: "The link's text. The default is the title of what it finds." },
    type: { type: "string", description: "Looks only among entities of this type, such as page or character." },
    preview: { type: "string", matches: ["drawer"], description: "Opens what it finds in a drawer on this page." },
  },
  transform: (_content, { primary, label }) => h("span", {}, label || primary),
  finish(element, context) {
    const { primary, label, type, preview } = element.props as Record<string, string | undefined> & { primary: string };
    const elsewhere = matchXref(primary.trim(), context.config);
    const target = findTarget(primary, type, context, elsewhere !== undefined);
    element.props!.entityType = target?.type ?? elsewhere?.type ?? "unresolved";
    if (!target && !elsewhere) return;
    const drawer = preview && target && addDrawer(target, element, context);
    // An entity with no address, such as a plan item that is not published, still has a name to show.
    const href = drawer || (target && entityAddress(target, context.config)) || elsewhere?.href;
    if (href) element.name = "a";
    Object.assign(element.attributes, { href, "data-entity-id": target?.id ?? primary });
    element.children = [label || (target ? nameOf(target) : elsewhere!.label)];
  },
  identity: { modifiers: { entityType: {} } },
  css: /* css */ `
.rf-xref--unresolved { color: var(--rf-color-muted); text-decoration: underline dashed 1px; text-underline-offset: 0.2em; }
`,
  authoringHints:
    "It tries ids first, then the names of entities, page titles, the ends of URLs, and last headings. The link follows its target when that moves or is renamed.",
  examples: [{
    source: `Read {% ref "xref-backups" /%} first, then {% ref "Restoring" label="how to restore one" /%}.`,
    files: { "xref-backups.md": "# Making backups\n\n## Restoring" },
  }],
});

/** Puts an entity's content in a drawer at the end of the page, and gives the link that opens it. */
function addDrawer(target: Entity, { place }: Element, { append, page, warn }: FinishContext): string | void {
  if (!target.place) {
    return warn(`The ${target.type} "${nameOf(target)}" has no content to preview, so this is a link.`);
  }
  const id = `preview-${kebabCase(`${target.type} ${target.id}`)}`;
  const source =
    "{% drawer id=$drawer title=$title size=$size %}\n{% expand $id type=$type canonical=true /%}\n{% /drawer %}";
  // A rune shows its own title, and a page may have that only in its front matter.
  const title = target.data.parentUrl ? nameOf(target) : target.id;
  const variables = { drawer: id, size: "lg", title, id: target.id, type: target.type };
  append(id, { file: page.file, ...place, source, variables });
  return `#drawer-${id}`;
}
