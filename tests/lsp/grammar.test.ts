import { assertEquals } from "@std/assert";
import { createHighlighter } from "shiki";
import manifest from "../../adapters/vscode/manifest.json" with { type: "json" };
import grammar from "../../adapters/vscode/tags.tmLanguage.json" with { type: "json" };

const [{ injectTo, scopeName }] = manifest.contributes.grammars;

Deno.test("the extension's grammar marks tags in Markdown, and nothing in code", async () => {
  const shiki = await createHighlighter({
    themes: ["github-dark"],
    langs: ["html-derivative", "markdown", { ...grammar, injectTo, scopeName }],
  });
  const marked = (source: string) =>
    shiki.codeToTokensBase(source, { lang: "markdown", theme: "github-dark", includeExplanation: "scopeName" }).flat()
      .flatMap(({ explanation }) => explanation ?? []).flatMap(({ content, scopes }) => {
        const scope = scopes.at(-1)!.scopeName;
        return /^(entity|string|constant|variable).*refrakt$/.test(scope)
          ? `${content} ${scope.split(".", 3).join(".")}`
          : [];
      });

  assertEquals(marked('{% hint type="a %} *b*"\n  open=true size=2 %}\n- {% $page.url %}\n{% /hint %}'), [
    "hint entity.name.tag",
    "type entity.other.attribute-name",
    '"a %} *b*" string.quoted.double',
    "open entity.other.attribute-name",
    "true constant.language.refrakt",
    "size entity.other.attribute-name",
    "2 constant.numeric.refrakt",
    "$page.url variable.other.refrakt",
    "hint entity.name.tag",
  ]);
  assertEquals(marked("# Title {% #top %}\n\n{% if not($a) %}"), [
    "#top entity.other.attribute-name",
    "if entity.name.tag",
    "not entity.name.function",
    "$a variable.other.refrakt",
  ]);
  assertEquals(marked("`{% a %}` <!-- {% b %} -->\n\n```\n{% c %}\n```\n\n    {% d %}"), []);
  assertEquals(marked('{% hint\n\nA "quote" and 2 more.'), ["hint entity.name.tag"]);
  shiki.dispose();
});
