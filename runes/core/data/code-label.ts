import { lookup, type Node } from "@refrakt/transform";

/** Languages whose name is not their fence's word with a capital. */
const NAMES: Record<string, string> = {
  js: "JavaScript",
  javascript: "JavaScript",
  ts: "TypeScript",
  typescript: "TypeScript",
  py: "Python",
  rb: "Ruby",
  rs: "Rust",
  kt: "Kotlin",
  sh: "Shell",
  md: "Markdown",
  yml: "YAML",
  cpp: "C++",
  cs: "C#",
  csharp: "C#",
  graphql: "GraphQL",
  powershell: "PowerShell",
};

const INITIALS = /^(css|csv|html|http|ini|jsonc?|[jt]sx|mdx|php|scss|sql|svg|toml|xml|yaml)$/;

/** Takes from a fence what it would show as its caption, if that is only the label that a rune shows for it. */
export function dropCaption({ attributes }: Node, shown: string): void {
  if (attributes.title === shown) delete attributes.title;
  delete attributes.label;
  delete attributes.source;
}

/** What to call a fence: its label, its title, the file that it comes from, or else its language. */
export function codeLabel({ attributes: { label, title, source, lines, language } }: Node): string | undefined {
  const file = source && [source.replace(/^.*[/\\:]/, ""), lines].filter(Boolean).join(":");
  if (label || title || file || !language) return label || title || file;
  if (INITIALS.test(language)) return language.toUpperCase();
  return lookup(NAMES, language) ?? language[0].toUpperCase() + language.slice(1);
}
