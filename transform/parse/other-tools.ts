// Other site builders' syntax. It is only recognised, to say whose it is: `refrakt import` converts it.
import { withoutCode } from "./code-spans.ts";
import type { Environment, Token } from "./markdown-it.ts";

const IMPORT =
  'Run "refrakt import" to convert the site. To show it as text without this warning, put it in backticks.';
const BY_HAND = '"refrakt import" does not convert it, so rewrite it as a rune, or put it in backticks.';

const MDBOOK = /\{\{\s*#(?:include|rustdoc_include|playground|title)\b/;
/** Each syntax, as it starts a line of text or stands anywhere in one. */
const SYNTAXES: [pattern: RegExp, tool: string, hint?: string][] = [
  [/^(?:!!!|\?\?\?\+?) ?[a-z][\w-]*(?=(?: inline(?: end)?)?(?: +".*)?\s*$)/i, "MkDocs"],
  [/^!!! (?:note|tip|info|warning|danger|important|example|question)(?= (?!inline)[^"\s])/, "MkDocs"],
  [/^===[+!]? ".*"|^-{1,2}8<-{1,2}/, "MkDocs"],
  [/^:{3,} ?\{?[a-z][\w-]*/i, "Docusaurus, VitePress or Starlight"],
  [/^<<< ?[@.]\S+/, "VitePress"],
  [/^import (?:\w+|\{.*\}) from ["'].+["'];?$/, "MDX (Docusaurus or Starlight)"],
  [MDBOOK, "mdBook"],
  [/\{\{[<%] *[\w-]+/, "Hugo", BY_HAND],
];
/** Most paragraphs have none, and this tells so in one pass. */
const MAY_HAVE = /^[ \t]*(?:!!!|\?\?\?|===|--?8<|:::|<<<|import )|\{\{/m;
const GITBOOK =
  /^(hint|tabs?|content-ref|embed|code|file|swagger[\w-]*|api-method[\w-]*|stepper|step|columns?|openapi)$/;

function warn(env: Environment, line: number, written: string, tool: string, hint = IMPORT): void {
  env.report("warning", "syntax-foreign", line + 1, `"${written}" is ${tool} syntax, so it shows as text.`, hint);
}

/** Reports other tools' syntax in the text of a paragraph. */
export function reportOtherSyntax({ content, map }: Token, env: Environment): void {
  if (!MAY_HAVE.test(content)) return;
  for (const [at, line] of withoutCode(content).split("\n").entries()) {
    for (const [pattern, tool, hint] of SYNTAXES) {
      const found = pattern.exec(line.trim());
      if (found && found.input[found.index - 1] !== "\\") warn(env, map![0] + at, found[0], tool, hint);
    }
  }
}

/** Reports a block of code that is only mdBook's order to include some, unless it is shown as Markdown or a template. */
export function reportIncludedCode({ content, info, map }: Token, env: Environment): void {
  if (!content.startsWith("{{") || !/^\{\{.*\}\}\s*$/.test(content)) return;
  const found = !/^(|md|markdown|markdoc|hbs|handlebars|te?xt)$/.test(info) && MDBOOK.exec(content);
  if (found) warn(env, map![0] + 1, found[0], "mdBook");
}

/**
 * The names of the tags that a file ends only as Liquid does, with `{% endhint %}`. They are another tool's there,
 * even if we have a tag of that name.
 */
export function templateTags(source: string): Set<string> {
  if (!/\{%-?\s*end\w/.test(source)) return new Set();
  const text = withoutCode(source);
  const names = (pattern: RegExp): Set<string> => new Set(Array.from(text.matchAll(pattern), ([, name]) => name));
  const ended = names(/\{%-?\s*end([\w-]*\w)\s*-?%\}/g).difference(names(/\{%\s*\/([\w-]+)/g));
  return ended.has("if") ? ended.add("else") : ended;
}

/** Reports a tag that is GitBook's or a template language's, once for each pair. Returns whether it is one. */
export function reportTemplateTag(name: string | undefined, line: number, env: Environment): boolean {
  if (name && env.templateTags.has(name)) return true;
  if (!name?.startsWith("end") || name.length < 5 || env.syntaxOf(name)) return false;
  if (GITBOOK.test(name.slice(3))) warn(env, line, `{% ${name} %}`, "GitBook");
  else warn(env, line, `{% ${name} %}`, "Liquid or Jinja", BY_HAND);
  return true;
}
