/** The time that it takes to lay a graph out grows much faster than the graph does. */
export const MOST = { nodes: 200, links: 300 } as const;

/** A diagram that is too large to lay out. */
export class TooLarge extends Error {}

type ParseGraph = (text: string) => { nodes: Map<string, unknown>; edges: unknown[] };

function sizeOf(text: string, parseGraph: ParseGraph): { nodes: number; links: number } {
  if (/^(graph|flowchart|state)/i.test(text)) {
    const { nodes, edges } = parseGraph(text);
    return { nodes: nodes.size, links: edges.length };
  }
  // Sequences and charts need no layout.
  if (!/^(class|er)/i.test(text)) return { nodes: 0, links: 0 };
  const links = [...text.matchAll(/^([\w-]+)\b[^:\n]*?(?:--|\.\.)[^:\n]*?([\w-]+) *(?::|$)/gm)];
  const declared = [...text.matchAll(/^class ([\w-]+)|^([\w-]+) *[{:]/gm)];
  const names = [...links, ...declared].flatMap((match) => match.slice(1).filter(Boolean));
  return { nodes: new Set(names).size, links: links.length };
}

/** Throws if tidy Mermaid has more nodes or links than can be laid out in a few seconds. */
export function checkSize(text: string, parseGraph: ParseGraph): void {
  const size = sizeOf(text, parseGraph);
  for (const part of ["nodes", "links"] as const) {
    if (size[part] > MOST[part]) throw new TooLarge(`it has ${size[part]} ${part}, and the limit is ${MOST[part]}`);
  }
}
