// The settings that give entities their addresses: `entityRoutes` and `xrefs`.
import { messageOf } from "../text/diagnostic.ts";
import type { SchemaFault } from "./json-schema.ts";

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
