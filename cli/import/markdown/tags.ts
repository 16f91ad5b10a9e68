// HTML, components and other tools' tags all nest alike, so each is read into one kind of tree and rewritten from there.
import { dedent } from "@refrakt/transform/text";
import type { Fields } from "../read/values.ts";
import { continued, hanging, lineBefore, lineStartAt, withoutMargin } from "./lines.ts";

/** A tag and its closer, by their offsets in a text. */
export interface Tag {
  name: string;
  props: Fields;
  start: number;
  /** The end of its opener and the start of its closer. A tag with no closer has `end` for both. */
  inside: [number, number];
  end: number;
  children: Tag[];
}

/** A tag whose content is converted already. */
export interface Component {
  name: string;
  props: Fields;
  /** Its opener, and all of it, as they were written. */
  opener: string;
  source: string;
  /** Its content, without the indentation. A tag with no closer has none. */
  body?: string;
  /** The tags directly in it. */
  parts: Part[];
  /** Its body without some of them. */
  bodyWithout(parts: Part[]): string;
  /** Whether it shares a line with other text. */
  inline: boolean;
}

/** A component within another, with what it became: by itself, and indented as it stands. */
export type Part = Component & { output: string; placed: string };

/** Gives what replaces a component, or only its opener, or nothing to leave it alone. */
export type Converter = (component: Component) => string | { opener: string } | undefined;

/** One opener, closer or lone tag. */
export interface Mark {
  name: string;
  props: Fields;
  kind: "open" | "close" | "lone";
  start: number;
  end: number;
}

/** Pairs openers with closers. An opener that nothing closes stands alone, and a stray closer is named `/name`. */
export function pairMarks(marks: Mark[]): Tag[] {
  const tags: Tag[] = [];
  const open: Tag[] = [];
  for (const { name, props, kind, start, end } of marks) {
    const depth = kind === "close" ? open.findLastIndex((tag) => tag.name === name || !name) : -1;
    if (depth < 0) {
      tags.push({ name: kind === "close" ? `/${name}` : name, props, start, inside: [end, end], end, children: [] });
      if (kind === "open") open.push(tags.at(-1)!);
    } else {
      const [tag] = open.splice(depth);
      Object.assign(tag, { inside: [tag.end, start], end, children: tags.splice(tags.lastIndexOf(tag) + 1) });
    }
  }
  return tags;
}

/** Rewrites the tags of a text, the innermost first. */
export function rewriteTags(text: string, tags: Tag[], convert: Converter): string {
  /** The text between two offsets, with its tags as what they became. */
  function join(from: number, to: number, children: Tag[], outputs: string[]): string {
    const starts = [from, ...children.map(({ end }) => end)];
    return children.map(({ start }, index) => text.slice(starts[index], start) + outputs[index]).join("") +
      text.slice(starts.at(-1), to);
  }

  function rewrite({ name, props, start, inside, end, children }: Tag): Part {
    const parts = children.map(rewrite);
    const lineStart = lineStartAt(text, start);
    const margin = continued(lineStart);
    const content = (left: Part[]): string =>
      join(...inside, children, parts.map((part) => left.includes(part) ? "" : part.placed));
    const component: Component = {
      name,
      props,
      parts,
      opener: text.slice(start, inside[0]),
      source: text.slice(start, end).replace(/(?<=\n).*/g, (line) => withoutMargin(line, margin)),
      body: inside[0] === end ? undefined : unindented(content([]), margin),
      bodyWithout: (left) => unindented(content(left), margin).replace(/\n\s*\n/g, "\n\n"),
      inline: lineBefore(text, start) !== lineStart || /^[ \t]*\S/.test(text.slice(end, end + 80)),
    };
    const made = convert(component);
    if (typeof made === "string") {
      // A table's row is one line.
      const isInRow = /^[\s>]*\|/.test(lineBefore(text, start));
      return {
        ...component,
        output: made,
        placed: isInRow ? made.replace(/\s*\n\s*/g, " ") : hanging(made, lineStart),
      };
    }
    const placed = (made?.opener ?? component.opener) + content([]) + text.slice(inside[1], end);
    return { ...component, output: placed.replace(/(?<=\n).*/g, (line) => withoutMargin(line, margin)), placed };
  }

  return join(0, text.length, tags, tags.map((tag) => rewrite(tag).placed));
}

/** Content that starts just after its opener, without the quote marks and the indentation of its later lines. */
function unindented(content: string, margin: string): string {
  const [first, ...others] = content.split("\n");
  const rest = dedent(others.map((line) => withoutMargin(line, margin.replace(/[^>]*$/, ""))).join("\n"));
  return [first.trim(), rest].filter(Boolean).join(others[0]?.trim() ? "\n" : "\n\n");
}
