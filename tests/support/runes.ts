import { findAll, type SiteConfig, textOf } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import { render } from "../../mod.ts";
import { PACKAGES, visibleText } from "./site.ts";

/** A rune around a body: `rune('chart type="pie"', "…")`. */
export const rune = (opener: string, body: string) => `{% ${opener} %}\n${body}\n{% /${opener.split(" ")[0]} %}`;

export const fence = (code: string, info = "") => `\`\`\`${info}\n${code}\n\`\`\``;

/** A Markdown table, whose first row is its header. */
export const table = (head: string[], ...rows: string[][]) =>
  [head, head.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The elements with this BEM element name, or this HTML name in angle brackets. */
export const all = (tree, part: string) =>
  findAll(tree, ({ name, attributes }) => attributes["data-name"] === part || `<${name}>` === part);

export const texts = (tree, part: string) => all(tree, part).map((element) => textOf(element).trim());

/** Renders a document that may have faults. */
export async function warningsOf(source: string, config?: SiteConfig) {
  const result = await render(source, { packages: PACKAGES, config });
  const faults = result.diagnostics.filter(({ level }) => level !== "note");
  return {
    ...result,
    text: visibleText(result.html),
    messages: faults.map(({ line, message }) => `${line}: ${message}`),
  };
}

/** Checks that each source makes its rune say something, and names all that do not. */
export async function assertSays(cases: [source: string, message: RegExp][]) {
  const silent = [];
  for (const [source, message] of cases) {
    const said = (await warningsOf(source)).diagnostics.map((diagnostic) => diagnostic.message);
    if (!said.some((text) => message.test(text))) silent.push([source, said]);
  }
  assertEquals(silent, []);
}
