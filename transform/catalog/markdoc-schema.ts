import Markdoc, { type Config, type Node, type Schema } from "@markdoc/markdoc";
import type { Child, Element } from "../tree/element.ts";

/** Runs a plain Markdoc schema on a node, as Markdoc would. */
export function runSchema(schema: Schema, node: Node, config: Config): Child[] {
  if (schema.transform) return fromMarkdoc(schema.transform(node, config));
  const children = node.transformChildren(config);
  return fromMarkdoc(
    schema.render ? new Markdoc.Tag(schema.render, node.transformAttributes(config), children) : children,
  );
}

/** Markdoc's renderable nodes, which may be any scalar or nested list, as our plain tree. */
function fromMarkdoc(output: unknown, into: Child[] = []): Child[] {
  if (output instanceof Promise) {
    output.catch(() => {});
    throw new Error("its transform is async; make it a rune, and do the waiting in load or finish");
  }
  if (Array.isArray(output)) { for (const item of output) fromMarkdoc(item, into); }
  else if (typeof output === "string" || typeof output === "number") into.push(String(output));
  else if (Markdoc.Tag.isTag(output)) {
    const name = String(output.name ?? "div");
    into.push(
      { ...output, name, attributes: { ...output.attributes }, children: fromMarkdoc(output.children) } as Element,
    );
  }
  return into;
}
