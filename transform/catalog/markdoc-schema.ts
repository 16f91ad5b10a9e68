import Markdoc, { type Config, type Node, type Schema } from "@markdoc/markdoc";
import { type Child, type Element, h, isElement } from "../tree/element.ts";

/** The key of the function that gives a stand-in for what a node's schema has promised. */
export const DEFER: unique symbol = Symbol("refrakt.defer");
/** Set for a transform that is async. Only such a one is given promises by the nodes inside it. */
export const AWAITS: unique symbol = Symbol("refrakt.awaits");

/** A Markdoc config, with what the engine passes through schemas that know nothing of it. */
export type SchemaConfig = Config & { [DEFER]?(promised: Promise<Child[]>, node: Node): Element; [AWAITS]?: boolean };

/** Runs a plain Markdoc schema on a node, as Markdoc would. */
export function runSchema(schema: Schema, node: Node, config: SchemaConfig): Child[] {
  const slots = Object.values(node.slots);
  if (slots.length) node.children = node.children.filter((child) => !slots.includes(child));
  const slotted = Object.entries(schema.slots ?? {}).map(([name, { render }]) =>
    typeof render === "string" ? render : name
  );

  /** Markdoc's renderable nodes, which may be any scalar, nested list or promise, as our plain tree. */
  function plain(output: unknown, into: Child[] = []): Child[] {
    if (output instanceof Promise) into.push(config[DEFER]!(output.then((result) => plain(result)), node));
    else if (Array.isArray(output)) { for (const item of output) plain(item, into); }
    else if (typeof output === "string" || typeof output === "number") into.push(String(output));
    else if (Markdoc.Tag.isTag(output)) {
      const attributes = { ...output.attributes };
      // Markdoc makes a slot an attribute. HTML cannot hold content there, and has slots of its own.
      const filled = slotted.filter((name) => typeof attributes[name] === "object").map((name) => {
        const content = plain(attributes[name]);
        delete attributes[name];
        return h(content.some((child) => isElement(child)) && !node.inline ? "div" : "span", { slot: name }, content);
      });
      const children = plain(output.children, filled);
      into.push({ ...output, name: String(output.name ?? "div"), attributes, children } as Element);
    }
    return into;
  }

  if (schema.transform) {
    const awaits = schema.transform.constructor.name === "AsyncFunction";
    return plain(schema.transform(node, awaits ? { ...config, [AWAITS]: true } as SchemaConfig : config));
  }
  const children = node.transformChildren(config);
  return plain(schema.render ? new Markdoc.Tag(schema.render, node.transformAttributes(config), children) : children);
}
