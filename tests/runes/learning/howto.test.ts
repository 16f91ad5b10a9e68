import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";

Deno.test("a how-to has tools, supplies, and steps from a list or from headings", async () => {
  const { jsonLd: [listed, headed] } = await renderClean(`{% how-to estimatedTime="1h" %}
## Hang a shelf
- Drill
### Materials
- Screws
### Steps
1. Drill \`two\` holes
{% /how-to %}

{% howto %}
## Paint it
### Sand
With the grain.
### Tips
Open a window.
{% /howto %}`);
  assertEquals([listed.totalTime, listed.tool, listed.supply, listed.step], [
    "PT1H",
    [{ "@type": "HowToTool", name: "Drill" }],
    [{ "@type": "HowToSupply", name: "Screws" }],
    [{ "@type": "HowToStep", text: "Drill two holes" }],
  ]);
  assertEquals(headed.step, [{ "@type": "HowToStep", name: "Sand", text: "With the grain." }]);
});

Deno.test("howto promises no rich result, and reads a time in the page's language", async () => {
  const source = '{% howto estimatedTime="1 Stunde und 30 Minuten" %}\nText\n{% /howto %}';
  const { jsonLd, diagnostics } = await renderClean(source, { lang: "de" });
  assertEquals([jsonLd[0].totalTime, diagnostics], ["PT1H30M", []]);
});
