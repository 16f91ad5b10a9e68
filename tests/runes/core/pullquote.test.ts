import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf } from "./markup.ts";

Deno.test("pullquote finds the source after a dash", async () => {
  for (
    const [body, quote, source] of [
      ["> Go.\n>\n> — A *sign*", "Go.", ["— A sign"]],
      ["> Go.\n> -- A sign", "Go.", ["— A sign"]],
      ["> Go.\n\n– A sign", "Go.", ["— A sign"]],
      ["— Go, she said.", "— Go, she said.", []],
    ]
  ) {
    const { tree } = await renderClean(rune("pullquote", body));
    assertEquals([textsOf(tree, "rf-pullquote__quote"), textsOf(tree, "rf-pullquote__source")], [[quote], source]);
  }
});
