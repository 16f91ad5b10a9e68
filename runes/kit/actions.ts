import { type Element, findAll, h, type Node, type Part, type RuneContext } from "@refrakt/transform";

/** Renders lists of links as buttons, the first of them primary, and fences as commands to copy. */
export function actions(
  nodes: Node[],
  { render, renderInside }: Pick<RuneContext, "render" | "renderInside">,
): Element | undefined {
  let buttons = 0;
  const items = nodes.flatMap((node) => {
    if (node.type !== "list") return h("div", { ref: "command" }, render(node));
    return node.children.map((item) => {
      const action = h("div", { ref: "action" }, renderInside(item));
      for (const link of findAll(action, ({ name }) => name === "a")) {
        link.attributes.class = buttons++ ? "rf-button" : "rf-button rf-button--primary";
      }
      return action;
    });
  });
  return items.length ? h("div", { ref: "actions", class: "rf-actions" }, items) : undefined;
}

/** The styles of `actions`. The theme styles `rf-button` itself. */
export const actionsPart: Part = {
  name: "actions",
  css: /* css */ `
.rf-actions { display: flex; flex-wrap: wrap; align-items: center; gap: 0.75rem; }
.rf-actions > * { max-width: 100%; }
.rf-actions .rf-code { margin: 0; text-align: start; }
.rf-actions .rf-code pre { padding: 0.5625rem 3rem 0.5625rem 1rem; }
.rf-actions .rf-copy { top: 0.25rem; right: 0.25rem; width: 2rem; height: 2rem; border: 0; opacity: 1; }
`,
};
