import { assertEquals, assertStringIncludes } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { faultsOf, render } from "./markup.ts";

Deno.test("icon draws Lucide's icons by new and old names, and the config's before them", async () => {
  const shape = async (name, config) =>
    /<svg[^]*<\/svg>/.exec((await renderClean(`{% icon name="${name}" /%}`, config)).html)![0];
  for (const [old, now] of [["home", "house"], ["alert-triangle", "triangle-alert"], ["trash-2", "trash"]]) {
    assertEquals(await shape(old), await shape(now));
  }
  assertEquals(await shape("ArrowRight"), await shape("global/arrow-right"));
  assertEquals(await shape("rocket", { icons: { rocket: "<svg>mine</svg>" } }), "<svg>mine</svg>");
  const { html } = await renderClean('{% icon name="star" size=32 label="Best" /%}');
  assertStringIncludes(html, 'style="--icon-size:32px" role="img" aria-label="Best"');
});

Deno.test("an unknown icon is reported where it is written, with the nearest name", async () => {
  const result = await render('A\n\n{% icon name="rockett" /%}\n\n{% stat value="1" label="x" icon="constructor" /%}');
  assertEquals(faultsOf(result), ['3: There is no icon "rockett".', '5: There is no icon "constructor".']);
  assertStringIncludes(result.diagnostics[0].hint!, '"rocket"');
});
