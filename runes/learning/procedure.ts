// What a recipe and a how-to share: lists of things needed, and lists of steps.
import { type Child, isElement, type Node, type Part, plainText, type RuneContext } from "@refrakt/transform";
import { blocksAfterText, levelOf, takePreamble } from "../kit/mod.ts";
import { css } from "./procedure.css.ts";

/** What a list holds. */
export type Role = "needs" | "tools" | "supplies" | "steps" | "notes";

const HEADINGS: [Role, RegExp][] = [
  ["needs", /^(ingredients|what you(['’]ll| will)? need|you(['’]ll| will) need|requirements)$/i],
  ["tools", /^(tools|equipment|utensils)$/i],
  ["supplies", /^(materials|supplies|parts)$/i],
  ["steps", /^(steps|method|instructions|directions|preparation)$/i],
  ["notes", /^(notes?|tips?|variations?|nutrition|storage|troubleshooting|next steps|see also)$/i],
];

function roleOfHeading(node: Node): Role | undefined {
  if (node.type !== "heading") return undefined;
  return HEADINGS.find(([, names]) => names.test(plainText(node).replace(/:$/, "")))?.[0];
}

/** A procedure's body, sorted. */
export interface Procedure {
  header: Node[];
  body: Node[];
  /** The text of each item in the lists of a role. */
  items(role: Role): string[];
  /** Renders the body. `names` has the BEM names of a list and its items, for the roles that have them. */
  render(names: Partial<Record<Role, readonly [list: string, item: string]>>): Child[];
}

/** Numbered lists are steps and bullet lists are needs, unless a heading such as "Notes" says otherwise. */
export function readProcedure(nodes: Node[], context: Pick<RuneContext, "render">): Procedure {
  const firstKnown = nodes.findIndex(roleOfHeading);
  const [header] = takePreamble(firstKnown < 0 ? nodes : nodes.slice(0, firstKnown));
  const body = nodes.slice(header.length);

  const roles = new Map<Node, Role>();
  let section: { role?: Role; level: number } = { level: 6 };
  for (const node of body) {
    const role = roleOfHeading(node);
    if (role || levelOf(node) <= section.level) section = { role, level: role ? levelOf(node) : 6 };
    if (node.type === "list") roles.set(node, section.role ?? (node.attributes.ordered ? "steps" : "needs"));
  }
  const texts = [...roles].map(([list, role]) => ({ role, items: (role === "steps" ? stepsOf : leavesOf)(list) }));

  return {
    header,
    body,
    items: (wanted) => texts.flatMap(({ role, items }) => role === wanted ? items : []),
    render: (names) =>
      body.flatMap((node) => {
        const role = roles.get(node);
        const [whole, item] = (role && names[role]) ?? (node.type === "blockquote" ? ["tip"] : []);
        const made = context.render(node);
        if (!whole || !isElement(made[0])) return made;
        const { attributes, children } = made[0];
        attributes["data-name"] = whole;
        attributes["data-procedure"] = role === "steps" ? "steps" : role ? "needs" : "tip";
        for (const child of item ? children : []) if (isElement(child)) child.attributes["data-name"] = item;
        return made;
      }),
  };
}

const textOfItem = (nodes: Node[]): string =>
  nodes.map((node) => plainText(node)).join(" ").replace(/^\[[ xX]\]\s/, "");

function stepsOf(list: Node): string[] {
  return list.children.map((item) => textOfItem(item.children));
}

/** An item with a list under it, such as "For the sauce", names a group and is not itself a thing to get. */
function leavesOf(list: Node): string[] {
  return list.children.flatMap((item) => {
    const inner = blocksAfterText(item).filter(({ type }) => type === "list");
    const isGroup = inner.length > 0 && !/^\d/.test(plainText(item));
    return isGroup ? inner.flatMap(leavesOf) : textOfItem(item.children);
  });
}

/** The styles of a procedure's lists. */
export const procedurePart: Part = { name: "procedure", css };

/** Whether a node is a heading such as "Tools" or "Notes". */
export function isNamedPart(node: Node): boolean {
  return roleOfHeading(node) !== undefined;
}
