import { findAll } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { faultsOf, render, rune, textsOf, withClass } from "./markup.ts";

const named = (tree, tag) => findAll(tree, ({ name }) => name === tag).map(({ attributes }) => attributes);

Deno.test("mediatext takes pictures aside, but not one within a sentence", async () => {
  const { tree } = await renderClean(rune("media-text", "Press ![key](key.png) now.\n![Desk](desk.png)\nThen wait."));
  assertEquals(named(withClass(tree, "rf-mediatext__media"), "img").map(({ src }) => src), ["desk.png"]);
  assertEquals(textsOf(tree, "rf-mediatext__body"), ["Press  now.Then wait."]);
  assertEquals(faultsOf(await render(rune("mediatext", "Only words"))), ["1: mediatext has no picture."]);
});
