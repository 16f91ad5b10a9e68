import { assert, assertEquals } from "@std/assert";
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
  assertEquals(textsOf(tree, "rf-hint__title"), ["warning", "Tip", "note"]);
  assertEquals(textsOf(tree, "rf-hint__body"), ["Hot pan.", "On one line", "a list"]);
  assertEquals(html.match(/<blockquote/g)?.length, 2);
  assert(!html.includes("<p></p>"));
});
