import { type Example, h, memorySource, renderToHtml, walk } from "@refrakt/transform";
import { type Engine, mediaTypeOf } from "@refrakt/transform/stages";
import { editableFixture } from "../../inspect/fixture.ts";
import { renderFile } from "../../inspect/render-file.ts";
import { examplesOf } from "../../reference/info.ts";

const PLACEHOLDER =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><path fill="#8884" d="M0 0h16v9H0z"/></svg>';
const STYLE = `html { overflow: hidden } body { margin: 0; padding: 24px; min-height: 100vh; box-sizing: border-box;
  display: grid; grid-template-columns: 100%; align-content: safe center } body > * > :first-child { margin-top: 0 }`;

/** A use of a rune: its first example, or one that is made up from its definition. */
export function exampleOf({ catalog }: Engine, name: string): Example {
  const rune = catalog.runes.get(name);
  if (rune) return examplesOf(catalog, rune)[0] ?? editableFixture(catalog, rune);
  return { source: `{% ${name} %}\nText\n{% /${name} %}` };
}

/** A rune's example as a page of its own, in the site's theme. */
export async function samplePage(engine: Engine, name: string): Promise<string> {
  const { source, files } = exampleOf(engine, name);
  const file = "example.md";
  const { tree, regions, assets } = await renderFile(engine, memorySource({ ...files, [file]: source }), file, !files);
  const body = h("body", {}, tree, Object.values(regions));
  // The example's own files are in no site, so they go into the page.
  walk(body, ({ name, attributes }) => {
    if (name !== "img" || String(attributes.src).startsWith("data:")) return;
    const [path, text] = Object.entries(files ?? {}).find(([path]) => String(attributes.src).endsWith(path)) ??
      ["none.svg", PLACEHOLDER];
    Object.assign(attributes, { src: `data:${mediaTypeOf(path)},${encodeURIComponent(text)}`, srcset: undefined });
  });
  const links = [...assets.linked].map((path) => {
    const href = engine.urls.href(path, false);
    return path.endsWith(".css") ? h("link", { rel: "stylesheet", href }) : h("script", { type: "module", src: href });
  });
  const head = h("head", {}, h("meta", { charset: "utf-8" }), h("title", {}, name), links);
  head.children.push({ ...h("style"), html: STYLE });
  return `<!DOCTYPE html>${renderToHtml(h("html", { lang: "en" }, head, body))}`;
}
