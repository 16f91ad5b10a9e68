// The settings that give entities their addresses: `entityRoutes` and `xrefs`.
import { messageOf } from "../text/diagnostic.ts";
import type { JsonSchema, SchemaFault } from "./json-schema.ts";

/** Gives each entity of a type a page. In its texts, `{id}` or `{title}` is that field of the entity. */
export interface EntityRoute {
  /** One type, or several with commas between. */
  type: string;
  /** As in `collection`. */
  filter?: string;
  /** The page's address. */
  url: string;
  /** The page's title. */
  title?: string;
  /** More front matter for the page. */
  frontmatter?: Record<string, unknown>;
  /** The page's Markdown, which reads the entity as `$item`. */
  render?: string;
  /** A partial to use in place of `render`. */
  "render-template"?: string;
}

/** Turns the ids that fit a pattern into links to another site. */
export interface XrefPattern {
  /** A regular expression for the whole id. */
  match: string;
  /** The URL. `{id}` is the id, and `{name}` a named group of the pattern. */
  template: string;
  /** The link's class is `rf-xref--<type>`. */
  type?: string;
  /** The link's text, with the same placeholders. */
  label?: string;
}

const text = (description: string, fallback?: string): JsonSchema => ({
  type: "string",
  description,
  default: fallback,
});

export const ENTITY_FIELDS: Record<string, JsonSchema> = {
  entityRoutes: {
    type: "array",
    description: "Gives each entity of a type, such as each plan item, a page of its own.",
    default: [],
    examples: [[{ type: "spec", url: "/specs/{id}/", title: "{title}" }]],
    items: {
      type: "object",
      description: "One rule.",
      properties: {
        type: text("The type of entity, or several with commas between."),
        filter: text("Which of them get a page, written as in collection."),
        url: text("The page's address. A name in braces, such as {id}, is that field of the entity."),
        title: text("The page's title.", "{title}"),
        frontmatter: { type: "object", description: "More front matter for the page. Its texts may name fields too." },
        render: text("The page's Markdown, which reads the entity as $item.", "{% expand $item.id /%}"),
        "render-template": text("A partial to use in place of render."),
      },
      required: ["type", "url"],
      additionalProperties: false,
    },
  },
  xrefs: {
    type: "array",
    description: "Links an xref to another site when its id fits a pattern and this site has no page for it.",
    default: [],
    examples: [[{ match: "GH-(?<num>\\d+)", template: "https://github.com/example/site/issues/{num}" }]],
    items: {
      type: "object",
      description: "One pattern. The first that fits wins.",
      properties: {
        match: text("A regular expression for the whole id."),
        template: text("The URL. {id} is the id, and {name} is a named group of the pattern."),
        type: text("Gives the link the class rf-xref--<type>.", "external"),
        label: text("The link's text, with the same placeholders.", "{id}"),
      },
      required: ["match", "template"],
      additionalProperties: false,
    },
  },
};

/** The faults in `xrefs` that a JSON Schema cannot express. */
export function checkXrefs(xrefs: XrefPattern[] = []): SchemaFault[] {
  return xrefs.flatMap((pattern, index): SchemaFault[] => {
    const fault = (key: string, problem: string): SchemaFault => ({
      kind: "invalid",
      path: ["xrefs", index, key],
      problem,
    });
    try {
      // The empty choice makes it match, which shows the names of its groups.
      const names = ["id", ...Object.keys(new RegExp(`${pattern.match}|`).exec("")!.groups ?? {})];
      new RegExp(pattern.match);
      return (["template", "label"] as const).flatMap((key) =>
        Array.from(pattern[key]?.matchAll(/\{(\w+)\}/g) ?? []).filter(([, name]) => !names.includes(name))
          .map(([written]) => fault(key, `has ${written}, and "match" has no group of that name`))
      );
    } catch (error) {
      return [fault("match", `is not a regular expression: ${messageOf(error)}`)];
    }
  });
}
