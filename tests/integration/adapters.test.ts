// Installs the packed adapters beside real frameworks, builds the manual's examples with Node, and opens the results.
import { renderToHtml } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { CASES, normalized } from "../adapters/cases.ts";
import { browserTest, openUrl, serveFiles } from "../support/browser.ts";
import { exec, folderWith, ROOT } from "../support/process.ts";
import { EXAMPLE_SITE, type Files } from "../support/site.ts";
import { ASTRO, REACT, SVELTEKIT, TYPES } from "./projects.ts";
import { builtFiles, npmInstall, run, search, startServer, switchTab } from "./support.ts";

const within = (folder: string, files: Files) =>
  Object.fromEntries(Object.entries(files).map(([path, body]) => [`${folder}/${path}`, body]));

const top = folderWith({
  ...TYPES,
  ...within("astro", ASTRO),
  ...within("sveltekit", SVELTEKIT),
  ...within("react", REACT),
});
const [astro, vite] = ["astro/astro.js", "vite/bin/vite.js"].map((path) => top.path(`node_modules/${path}`));

Deno.test.beforeAll(async () => {
  await run(ROOT, Deno.execPath(), "task", "npm:adapters", top.path("packed"));
  const tarballs = [...Deno.readDirSync(top.path("packed"))].filter(({ isFile }) => isFile);
  await npmInstall(
    top.root,
    [
      "astro",
      "svelte",
      "vite",
      "@sveltejs/kit",
      "@sveltejs/adapter-static",
      "@sveltejs/vite-plugin-svelte",
      "react",
      "react-dom",
      "@types/react",
      "typescript",
    ],
    tarballs.map(({ name }) => `./packed/${name}`),
  );
  // The projects share one install, and each lists it as its own.
  for (const name of ["astro", "sveltekit"]) top.write({ [`${name}/package.json`]: top.read("package.json") });
});
Deno.test.afterAll(() => top[Symbol.dispose]());

function checkCases(html: string) {
  const drawn = Array.from(html.matchAll(/<output>([^]*?)<\/output>/g), ([, inner]) => normalized(inner.trim()));
  assertEquals(drawn, CASES.map((each) => normalized(each.html)));
}

/** The overridden rune, the project's own rune, the styles and a behavior, on the home page. */
async function checkHome(page) {
  const recipe = await page.locator(".my-recipe[data-servings='4']").innerText();
  assertEquals(recipe.split(/\n+/), ["Lentil soup", "Lentils", "Simmer."]);
  assertEquals(await page.getByText("Stamped once").evaluate((stamp) => getComputedStyle(stamp).fontStyle), "italic");
  await page.waitForFunction(() => getComputedStyle(document.querySelector("h1")!).color === "rgb(1, 2, 3)");
  assertStringIncludes(await page.locator("script[type='application/ld+json']").first().textContent(), '"Recipe"');
  await switchTab(page);
}

/** The framework's router goes to the second page, whose own behaviors and files then work. */
async function checkNavigation(page) {
  await page.evaluate("window.stayed = true");
  await page.getByRole("link", { name: "Next", exact: true }).click();
  await page.locator(".my-hint").getByText("Marmalade, import.meta.env.MODE and process.env.NODE_ENV.").waitFor();
  assertEquals([await page.evaluate("window.stayed"), await page.title()], [true, "Second page · Kitchen"]);
  await switchTab(page);
  await page.waitForFunction(() => document.querySelector<HTMLImageElement>("main img")!.naturalWidth === 7);
  await page.locator(".rf-code button").waitFor({ state: "attached" });
  await search(page, "lentil", "Home");
}

