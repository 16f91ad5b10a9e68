import { assertEquals } from "@std/assert";
import axe from "axe-core";
import { browserTest, openUrl, overflow, serveFiles, violations } from "../support/browser.ts";
import { buildSite, EXAMPLES } from "../support/site.ts";

// One tab shows them all: a new one takes three times as long as the checks do.
browserTest("every example is accessible in light and dark, and fits 360 px", async ({ step }) => {
  await using tab = await openUrl("about:blank", { reducedMotion: "reduce" });
  const { page } = tab;
  await page.addInitScript(`if (window === top) { ${axe.source} }`);
  // A rune's examples share a page, as they do in the manual, since most of the time goes into opening one.
  for (const [{ name }, examples] of Map.groupBy(EXAMPLES, ({ rune }) => rune)) {
    await step(name, async () => {
      const files = Object.assign({}, ...examples.map(({ files }) => files), {
        "example.md": examples.map(({ source }) => source).join("\n\n"),
      });
      await using server = serveFiles((await buildSite(files)).files);
      await page.emulateMedia({ colorScheme: "light" });
      await page.setViewportSize({ width: 1280, height: 800 });
      assertEquals((await page.goto(`${server.origin}/example/`))?.status(), 200);
      assertEquals(await violations(page), [], "light, wide");
      await page.emulateMedia({ colorScheme: "dark" });
      await page.setViewportSize({ width: 360, height: 740 });
      assertEquals(await violations(page), [], "dark, narrow");
      assertEquals(await overflow(page), 0);
      assertEquals(tab.errors.splice(0), []);
    });
  }
});
