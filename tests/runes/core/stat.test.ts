import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { textsOf, withClass } from "./markup.ts";

Deno.test("stat reads the trend from the change, and knows which way is good", async () => {
  const news = async (attributes) => {
    const { tree } = await renderClean(`{% stat value=0 label="Faults" ${attributes} /%}`);
    assertEquals(textsOf(tree, "rf-stat__value"), ["0"]);
    const [change] = withClass(tree, "rf-stat__change");
    return [textsOf(tree, "rf-stat__change")[0], change.attributes["data-news"]];
  };
  assertEquals(await news('change="+3"'), ["Up +3", "good"]);
  assertEquals(await news('change="−3" good="down"'), ["Down −3", "good"]);
  assertEquals(await news('change="3" trend="down"'), ["Down 3", "bad"]);
  assertEquals(await news('change="+0.0%"'), ["+0.0%", undefined]);
});
