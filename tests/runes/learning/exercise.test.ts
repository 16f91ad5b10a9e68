import { assert, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite } from "../../support/site.ts";

Deno.test("all of a solution is hidden, and stays out of the page's description", async () => {
  const site = await buildSite({
    "index.md":
      "{% exercise points=1 %}\n- Add them\n\n## Hint\nCarry.\n\n## Solution\n### First\nTwelve.\n## Why\nBecause.\n{% /exercise %}",
  });
  assertMatch(site.main("/"), /<details[^>]*solution.*Twelve\..*Because\..*<\/details>/s);
  assertStringIncludes(site.text("/"), "1 pointAdd");
  assert(!/Twelve|Carry/.test(site.page("/").split("<body")[0]));
});