/** A page has its language, translated or not, and a redirect from the config is there. */
function checkLanguages(read: (path: string) => string) {
  assertMatch(read("plain/index.html"), /<html lang="en"(?! dir)/);
  assertMatch(read("ar/plain/index.html"), /<html lang="ar" dir="rtl"[^]*Mishmish/);
  assertMatch(read("ar/guide/café/index.html"), /<html lang="ar" dir="rtl"[^]*<article[^>]* lang="en"/);
  assertMatch(read("ar/404.html"), /<html lang="ar"/);
  assertMatch(read("older/index.html"), /url=(\/docs)?\/plain\//);
}

/** The framework's router goes to another language, which has a search of its own. */
async function checkOtherLanguage(page) {
  await page.getByRole("link", { name: "Arabic" }).click();
  await page.locator("html[lang=ar][dir=rtl]").getByText("Mishmish.").waitFor();
  await search(page, "mishmish", "بسيط");
}

function checkFiles(project: string, out: string) {
  const built = builtFiles(top.path(`${project}/${out}`));
  const read = (path: string) => new TextDecoder().decode(built.get(path));
  checkCases(read("cases/index.html"));
  checkLanguages(read);
  assertEquals(read("guide/index.html"), "");
  assertEquals(read("robots.txt"), "The project's own.");
  assertStringIncludes(read("plain.md"), "# Plain");
  assertStringIncludes(read("old/index.html"), "/plain/");
  assertNotMatch(read("plain/index.html"), /tab-set/);
  assertNotMatch([...built.keys()].map(read).join(), /Unfinished/);
  return read;
}

/** Edits to the content, the config's style sheet and a local rune reach an open page, and so does a new draft. */
async function checkDev(project: string, home: string) {
  // Vite compiles the project on the first request, which can take longer than a browser is given.
  await (await fetch(home)).text();
  await using tab = await openUrl(home);
  const { page } = tab;
  const edit = (path: string, from: string, to: string) =>
    top.write({ [`${project}/${path}`]: top.read(`${project}/${path}`).replace(from, to) });
  await checkHome(page);
  await page.waitForLoadState("networkidle");
  edit("content/index.md", "# Home", "# Edited");
  await page.getByRole("heading", { name: "Edited" }).waitFor();
  await page.waitForLoadState("networkidle");
  edit("runes/stamp.ts", "once", "twice");
  await page.getByText("Stamped twice").waitFor();
  await page.waitForLoadState("networkidle");
  const reloaded = page.waitForEvent("load");
  top.write({ [`${project}/content/new.md`]: "---\ndraft: true\n---\n# Brand new" });
  await reloaded;
  assertStringIncludes(await (await page.request.get(`${home}new/`)).text(), "Brand new");
  assertEquals(await (await page.request.get(`${home}notes.txt`)).text(), "Some notes.");
  await page.goto(`${home}older`);
  await page.waitForURL(`${home}plain/`);
}

browserTest("Astro builds the site, and its behaviors start again after a view transition", async () => {
  await run(top.path("astro"), "node", astro, "build");
  const read = checkFiles("astro", "dist");
  assertStringIncludes(read("index.html"), "Made with Astro.");
  const article = (html: string) => normalized(/<article[^]*?<\/article>/.exec(html)![0]);
  assertEquals(article(read("by-hand/index.html").split("<output>")[1]), article(read("plain/index.html")));

  await using server = serveFiles(builtFiles(top.path("astro/dist")));
  await using tab = await openUrl(server.origin);
  await checkHome(tab.page);
  await checkNavigation(tab.page);
  await tab.page.goBack();
  await checkOtherLanguage(tab.page);
  for (const path of ["/print/", "/by-hand/"]) {
    await tab.page.goto(server.origin + path);
    await switchTab(tab.page);
  }
});

browserTest("Astro's dev server follows the content", async () => {
  await using server = await startServer(top.path("astro"), "node", astro, "dev", "--host", "127.0.0.1");
  await checkDev("astro", `${server.origin}/`);
});

browserTest(
  "SvelteKit builds the site under its base path, and its behaviors start again after navigation",
  async () => {
    await run(top.path("sveltekit"), "node", vite, "build");
    checkFiles("sveltekit", "dist/docs");
    await using server = serveFiles(builtFiles(top.path("sveltekit/dist")));
    await using tab = await openUrl(`${server.origin}/docs/`);
    const { page } = tab;
    await page.locator("[data-hydrated]").waitFor();
    await checkHome(page);
    await checkNavigation(page);
    await page.goBack();
    await checkOtherLanguage(page);
    await page.goBack();
    await page.getByRole("link", { name: "Notes" }).click();
    await page.getByText("Some notes.").waitFor();
    await page.goto(`${server.origin}/docs/cases/`);
    await page.locator("[data-hydrated]").waitFor();
    checkCases(await page.content());
  },
);

browserTest("SvelteKit's dev server follows the content", async () => {
  await using server = await startServer(top.path("sveltekit"), "node", vite, "dev", "--host", "127.0.0.1");
  await checkDev("sveltekit", `${server.origin}/docs/`);
});

Deno.test("a fault in the content fails a build, with its file and line", async () => {
  top.write({ "astro/content/broken.md": "# Title\n\n{% hint %}\nNever closed" });
  const { code, said } = await exec("node", [astro, "build"], {
    cwd: top.path("astro"),
    env: { ASTRO_TELEMETRY_DISABLED: "1" },
  });
  assert(code !== 0);
  assertStringIncludes(said, "content/broken.md:3: error:");
});

browserTest("React writes a static site, and draws pages in a browser", async () => {
  const project = top.path("react");
  await run(project, "node", "build.js");
  await run(project, top.path("node_modules/.bin/esbuild"), "app.js", "--bundle", "--outfile=dist/app.js");
  top.write({ "react/dist/app.html": '<!doctype html><div></div><script src="/app.js"></script>' });
  checkLanguages((path) => top.read(`react/dist/${path}`));
  await using server = serveFiles(builtFiles(top.path("react/dist")));
  await using tab = await openUrl(server.origin);
  await checkHome(tab.page);

  const { pages } = JSON.parse((await exec("node", ["pages.js"], { cwd: project })).stdout);
  await tab.page.goto(`${server.origin}/app.html`);
  for (const page of pages.filter(({ url }) => url === "/" || url === "/guide/café")) {
    await tab.page.evaluate(`show(${JSON.stringify(page)})`);
    await tab.page.getByRole("heading", { name: page.title }).waitFor();
    await switchTab(tab.page);
  }
});

Deno.test("every rune's examples come out on Node as they do on Deno, with their libraries", async () => {
  const content = { ...EXAMPLE_SITE, "index.md": "# Home" };
  top.write({ ...within("examples/content", content), "examples/refrakt.config.json": "{}" });
  const { stdout, stderr } = await exec("node", ["react/pages.js", "examples/refrakt.config.json"], { cwd: top.root });
  assertEquals(stderr, "");
  const { pages, files } = JSON.parse(stdout);
  await top.refrakt("build", "examples", "--out", "examples/dist", "--no-cache");
  const built = builtFiles(top.path("examples/dist"));
  const isPage = (path: string) => path.endsWith("index.html");
  assertEquals(pages.length + files.filter(isPage).length, [...built.keys()].filter(isPage).length);
  for (const { url, layout } of pages) {
    const [, body] = /<body>([^]*)<\/body>/.exec(top.read(`examples/dist${url}/index.html`))!;
    assertEquals(normalized(renderToHtml(layout)), normalized(body), url);
  }
  const libraries = (paths: string[]) => paths.filter((path) => /^_refrakt\/.+\//.test(path)).sort();
  assertEquals(libraries(files), libraries([...built.keys()]));
});

Deno.test("the packages have types that fit their frameworks", async () => {
  await run(top.root, "node", top.path("node_modules/typescript/bin/tsc"));
});
