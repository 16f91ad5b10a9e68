import { assert, assertMatch } from "@std/assert";
import { renderClean, visibleText } from "../../support/site.ts";
import { faultsOf, render, rune } from "./markup.ts";

Deno.test("a tab's label keeps code and icons, but not links", async () => {
  const { html } = await renderClean(rune("tabs", '## {% icon name="zap" /%} `npm` [docs](https://example.com)\nA'));
  const button = /<button[^]*<\/button>/.exec(html)![0];
  assertMatch(button, /<svg[^]*<code>npm<\/code> docs/);
  assert(!button.includes("<a "));
});

Deno.test("tabs, accordion and reveal keep their content when it has no sections", async () => {
  for (const name of ["tabs", "accordion", "reveal"]) {
    const result = await render(rune(name, "Words\n\n- and a list"));
    assertMatch(faultsOf(result).join(), new RegExp(`^1: ${name} has no`));
    assertMatch(visibleText(result.html), /Words.*and a list/);
  }
});
