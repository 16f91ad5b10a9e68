import { assertEquals, assertNotEquals } from "@std/assert";
import { render } from "../../mod.ts";
import { browserTest, open, openUrl, serveFiles } from "../support/browser.ts";

browserTest("a static redirect keeps the reader's query and fragment", async () => {
  await using tab = await open({ "a.md": "---\nredirectFrom: /old\n---\n## Part" }, { url: "/a/" });
  await tab.page.goto(`${tab.origin}/old/?q=1#part`, { waitUntil: "commit" });
  await tab.page.waitForURL("**/a/**");
  assertEquals(tab.page.url(), `${tab.origin}/a/?q=1#part`);
});

browserTest("a document's scoped styles dress it, and leave its host page alone", async () => {
  const { html, css } = (await render("## Inside\n\n{% hint %}\nMind the step.\n{% /hint %}")).scoped;
  const host = `<!DOCTYPE html><h2 id="host">Host</h2><a href="/">Link</a>${html}`;
  await using server = serveFiles(new Map([["bare.html", host], ["styled.html", `${host}<style>${css}</style>`]]));
  const stylesAt = async (path: string) => {
    await using tab = await openUrl(`${server.origin}/${path}`, { colorScheme: "dark" });
    return await tab.page.evaluate(() =>
      ["html", "body", "#host", "a", "#inside", ".rf-hint"].map((selector) => {
        const { color, backgroundColor, font, margin, boxSizing, colorScheme } = getComputedStyle(
          document.querySelector(selector)!,
        );
        return [color, backgroundColor, font, margin, boxSizing, colorScheme].join();
      })
    );
  };
  const bare = await stylesAt("bare.html");
  const styled = await stylesAt("styled.html");
  assertEquals(styled.slice(0, 4), bare.slice(0, 4));
  for (const index of [4, 5]) assertNotEquals(styled[index], bare[index]);
});
