import { type Attributes, type Element, h, isElement, renderToHtml, styleOf, walk } from "@refrakt/transform";
import { checkSize } from "./mermaid-size.ts";
import { lostLine, showBrackets, SPACER, type TidySource } from "./mermaid-source.ts";

const ELEMENTS = /^(svg|defs|marker|g|rect|circle|ellipse|line|polyline|polygon|path|text|tspan|title)$/;
const GEOMETRY = /^(viewBox|width|height|[cdr]?[xy][12]?|r|d|points|transform|orient|ref[XY]|marker(Width|Height))$/;
const PAINT = /^(fill|stroke|opacity|font|text|dominant)(-[a-z]+)?$/;

/** The attributes that draw, with ids made unique. Authors' `style` lines reach the paint, so it is checked. */
function keptAttributes(written: Record<string, string>, prefix: string): Attributes {
  const kept: Attributes = {};
  for (const [name, value] of Object.entries(written)) {
    if (name === "id") kept.id = `${prefix}-${value}`;
    else if (/^marker-(start|end)$/.test(name)) kept[name] = `url(#${prefix}-${value.slice("url(#".length, -1)})`;
    else if (name === "class") kept["data-part"] = value;
    else if (GEOMETRY.test(name)) kept[name] = value.replace(/(\.\d\d)\d+/g, "$1");
    else if (PAINT.test(name) && styleOf({ [name]: value })) kept[name] = value;
  }
  return kept;
}

/** The library's SVG as a tree, without its style sheets: they load fonts from Google, and would apply to the page. */
async function readSvg(svg: string, prefix: string): Promise<Element> {
  const { Parser } = await import("htmlparser2");
  const open = [h("div")];
  new Parser({
    onopentag(name, attributes) {
      const element = h(name, keptAttributes(attributes, prefix));
      if (ELEMENTS.test(name) && attributes["data-label"] !== SPACER) open.at(-1)!.children.push(element);
      open.push(element);
    },
    ontext(text) {
      if (/^(text|tspan|title)$/.test(open.at(-1)!.name)) open.at(-1)!.children.push(showBrackets(text));
    },
    onclosetag: () => void open.pop(),
  }, { xmlMode: true }).end(svg);
  return open[0].children[0] as Element;
}

/** A fill that the author chose is the same in both schemes, so its text is black or white to suit it. */
function suitTextToFills(svg: Element): void {
  walk(svg, ({ attributes, children: [shape] }) => {
    const fill = attributes["data-part"] === "node" && isElement(shape)
      ? String(shape.attributes.fill ?? "none")
      : "none";
    if (/^(var\(|none|transparent)/.test(fill)) return;
    attributes.style = styleOf({ "--_text": `oklch(from ${fill} clamp(0, (0.6 - l) * 1000, 1) 0 0)` });
  });
}

/** As it starts, the layout library looks for the global object as `window` or `global`. workerd has neither. */
function withGlobal(draw: () => string): string {
  if ("global" in globalThis) return draw();
  Reflect.set(globalThis, "global", globalThis);
  try {
    return draw();
  } finally {
    Reflect.deleteProperty(globalThis, "global");
  }
}

/** Draws Mermaid as SVG whose colours are the style sheet's. Throws, with the reason, rather than leave a part out. */
export async function drawMermaid({ text }: TidySource, id: string, label: string): Promise<string> {
  const { parseMermaid, renderMermaidSVG } = await import("beautiful-mermaid");
  checkSize(text, parseMermaid);
  const drawn = withGlobal(() => renderMermaidSVG(text, { transparent: true, padding: 8 })).replace(
    /<style>[^]*?<\/style>/g,
    "",
  );
  const lost = lostLine(text, drawn);
  if (lost) throw new Error(`the line "${showBrackets(lost)}" is not understood`);
  const svg = await readSvg(drawn, id);
  const width = Number(svg.attributes.width);
  if (!(width > 0) || text.split("\n").length < 2) throw new Error("it is empty");
  suitTextToFills(svg);
  // It shrinks to fit, but not past where its text can be read.
  Object.assign(svg.attributes, { role: "img", "aria-label": label, style: `min-width:${Math.round(width * 0.7)}px` });
  svg.children.unshift(h("desc", {}, showBrackets(text).replace(new RegExp(`.*${SPACER}\n`), "")));
  return renderToHtml(svg);
}
