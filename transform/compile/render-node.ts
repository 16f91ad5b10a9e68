import Markdoc, { type Node, type Schema } from "@markdoc/markdoc";
import { AWAITS, runSchema } from "../catalog/markdoc-schema.ts";
import type { Catalog } from "../contract/catalog.ts";
import type { MarkdocSetup } from "../contract/engine.ts";
import { messageOf } from "../text/diagnostic.ts";
import { lookup } from "../text/names.ts";
import type { Child } from "../tree/element.ts";
import { applyRune } from "./apply-rune.ts";
import { typeName } from "./check-attributes.ts";
import { asUseOf, drawerOf } from "./drawn-nodes.ts";
import { FENCE_ATTRIBUTES } from "./fence.ts";
import { MARKDOWN_NODES } from "./markdown-nodes.ts";
import { settle } from "./pending.ts";
import { isSlot, reportStraySlot } from "./slots.ts";
import { complainAbout, type MaybeCopy, ORIGINAL, type PageState, STATE } from "./state.ts";

/** Renders a node into a list: as a rune, through a plain Markdoc schema, or as Markdown. */
export function renderNode(node: MaybeCopy, state: PageState, into: Child[]): Child[] {
  const original = node[ORIGINAL];
  if (original && original !== node && state.loaded.has(original)) {
    state.loaded.set(node, state.loaded.get(original)).delete(original);
  }
  const { custom } = state.engine.markdoc;
  const schema = node.tag ? lookup(custom.tags, node.tag) : custom.nodes[node.type];
  const drawer = !node.tag && state.loaded.has(node) ? drawerOf(node, state) : undefined;
  const rune = node.tag && !schema ? state.engine.catalog.find(node.tag, state.parents.at(-1)) : drawer;
  let made: Child | undefined;
  if (node.tag && isSlot(node, state)) reportStraySlot(node, state);
  if (schema || rune) {
    try {
      if (rune) made = applyRune(rune, drawer ? asUseOf(drawer, node, state) : node, state);
      else for (const child of runSchema(schema!, withContent(node), state.markdoc)) into.push(child);
      if (drawer && !made) renderNode(node, state, into);
    } catch (error) {
      const name = rune ? `The rune ${rune.package}:${rune.name}` : `The schema for "${node.tag ?? node.type}"`;
      complainAbout(state, node)("error", "rune-threw", `${name} failed: ${messageOf(error)}`);
    }
  } else if (node.type in MARKDOWN_NODES) made = MARKDOWN_NODES[node.type](node, state);
  else for (const child of node.children) renderNode(child, state, into);
  if (typeof made === "object") state.engine.onElement?.(made, node);
  if (made) into.push(made);
  return into;
}

/** Markdoc gives a fence its text as a child, and custom fence nodes count on that. */
function withContent(node: Node): Node {
  if (node.type === "fence" && !node.children.length) {
    node.push(new Markdoc.Ast.Node("text", { content: node.attributes.content }));
  }
  return node;
}

/** Gathers the plain Markdoc parts of a site's packages. */
export function createMarkdocSetup({ packages, tags }: Catalog): MarkdocSetup {
  const gather = <T>(key: "tags" | "nodes" | "functions" | "variables"): Record<string, T> =>
    Object.assign({}, ...packages.map((pack) => pack[key]));
  function transform(node: Node, config: PageState["markdoc"]): Child[] | Promise<Child[]> {
    const state = config[STATE]!;
    const before = state.pending.length;
    const made = renderNode(node, state, []);
    return config[AWAITS] && state.pending.length > before ? settle(made, state) : made;
  }
  const routed = (schemas: Record<string, Schema>): Record<string, Schema> =>
    Object.fromEntries(Object.entries(schemas).map(([name, schema]) => [name, { ...schema, transform }]));

  const custom = { tags: gather<Schema>("tags"), nodes: gather<Schema>("nodes") };
  const runes = [...tags].map(([name, { attributes = {} }]) => {
    const rules = Object.entries(attributes).map((
      [key, rule],
    ) => [key, typeName(rule.type) ? { ...rule, type: undefined } : rule]);
    return [name, { attributes: Object.fromEntries(rules) }];
  });
  const fence = { attributes: { ...Markdoc.nodes.fence.attributes, ...FENCE_ATTRIBUTES } };
  const td = { attributes: Markdoc.nodes.th.attributes };
  return {
    custom,
    tags: routed({ ...Object.fromEntries(runes), ...custom.tags }),
    nodes: routed({ ...Markdoc.nodes, fence, td, html: {}, math: {}, mark: {}, ...custom.nodes }),
    functions: { ...Markdoc.functions, ...gather("functions") },
    variables: gather("variables"),
  };
}
