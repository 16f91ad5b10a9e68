import { findAll } from "@refrakt/transform";
import { assertEquals, assertMatch } from "@std/assert";
import { buildSite, renderClean } from "../../support/site.ts";
import { rune, textsOf, withClass } from "./markup.ts";

const named = (tree, tag) => findAll(tree, ({ name }) => name === tag).map(({ attributes }) => attributes);

Deno.test("gallery reads pictures from paragraphs, lists and figures, and keeps other text", async () => {
  const body = `Intro\n\n![A](a.png "One") ![](b.png)\n\n- ![C](c.png) *Three*\n- [![D](d.png)](big.jpg)
- [![E](e.png)](https://example.com/shop)\n\n${rune('figure caption="Six"', "![F](f.png)")}\n\nOutro`;
  const { tree, text, jsonLd } = await renderClean(rune("gallery", body));
  assertEquals(textsOf(tree, "rf-gallery__item"), ["One", "", "Three", "", "", "Six"]);
  const opened = withClass(tree, "rf-gallery__open").map(({ attributes }) => attributes.href);
  assertEquals(opened, ["a.png", "b.png", "c.png", "big.jpg", "f.png"]);
  assertMatch(text, /^Intro.*Outro$/);
  assertEquals(jsonLd.map(({ image }) => image.length), [6]);
  const plain = await renderClean(rune("gallery lightbox=false", "![A](a.png)"));
  assertEquals([named(plain.tree, "a"), named(plain.tree, "dialog")], [[], []]);
});

Deno.test("a gallery's missing picture is reported once, on its line", async () => {
  const built = await buildSite({ "index.md": rune("gallery", "\n![A](gone.png)") });
  assertEquals(built.faults.map(({ id, line }) => [id, line]), [["link-broken", 3]]);
});
