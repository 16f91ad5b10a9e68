import { assertEquals } from "@std/assert";
import { all, fence, rune, texts } from "../../support/runes.ts";
import { renderClean } from "../../support/site.ts";

Deno.test("codegroup names tabs by label, title or language, and keeps text between fences", async () => {
  const body = `${fence("a", "js")}\nAbout a.\n${fence("b", 'py title="b.py"')}\n${fence("c", "yml")}\n${fence("d")}`;
  const { tree } = await renderClean(rune('codegroup labels="First"', body));
  assertEquals(texts(tree, "tab"), ["First", "b.py", "YAML", "Code 4"]);
  assertEquals(texts(all(tree, "panel")[0], "note"), ["About a."]);
});

Deno.test("a lone fence gets a tab only if it has a label", async () => {
  assertEquals(texts((await renderClean(rune('codegroup title="a.js"', fence("a", "js")))).tree, "tab"), []);
  assertEquals(texts((await renderClean(rune('codegroup labels="A"', fence("a", "js")))).tree, "tab"), ["A"]);
});
