import { assert, assertEquals, assertMatch } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf } from "./markup.ts";

Deno.test("hint takes its title from its type, the author or the site's words", async () => {
  const source = [rune('callout type="warning"', "A"), rune('hint title="Mind <this>"', "B"), rune("hint", "C")];
  const { tree } = await renderClean(source.join("\n\n"), { words: { "hint.note": "Hinweis" } });
  assertEquals(textsOf(tree, "rf-hint__title"), ["warning", "Mind <this>", "Hinweis"]);
});

Deno.test("GitHub's alerts become hints, and other quotes stay quotes", async () => {
  const { tree, html } = await renderClean(
    "> [!WARNING]\n> Hot *pan*.\n\n> [!tip] On one line\n\n> [!NOTE]\n>\n> - a list\n\n> [!OTHER]\n> Quoted\n\n> Says [!NOTE]",
  );
  assertEquals(textsOf(tree, "rf-hint__title"), ["warning", "On one line", "note", "Other"]);
  assertEquals(textsOf(tree, "rf-hint__body"), ["Hot pan.", "", "a list", "Quoted"]);
  assertEquals(html.match(/<blockquote/g)?.length, 1);
  assert(!html.includes("<p></p>"));
});

Deno.test("a callout may have any type, a formatted title and a fold", async () => {
  const { tree, html } = await renderClean(
    "> [!faq]- Is it **safe**?\n> Yes.\n> > [!bug]+\n> > Nearly.\n\n> [!TIP]\n> Stir.\n\n> [!注意] 标题\n> 内容",
    { words: { "hint.tip": "Tipp" } },
  );
  assertEquals(textsOf(tree, "rf-hint__title"), ["Is it safe?", "Bug", "Tipp", "标题"]);
  assertMatch(
    html,
    /<details class="rf-hint rf-hint--warning"(?![^>]* open)[^>]*><summary.*?<strong>safe<\/strong>\?<\/span><\/summary>/,
  );
  assertMatch(html, /<details class="rf-hint rf-hint--caution"[^>]* open/);
  assertEquals(html.match(/safe/g)?.length, 1);
});
