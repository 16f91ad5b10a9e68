import { blocks } from "../../cli/reference/markdown.ts";

/** A definition's plain text as Markdown. Tags in it become code, so that they are shown and not run. */
export function prose(text: string): string {
  return text.replace(
    /`[^`]*`|\{%.*?%\}|(?<![\w-])--(?:[a-z][\w-]*(?:=\w+)?|-(?!-))|<(?=[a-z/])|\[(?=[^\]]*\]\()/gi,
    (piece) => {
      if (piece[0] === "`") return piece;
      return piece.length > 1 ? `\`${piece}\`` : `\\${piece}`;
    },
  );
}

/** A Markdown table. Without rows it is nothing. */
export function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", " ")).join(" | ")} |`;
  return rows.length ? [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n") : "";
}

/** A generated page of the manual. */
export function page(
  about: { title: string; description: string; order?: number; boost?: number; wide?: boolean },
  ...body: Parameters<typeof blocks>
): string {
  const fields = Object.entries(about).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const frontmatter = ["---", ...fields, '# Written by "deno task docs:generate". Edit the definitions.', "---"];
  return `${blocks(frontmatter.join("\n"), `# ${about.title}`, ...body)}\n`;
}
