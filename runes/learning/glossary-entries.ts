// The ways to write a glossary's entries, each turned into a concept.
import { inlineNodes, type Node, plainText, tagNode } from "@refrakt/transform";
import { blockOf, blocksAfterText, SEPARATOR, takeLead } from "../kit/mod.ts";

const DEFINES = /^:\s+/;

/** Whether a node is a concept, by either of its names. */
export function isConcept({ tag }: Node): boolean {
  return tag === "concept" || tag === "definition";
}

/** Turns definition lists and lists of bold terms into concepts. Other nodes stay as they are. */
export function withConcepts(nodes: Node[]): Node[] {
  const made: Node[] = [];
  for (const node of nodes) {
    if (node.type === "list" && node.children.every(startsBold)) made.push(...node.children.map(fromItem));
    else if (node.type === "paragraph" && linesOf(node).some(defines)) addDefinitions(node, made);
    else made.push(node);
  }
  return made;
}

const visible = (inline: Node[]): Node[] => inline.filter((node) => node.type !== "text" || node.attributes.content);

function startsBold(item: Node): boolean {
  return visible(inlineNodes(item))[0]?.type === "strong";
}

function conceptNode(term: Node[], body: Node[], at: Node): Node {
  const node = tagNode("concept", { term: plainText(term) }, body, at);
  node.slots.term = blockOf("inline", term, at);
  return node;
}

function fromItem(item: Node): Node {
  const [bold, ...meaning] = visible(inlineNodes(item));
  takeLead(meaning, SEPARATOR) ?? takeLead(meaning, /^\s+/);
  const last = bold.children.at(-1);
  if (last?.type === "text") last.attributes.content = String(last.attributes.content).replace(/[:：]$/, "");
  return conceptNode(bold.children, [blockOf("paragraph", visible(meaning), item), ...blocksAfterText(item)], item);
}

/** A paragraph's lines. Each but the last ends with its break. */
function linesOf(paragraph: Node): Node[][] {
  const lines: Node[][] = [[]];
  for (const node of inlineNodes(paragraph)) {
    lines.at(-1)!.push(node);
    if (node.type.endsWith("break")) lines.push([]);
  }
  return lines;
}

function defines(line: Node[] | undefined): boolean {
  return line?.[0]?.type === "text" && DEFINES.test(String(line[0].attributes.content));
}

/** A line above one that starts with a colon is a term. It may also be the paragraph above. */
function addDefinitions(paragraph: Node, made: Node[]): void {
  const lines = linesOf(paragraph);
  const marks = lines.map(defines);
  let text: Node[] | undefined;
  lines.forEach((line, at) => {
    const last = made.at(-1);
    if (!marks[at] && marks[at + 1]) {
      made.push(conceptNode(line.filter(({ type }) => !type.endsWith("break")), [], paragraph));
    } else if (marks[at] && last && (isConcept(last) || last.type === "paragraph")) {
      if (!isConcept(last)) made[made.length - 1] = conceptNode(inlineNodes(last), [], last);
      takeLead(line, DEFINES);
      made.at(-1)!.children.push(blockOf("paragraph", text = line, paragraph));
    } else if (text) text.push(...line);
    else made.push(blockOf("paragraph", text = line, paragraph));
  });
}
