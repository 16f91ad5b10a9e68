import { type Content, type Element, type FinishContext, h, type QueryFault } from "@refrakt/transform";

/** Tells the author what is wrong with a rune's query. */
export function reportFaults(faults: QueryFault[], { warn }: Pick<FinishContext, "warn">): void {
  for (const { message, hint } of faults) warn(message, { id: "query", hint });
}

/** Groups as an accordion, each closed, with its count beside its title. */
export function foldedGroups(groups: { key: string; title: string; count: number; content: Content }[]): Element {
  const panels = groups.map(({ key, title, count, content }) => {
    const label = h("span", { ref: "title" }, title, " ", h("span", { ref: "count" }, `(${count})`));
    const parts = [h("summary", { ref: "header" }, label), h("div", { ref: "body" }, content)];
    return h("details", { "data-rune": "accordion-item", "data-group": key }, parts);
  });
  return h("div", { "data-rune": "accordion" }, h("div", { ref: "items" }, panels));
}
