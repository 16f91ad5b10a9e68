import { type Child, type Element, findAll, headingLevel, isBlockName, isElement, textOf } from "./element.ts";

const CHROME = new Set(["button", "script", "style", "svg", "template", "select", "textarea"]);
const WRAPS: Record<string, string> = { strong: "**", b: "**", em: "*", i: "*", s: "~~", del: "~~" };

/** Writes a tree as plain Markdown for agents: variables and partials filled in, runes reduced to their text. */
export function renderToMarkdown(children: readonly Child[]): string {
  const blocks: string[] = [];
  let run = "";
  const endRun = (): void => {
    if (run.trim()) blocks.push(run.trim());
    run = "";
  };
  for (const [index, child] of children.entries()) {
    // A theme sets such neighbours apart, as with a post's date and its reading time.
    if (isElement(child, "span") && isElement(children[index - 1]) && /\S$/.test(run.slice(-1))) run += " ";
    if (typeof child === "string" || !isBlockName(child.name)) run += inline(child);
    else if (!isChrome(child)) {
      endRun();
      run = block(child);
      endRun();
    }
  }
  endRun();
  return blocks.join("\n\n");
}

function isChrome({ name, attributes }: Element): boolean {
  return CHROME.has(name) || attributes["aria-hidden"] === "true";
}

function block(element: Element): string {
  const { name, children } = element;
  if (headingLevel(element)) return `${"#".repeat(headingLevel(element))} ${oneLine(children)}`;
  if (name === "hr") return "---";
  if (name === "blockquote") return renderToMarkdown(children).replace(/^/gm, "> ");
  if (name === "ul" || name === "ol") return list(element);
  if (name === "table") return table(element);
  if (name !== "pre") return renderToMarkdown(children);
  const code = textOf(element);
  const fence = ticks(code, 3);
  return `${fence}${element.attributes["data-language"] ?? ""}\n${code}\n${fence}`;
}

function list({ name, attributes, children }: Element): string {
  return children.filter((child) => isElement(child)).map((item, index) => {
    const marker = name === "ol" ? `${Number(attributes.start ?? 1) + index}. ` : "- ";
    return marker + renderToMarkdown(item.children).replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
  }).join("\n");
}

function table(element: Element): string {
  const rows = findAll(element, ({ name }) => name === "tr").map((row) =>
    row.children.filter((cell) => isElement(cell)).map((cell) => oneLine(cell.children).replaceAll("|", "\\|"))
  );
  if (rows.length) rows.splice(1, 0, rows[0].map(() => "---"));
  return rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function oneLine(children: Child[]): string {
  return renderToMarkdown(children).replace(/\n+/g, " ");
}

function inline(child: Child): string {
  if (typeof child === "string") return child.replace(/[\\*`<[]|\{(?=%)|\b_/g, "\\$&");
  if (isChrome(child)) return "";
  const { name, attributes } = child;
  if (name === "br") return "\\\n";
  if (name === "img") return `![${inline(String(attributes.alt ?? ""))}](${attributes.src ?? ""})`;
  if (name === "input") return attributes.type !== "checkbox" ? "" : attributes.checked ? "[x]" : "[ ]";
  if (name === "code") {
    const code = textOf(child);
    const fence = ticks(code, 1);
    return fence.length > 1 ? `${fence} ${code} ${fence}` : fence + code + fence;
  }
  let text = "";
  for (const inner of child.children) text += inline(inner);
  if (name === "a" && attributes.href) return `[${text}](${attributes.href})`;
  // Parts of a rune are set apart by CSS, which the copy does not have.
  if (attributes["data-name"] || isBlockName(name)) return `${text} `;
  return text && Object.hasOwn(WRAPS, name) ? WRAPS[name] + text + WRAPS[name] : text;
}

/** A run of backticks longer than any in the code. */
function ticks(code: string, least: number): string {
  return "`".repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}
