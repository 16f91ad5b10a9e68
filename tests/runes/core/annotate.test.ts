import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf } from "./markup.ts";

Deno.test("annotate numbers notes in order, and sets each after its passage", async () => {
  const body = `One{% note %}first{% /note %} more.\n\n${rune("note", "second")}\n\n- Two\n\n${rune("note", "third")}`;
  const { tree } = await renderClean(rune("annotate", body));
  assertEquals(textsOf(tree, "rf-annotate__text"), ["One1 more.2", "Two3"]);
  assertEquals(textsOf(tree, "rf-annotate__notes"), ["firstsecond", "third"]);
  assertEquals((await renderClean(rune("annotate", rune("note", "alone")))).text, "1alone");
});
