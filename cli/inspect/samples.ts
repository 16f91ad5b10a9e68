import {
  type CatalogRune,
  type Diagnostic,
  type Element,
  type Example,
  findAll,
  h,
  memorySource,
  runeOf,
  walk,
} from "@refrakt/transform";
import type { Engine } from "@refrakt/transform/stages";
import { examplesOf } from "../reference/info.ts";
import { choicesOf, editableFixture, withAttributes } from "./fixture.ts";
import { renderFile } from "./render-file.ts";

/** One use of a rune, rendered. */
export interface Sample {
  source: string;
  /** The content, and after it the regions. */
  tree: Element;
  /** The rune's outermost roots in it. */
  roots: Element[];
  /** The paths of the style sheets that its page loads. */
  sheets: string[];
  diagnostics: Diagnostic[];
}

/** Renders an example with some attributes changed. */
export async function renderSample(
  engine: Engine,
  rune: CatalogRune,
  example: Example,
  attributes: Record<string, string> = {},
): Promise<Sample> {
  const source = withAttributes(example.source, rune, attributes);
  const file = "example.md";
  // A fixture that comes without files has no site for its links to be checked against.
  const rendered = await renderFile(engine, memorySource({ ...example.files, [file]: source }), file, !example.files);
  const tree = h("div", {}, rendered.tree, Object.values(rendered.regions));
  return {
    source,
    tree,
    roots: findAll(tree, (element) => runeOf(element) === rune.name),
    sheets: [...rendered.assets.linked].filter((path) => path.endsWith(".css")),
    diagnostics: rendered.diagnostics.filter(({ level }) => level !== "note"),
  };
}

/** A rune's examples as written, and a made-up use if none of them shows it. */
export async function renderExamples(engine: Engine, rune: CatalogRune): Promise<Sample[]> {
  const samples: Sample[] = [];
  for (const example of examplesOf(engine.catalog, rune)) samples.push(await renderSample(engine, rune, example));
  if (samples.some(({ roots }) => roots.length)) return samples;
  return [...samples, await renderSample(engine, rune, editableFixture(engine.catalog, rune))];
}

/** A use of a rune for each listed value of each of its own attributes. */
export async function renderVariants(engine: Engine, rune: CatalogRune): Promise<Sample[]> {
  const fixture = editableFixture(engine.catalog, rune);
  const samples: Sample[] = [];
  for (const [name, rule] of Object.entries(rune.attributes ?? {})) {
    for (const value of choicesOf(rule)) samples.push(await renderSample(engine, rune, fixture, { [name]: value }));
  }
  return samples;
}

/** The BEM class of a rune's root. */
export function blockOf(engine: Engine, { name }: CatalogRune): string {
  return `rf-${engine.themeConfig.runes[name].block ?? name.toLowerCase()}`;
}

/** The classes on an element. */
export function classesOf({ attributes }: Element): string[] {
  return String(attributes.class ?? "").split(/\s+/).filter(Boolean);
}

/** The first element with each of a block's classes, in document order. */
export function bemClassesIn(roots: Element[], block: string): Map<string, Element> {
  const found = new Map<string, Element>();
  walk(roots, (element) => {
    for (const name of classesOf(element)) {
      const isOwn = name === block || name.startsWith(`${block}__`) || name.startsWith(`${block}--`);
      if (isOwn && !found.has(name)) found.set(name, element);
    }
  });
  return found;
}
