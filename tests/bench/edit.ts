// How soon the editor's preview follows a keystroke: `deno task bench:edit [folder of Markdown]`.
// Without a folder, it generates 639 pages, the size of the Rust RFCs. A folder is copied, and left as it is.
import { relative, resolve } from "@std/path";
import { browser, closeBrowser } from "../support/browser.ts";
import { serveEditor } from "../support/editor.ts";
import { folderWith } from "../support/process.ts";
import { generateCorpus } from "./corpus.ts";
import { filesIn } from "./measure.ts";

const WORDS = "Qxz typed one key at a time, as a person would";
const TARGET = 150;

using project = folderWith();
const given = Deno.args[0] && resolve(Deno.args[0]);
if (!given) generateCorpus(project.root, 639);
for (const path of given ? filesIn(given) : []) project.write({ [relative(given, path)]: Deno.readFileSync(path) });
const pages = filesIn(project.root).filter((path) => path.endsWith(".md"))
  .sort((a, b) => Deno.statSync(a).size - Deno.statSync(b).size);

const started = performance.now();
await using editor = await serveEditor(project.root);
console.log(`${pages.length} pages. The address was printed after ${Math.round(performance.now() - started)} ms.`);
const page = await (await browser()).newPage({ viewport: { width: 1440, height: 900 } });
page.setDefaultTimeout(120_000);
await page.goto(editor.url);
// The language server's first check of every page is over by then. The figures are for the typing that comes after it.
await page.waitForTimeout(15_000);
await page.evaluate(`addEventListener("keydown", () => window.pressed = Date.now(), true)`);
const main = page.frameLocator(".screen iframe").locator("main");

const rows = [];
for (const [name, path] of [["median", pages[pages.length >> 1]], ["largest", pages.at(-1)!]]) {
  await page.evaluate((file) => location.hash = `${new URLSearchParams({ file })}`, relative(project.root, path));
  await page.locator(".path", { hasText: relative(project.root, path) }).waitFor();
  await page.locator(".cm-content").press("Control+End");
  await page.keyboard.insertText(`\n\nThe ${name} page: `);
  const paragraph = await main.getByText(`The ${name} page:`).evaluateHandle((element) => element.parentElement!);
  await page.waitForTimeout(2000);

  const times = [];
  for (const [index, key] of [...WORDS].entries()) {
    // The clock stops once the frame that has the new character is drawn.
    const watch = await paragraph.evaluateHandle((parent, typed) => ({
      drawn: new Promise((resolve) => {
        const observer = new MutationObserver((records) => {
          if (!records.some(({ addedNodes }) => [...addedNodes].some((node) => node.textContent!.includes(typed)))) {
            return;
          }
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(Date.now())));
        });
        if (typed.endsWith(" ")) resolve(undefined);
        else observer.observe(parent, { childList: true, subtree: true });
      }),
    }), WORDS.slice(0, index + 1));
    await page.keyboard.type(key);
    const drawn = await watch.evaluate(({ drawn }) => drawn);
    if (drawn) times.push(drawn - await page.evaluate("pressed"));
    await page.waitForTimeout(100);
  }
  times.sort((a, b) => a - b);
  const size = `${name}, ${Math.round(Deno.statSync(path).size / 1024)} KB`;
  rows.push({ page: size, "median ms": times[times.length >> 1], "slowest ms": times.at(-1), "target ms": TARGET });
}
console.table(rows);
await closeBrowser();
