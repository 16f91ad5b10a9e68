// How soon the language server follows a keystroke: `deno task bench:lsp [folder of Markdown]`.
// Without a folder, it generates 639 pages, the size of the Rust RFCs.
import { relative, resolve } from "@std/path";
import { connect } from "../lsp/client.ts";
import { folderWith } from "../support/process.ts";
import { generateCorpus } from "./corpus.ts";
import { filesIn } from "./measure.ts";

const KEYSTROKES = 20;
const TARGETS = { diagnostics: 100, completion: 30 };

using generated = folderWith();
if (!Deno.args[0]) generateCorpus(generated.root, 639);
const root = resolve(Deno.args[0] ?? generated.root);
const pages = filesIn(root).filter((path) => path.endsWith(".md"))
  .sort((a, b) => Deno.statSync(a).size - Deno.statSync(b).size);
const pause = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const started = performance.now();
await using lsp = await connect(root);
const rows = [];
for (const [name, path] of [["median", pages[pages.length >> 1]], ["largest", pages.at(-1)!]]) {
  const file = relative(root, path);
  const text = Deno.readTextFileSync(path);
  const reports = (word: string) => lsp.until(file, (found) => found.some(({ message }) => message.includes(word)));
  lsp.type(file, `${text}\n\n[a](./opened.md)`);
  await reports("opened.md");
  if (!rows.length) {
    console.log(
      `${pages.length} pages. The first diagnostics came after ${Math.round(performance.now() - started)} ms.`,
    );
    // The first check of every page is over by then. The figures are for the typing that comes after it.
    await pause(10_000);
  }

  const times = { diagnostics: [], completion: [] };
  for (let count = 0; count < KEYSTROKES; count++) {
    // Each keystroke changes a heading and a link, so the site is linked again, and asks for completion as editors do.
    const tail = ["{% h‸", "{% hint ‸", "[b](./‸"][count % 3];
    const typed = performance.now();
    const at = lsp.type(file, `${text}\n\n## Part ${count}\n\n[a](./typed-${count}.md)\n\n${tail}`);
    const { items } = await lsp.request("textDocument/completion", at);
    if (!items.length) throw new Error(`Nothing was offered at ${tail}`);
    times.completion.push(performance.now() - typed);
    await reports(`typed-${count}.md`);
    times.diagnostics.push(performance.now() - typed);
    await pause(120);
  }
  for (const [what, target] of Object.entries(TARGETS)) {
    const sorted = times[what].sort((a, b) => a - b).map(Math.round);
    const page = `${name}, ${Math.round(text.length / 1024)} KB`;
    rows.push({ page, what, "median ms": sorted[KEYSTROKES / 2], "slowest ms": sorted.at(-1), "target ms": target });
  }
  lsp.close(file);
}
console.table(rows);
