// Runs the manual's handlers on real runtimes, in front of a static host on loopback.
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { browserTest, openUrl, serveFiles } from "../support/browser.ts";
import { filesInManual } from "../support/manual.ts";
import { folderWith, ROOT } from "../support/process.ts";
import { EXAMPLE_SITE } from "../support/site.ts";
import { builtFiles, npmInstall, run, search, startServer, switchTab, TABS } from "./support.ts";

const CONFIG = ["--config", join(ROOT, "deno.json")];
const HOST = "https://example.com";

/** The manual, with every rune's examples beside its pages. */
const project = folderWith({
  ...Object.fromEntries(builtFiles(join(ROOT, "docs"), "content/")),
  ...Object.fromEntries(Object.entries(EXAMPLE_SITE).map(([path, body]) => [`content/${path}`, body])),
  "content/trial.md": `# Trial\n\n${TABS}\n\nQuince.\n\n\`\`\`json\n{ "a": 1 }\n\`\`\``,
  "content/moved.md": "---\nredirectFrom: [/was-here]\n---\n# Moved",
  "miniflare.js": `import { Miniflare } from "miniflare";
const worker = new Miniflare({
  modules: [{ type: "ESModule", path: process.argv[2] }],
  compatibilityDate: "2026-04-01",
  host: "127.0.0.1",
  cf: false,
});
console.log(String(await worker.ready));`,
});
const hosted = new Map<string, Uint8Array<ArrayBuffer>>();
let origin: ReturnType<typeof serveFiles>;

Deno.test.beforeAll(async () => {
  const refrakt = async (...args: string[]) => {
    const { code, said } = await project.refrakt(...args);
    assertEquals(code, 0, said);
  };
  await Promise.all([
    npmInstall(project.root, ["miniflare"]),
    refrakt("build", "content", "--no-cache").then(() => refrakt("manifest", "content")),
  ]);
  builtFiles(project.path("content"), "content/", hosted);
  origin = serveFiles(hosted);
});
Deno.test.afterAll(async () => {
  await origin[Symbol.asyncDispose]();
  project[Symbol.dispose]();
});

/** The manual's handler for Deno, as an expression, with the plan package that the CLI has too. */
function wholeHandler(wrap: (handler: string) => string) {
  const source = filesInManual("edge.md")["main.ts"].replace(HOST, origin.origin);
  return `import { plan } from "@refrakt/plan";\nimport { builtInPackages } from "@refrakt/runes";\n` +
    source.replace(/Deno.serve\((.*) }\)\);/, (_, call) => wrap(`${call}, packages: [...builtInPackages, plan] })`));
}

/** Bundles as Wrangler does with --minify, which keeps function names by wrapping functions. */
async function startWorker(source: string) {
  project.write({ "worker.ts": source });
  const flags = ["--platform", "browser", "--minify", "--keep-names", "--output", "worker.js"];
  await run(project.root, Deno.execPath(), "bundle", ...CONFIG, ...flags, "worker.ts");
  return startServer(project.root, "node", "miniflare.js", "worker.js");
}

async function checkEveryPage(server: string) {
  const pages = [...builtFiles(project.path("dist"))].filter(([path]) => path.endsWith("index.html"));
  assert(pages.length > 100);
  const main = (html: string) => /<main[^]*<\/main>/.exec(html)?.[0];
  const assets = new Set<string>();
  for (const [path, body] of pages) {
    const html = await (await fetch(`${server}/${path.replace("index.html", "")}`, { redirect: "manual" })).text();
    assertEquals(main(html), main(new TextDecoder().decode(body)), path);
    for (const [, asset] of html.matchAll(/(?:="|\dw, )(\/_refrakt\/[^" ]+)/g)) assets.add(asset);
  }
  const moved = await fetch(`${server}/was-here`, { redirect: "manual" });
  await moved.body?.cancel();
  assertEquals([moved.status, moved.headers.get("location")], [301, "/moved/"]);
  assert([...assets].some((path) => path.endsWith("/leaflet.js")));
  for (const asset of assets) {
    const response = await fetch(server + asset);
    assertEquals([response.status, (await response.text()).length > 0], [200, true], asset);
  }
  return [...assets];
}

async function checkInBrowser(server: string) {
  await using tab = await openUrl(`${server}/trial/`);
  await switchTab(tab.page);
  await tab.page.locator("code .tk-number, code .tk-constant").first().waitFor();
  await search(tab.page, "quince", "Trial");
}

Deno.test("Deno, with only --allow-net, serves every page as a build has it", async () => {
  const main = wholeHandler((handler) => `Deno.serve({ hostname: "127.0.0.1", port: 0 }, ${handler});`);
  project.write({ "main.ts": main });
  await using server = await startServer(project.root, Deno.execPath(), "run", "--allow-net", ...CONFIG, "main.ts");
  await checkEveryPage(server.origin);
  assertEquals(server.said().trim().split("\n").slice(1), []);
});

browserTest(
  "workerd serves every page as a build has it, and every behavior runs from its minified bundle",
  async () => {
    await using server = await startWorker(wholeHandler((handler) => `export default { fetch: ${handler} };`));
    const statuses = await Promise.all(Array.from({ length: 8 }, async () => {
      return (await fetch(`${server.origin}/trial/`, { method: "HEAD" })).status;
    }));
    assertEquals(new Set(statuses), new Set([200]));
    const scripts = (await checkEveryPage(server.origin)).filter((path) => /^\/_refrakt\/[^/]+\.js$/.test(path));
    await checkInBrowser(server.origin);

    // A script error on any of these fails the test.
    await using tab = await openUrl(`${server.origin}/trial/`);
    const pages = [...builtFiles(project.path("dist"))].filter(([path]) => path.endsWith("index.html"));
    const users = scripts.map((script) => {
      const name = new RegExp(`${script.split(".")[0]}\\.\\w+\\.js`);
      return pages.find(([, body]) => name.test(new TextDecoder().decode(body)))![0];
    });
    for (const path of new Set(users)) await tab.page.goto(`${server.origin}/${path}`);
  },
);

browserTest("the manual's small worker serves a page, and says which runes it lacks", async () => {
  await using server = await startWorker(
    filesInManual("edge.md", "Cloudflare Workers")["worker.ts"].replace(HOST, origin.origin),
  );
  await checkInBrowser(server.origin);
  assertStringIncludes(server.said(), "core:math");
});

browserTest("the small worker serves a second language, with its search and its not-found page", async () => {
  using site = folderWith({
    "refrakt.config.json": JSON.stringify({ site: { locales: { en: {}, de: {} }, redirects: { "/old": "/tea" } } }),
    "content/index.md": "# Home",
    "content/tea.md": "# Tea",
    "content/de/tea.md": "# Tee\n\nHagebutte.",
  });
  assertEquals((await site.refrakt("manifest")).code, 0);
  builtFiles(site.path("content"), "languages/content/", hosted);
  await using server = await startWorker(
    filesInManual("edge.md", "Cloudflare Workers")["worker.ts"].replace(HOST, `${origin.origin}/languages`),
  );
  const missing = await fetch(`${server.origin}/de/nothing`);
  assertEquals([missing.status, /<html lang="(\w+)"/.exec(await missing.text())![1]], [404, "de"]);
  await using tab = await openUrl(`${server.origin}/old`);
  assertEquals(tab.page.url(), `${server.origin}/tea/`);
  await tab.page.goto(`${server.origin}/de/`);
  await search(tab.page, "hagebutte", "Tee");
});
