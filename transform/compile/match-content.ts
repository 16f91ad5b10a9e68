import type { Node } from "@markdoc/markdoc";
import type { ContentModel, DelimitedModel, Field, Section, SectionsModel } from "../contract/content-model.ts";
import { matchesNode, plainText, tagNode } from "./nodes.ts";

/** What a content model made of a rune's children. */
export interface Match {
  content: Record<string, unknown>;
  /** The children that no field took. */
  rest: Node[];
  /** Required fields that nothing filled. */
  missing: Field[];
}

/** Reads a rune's children by its content model. */
export function matchContent(
  model: ContentModel | undefined,
  nodes: Node[],
  attributes: Record<string, unknown>,
): Match {
  const match: Match = { content: {}, rest: [], missing: [] };
  if (model?.type === "sequence") match.content = sequence(model.fields, nodes, match);
  else if (model?.type === "sections") match.content = sections(model, nodes, match);
  else if (model?.type === "delimited") match.content = delimited(model, nodes, match, attributes);
  else match.content = { body: model?.processChildren?.(nodes, attributes) ?? nodes };
  return match;
}

function sequence(fields: readonly Field[], nodes: Node[], { rest, missing }: Match): Record<string, unknown> {
  const taken = fields.map((): Node[] => []);
  const lastFit = fields.map((field) =>
    field.optional ? -1 : nodes.findLastIndex((node) => matchesNode(node, field.match))
  );
  let cursor = 0;
  nodes.forEach((node, position) => {
    for (let index = cursor; index < fields.length; index++) {
      const { match, greedy } = fields[index];
      if (matchesNode(node, match)) {
        cursor = greedy ? index : index + 1;
        return taken[index].push(node);
      }
      // A required field is not passed while something further on can still fill it.
      if (!taken[index].length && lastFit[index] > position) break;
    }
    rest.push(node);
  });
  missing.push(...fields.filter(({ optional }, index) => !optional && !taken[index].length));
  return Object.fromEntries(fields.map(({ name, greedy }, index) => [name, greedy ? taken[index] : taken[index][0]]));
}

function delimited(
  { zones, order }: DelimitedModel,
  nodes: Node[],
  match: Match,
  attributes: Record<string, unknown>,
): Record<string, unknown> {
  const groups: Node[][] = [[]];
  for (const node of nodes) {
    if (node.type === "hr" && groups.length < (zones?.length ?? Infinity)) groups.push([]);
    else groups.at(-1)!.push(node);
  }
  const ordered = order?.(groups, attributes) ?? groups;
  if (!zones) return { zones: ordered.filter((group) => group.length) };
  return Object.fromEntries(
    zones.map(({ name, fields }, index) => [name, sequence(fields, ordered[index] ?? [], match)]),
  );
}

function sections(model: SectionsModel, nodes: Node[], match: Match): Record<string, unknown> {
  const isChild = (node: Node): boolean => node.type === "tag" && node.tag === model.emitTag;
  const fixed = Number(model.sectionHeading?.split(":")[1]);
  const title = fixed ? undefined : titleOf(nodes, isChild);
  const headings = nodes.filter((node) => node.type === "heading" && node !== title);
  const level = fixed || headings.reduce((least, { attributes }) => Math.min(least, attributes.level), 6);

  const before: Node[] = [];
  const found: Section[] = [];
  for (const node of nodes) {
    const last = found.at(-1);
    if (isChild(node)) {
      const name = String(node.attributes.name ?? node.attributes.label ?? "");
      found.push({ title: name, name, values: {}, body: node.children, node });
    } else if (node.type === "heading" && node !== title && node.attributes.level === level) {
      found.push(section(model, node));
    } else if (!last) before.push(node);
    else (last.heading ? last.body : match.rest).push(node);
  }
  return { ...sequence(model.fields ?? [], before, match), sections: found };
}

/** The first heading, if it heads the whole rune and not a section. */
function titleOf(nodes: Node[], isChild: (node: Node) => boolean): Node | undefined {
  const [first, ...others] = nodes.filter((node) => node.type === "heading" || isChild(node));
  if (first?.type !== "heading" || !others.length) return undefined;
  const outranks = others.every((node) => isChild(node) || node.attributes.level > first.attributes.level);
  const isBare = nodes[nodes.indexOf(first) + 1] === others[0] && others[0].attributes.level === first.attributes.level;
  // Among sections that are all bare headings, the first is no different.
  return outranks || (isBare && nodes.length - nodes.indexOf(first) > others.length + 1) ? first : undefined;
}

function section(
  { headingExtract, knownSections = {}, emitTag, emitAttributes = {} }: SectionsModel,
  heading: Node,
): Section {
  const title = plainText(heading);
  const values: Section["values"] = {};
  let remainder = title;
  for (const { name, pattern } of headingExtract?.fields ?? []) {
    const found = pattern === "remainder" ? [remainder] : pattern.exec(remainder);
    values[name] = found ? (found[1] ?? found[0]).trim() : undefined;
    if (found) remainder = remainder.replace(found[0], "");
  }
  const known = Object.entries(knownSections).find(([name, { alias = [] }]) =>
    [name, ...alias].some((candidate) => candidate.toLowerCase() === title.replace(/:$/, "").toLowerCase())
  );
  const made: Section = { heading, title, name: known?.[0] ?? title, values, body: [] };
  if (emitTag) {
    const fill = (value: string): unknown =>
      value === "$heading" ? title : value[0] === "$" ? values[value.slice(1)] : value;
    const attributes = Object.fromEntries(Object.entries(emitAttributes).map(([name, value]) => [name, fill(value)]));
    made.node = tagNode(emitTag, attributes, made.body, heading);
    made.node.slots.heading = heading;
  }
  return made;
}
