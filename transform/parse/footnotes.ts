import { elementToken, TRUSTED } from "./html.ts";
import { type Environment, type Token, token } from "./markdown-it.ts";

function element(name: string, attributes: Record<string, unknown>, inner: Token[]): Token[] {
  return [elementToken(name, 1, { ...attributes, [TRUSTED]: true }), ...inner, elementToken(name, -1)];
}

/** Numbers footnotes in the order of their first use, and moves them to a list at the end, with links both ways. */
export function collectFootnotes(tokens: Token[], env: Environment, prefix: string): Token[] {
  const body: Token[] = [];
  const notes = new Map<string, Token[]>();
  const targets = [body];
  for (const next of tokens) {
    if (next.type === "footnote_reference_open") {
      // A label defined twice keeps both texts.
      targets.push(notes.get(next.meta!.label!) ?? []);
      notes.set(next.meta!.label!, targets.at(-1)!);
    } else if (next.type === "footnote_reference_close") targets.pop();
    else targets.at(-1)!.push(next);
  }
  if (!notes.size) return tokens;

  const uses = new Map<string, { number: number; count: number }>();
  const numberUses = (within: Token[]): void => {
    for (const inline of within) {
      inline.children &&= inline.children.flatMap((child) => {
        if (child.type !== "footnote_ref") return child;
        const use = uses.get(child.meta!.label!) ?? { number: uses.size + 1, count: 0 };
        uses.set(child.meta!.label!, use);
        const link = { href: `#${prefix}fn-${use.number}`, id: `${prefix}fnref-${use.number}-${++use.count}` };
        const text = token("text", { content: String(use.number) });
        return element("sup", { class: "rf-footnote-ref" }, element("a", { ...link, role: "doc-noteref" }, [text]));
      });
    }
  };
  numberUses(body);
  for (const label of uses.keys()) numberUses(notes.get(label)!);
  for (const [label, note] of notes) {
    if (uses.has(label)) continue;
    env.report("note", "footnote-unused", (note[0]?.map?.[0] ?? 0) + 1, `Nothing refers to footnote [^${label}].`);
    uses.set(label, { number: uses.size + 1, count: 0 });
    numberUses(note);
  }

  const items = [...uses].flatMap(([label, { number, count }]) => {
    const note = notes.get(label)!;
    const back = Array.from({ length: count }, (_, use) => [
      token("text", { content: " " }),
      ...element("a", { href: `#${prefix}fnref-${number}-${use + 1}`, role: "doc-backlink" }, [
        token("text", { content: "↩\uFE0E" }),
      ]),
    ]).flat();
    if (note.at(-1)?.type === "paragraph_close") note.at(-2)!.children = note.at(-2)!.children!.concat(back);
    else note.push(token("inline", { children: back }));
    return element("li", { id: `${prefix}fn-${number}` }, note);
  });
  return body.concat(element("section", { class: "rf-footnotes", role: "doc-endnotes" }, element("ol", {}, items)));
}
