import { didYouMean, escapeHtml, joinPath, type LoadContext } from "@refrakt/transform";

/** An example folder as one piece of HTML, and what is wrong with it. */
export interface ExampleFolder {
  html: string;
  fault?: string;
  hint?: string;
}

const SHADERS = { "glsl-vert": "VERTEX_SHADER", "glsl-frag": "FRAGMENT_SHADER" };

/** Code in a `<style>` or a `<script>`, which it cannot end. */
export function embedded(tag: "style" | "script", code: string, attributes = ""): string {
  const safe = code.replace(new RegExp(`</(?=${tag})`, "gi"), "<\\/").replace(/<!--(?=[^]*<script)/gi, "\\x3C!--");
  return `<${tag}${attributes}>\n${safe.trimEnd()}\n</${tag}>`;
}

/** Joins the files of a folder in the examples folder. Each kind is marked as a source panel. */
export async function readExample(src: string, { config, list, text }: LoadContext): Promise<ExampleFolder> {
  const examples = joinPath(config.sandbox?.dir ?? config.sandbox?.examplesDir ?? "../examples");
  const name = joinPath(src.replaceAll("\\", "/"));
  const folder = joinPath(examples, name);
  const names = name.startsWith("..") ? [] : list(folder).map((path) => path.slice(folder.length + 1));
  const read = async (pattern: RegExp): Promise<[name: string, body: string][]> =>
    await Promise.all(
      names.filter((file) => pattern.test(file)).map(async (file) => [file, await text(`${folder}/${file}`) ?? ""]),
    );
  const joined = async (ending: string): Promise<string> =>
    (await read(new RegExp(`^[^/]+\\.${ending}$`, "i"))).map(([, body]) => body.trimEnd()).join("\n\n");

  const pages = await read(/^[^/]+\.html?$/i);
  const css = await joined("css");
  const js = await joined("js");
  const isJoined = (file: string): boolean => names.includes(joinPath(file)) && !joinPath(file).includes("/");
  let page = (pages.find(([file]) => file === "index.html") ?? pages[0])?.[1] ?? "";
  const isModule = /^\s*(import\s*[\w{*"']|export\s)/m.test(js);
  // The page may link to the files beside it, which are not published.
  page = page.replace(
    /<link\b[^>]*\bhref=["']([^"']+\.css)["'][^>]*>|<script\b[^>]*\bsrc=["']([^"']+)["'][^>]*>\s*<\/script>/gi,
    (tag, href, source) => isJoined(href ?? source) ? "" : tag,
  );

  const parts = [css && embedded("style", css, ' data-source="CSS"')];
  for (const [file, svg] of await read(/^[^/]+\.svg$/i)) {
    const url = `src="data:image/svg+xml,${escapeHtml(encodeURIComponent(svg))}"`;
    const linked = page.replace(/\bsrc=["']([^"']+)["']/g, (whole, path) => joinPath(path) === file ? url : whole);
    if (linked === page) parts.push(svg.replace(/^\s*<\?xml[^>]*>/, ""));
    page = linked;
  }
  parts.push(page && `<rf-file data-source="HTML" style="display:contents">\n${page.trim()}\n</rf-file>`);
  for (const [ending, constant] of Object.entries(SHADERS)) {
    const shader = await joined(ending);
    if (shader) parts.push(embedded("script", `const ${constant} = ${JSON.stringify(shader)};`));
  }
  parts.push(js && embedded("script", js, `${isModule ? ' type="module"' : ""} data-source="JavaScript"`));

  const html = parts.filter(Boolean).join("\n");
  if (html.includes("\ufffd")) {
    return { html, fault: `The example "${src}" has bytes that are not text.`, hint: "Save its files as UTF-8." };
  }
  if (html) return { html };
  const known = new Set(list(examples).map((path) => path.slice(examples.length + 1).split("/")[0]));
  const hint = didYouMean(name, [...known].filter((other) => other !== name)) ??
    `Put its HTML, CSS and JavaScript files in ${examples}, in a folder.`;
  return {
    html,
    fault: names.length ? `The example "${src}" has nothing to run.` : `There is no example "${src}".`,
    hint,
  };
}
