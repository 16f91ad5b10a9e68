import { plan } from "@refrakt/plan";
import { builtInPackages } from "@refrakt/runes";
import { lumina } from "@refrakt/themes";
import { assertEquals } from "@std/assert";
import { behaviorsOfPackage, behaviorsOfTheme, checkBehaviors } from "../../transform/project/check-behaviors.ts";
import { browserTest, openUrl, serveFiles } from "../support/browser.ts";
import { buildSite } from "../support/site.ts";

Deno.test("every built-in behavior stands alone", async () => {
  const all = [...[...builtInPackages, plan].flatMap(behaviorsOfPackage), ...behaviorsOfTheme(lumina)];
  assertEquals(await checkBehaviors(all), []);
});

Deno.test("a name from outside a behavior is reported, however it is used", async () => {
  const cases = {
    "(root) => helper(root, LIMIT)": '"LIMIT", "helper"',
    "function (root) { root.onclick = () => new Dice({ sides }); }": '"Dice", "sides"',
    "(root, { size = SIZE } = {}) => `${label}`": '"SIZE", "label"',
    "(root) => { count++; }": '"count"',
    "() => Deno.cwd()": '"Deno"',
    "(root) => { draw(); function draw() { root.helper({ helper: 'helper()' }); } }": undefined,
    "async (root) => { try { await import(root.id); } catch ({ message }) { console.log(message); } }": undefined,
    "() => { class A { #b = 1; static c = A; } for (const [k, ...v] of new Map()) new ResizeObserver(k, v); }":
      undefined,
    "function (root) { if (typeof gtag === 'function') gtag(this, arguments, globalThis.Alpine); }": undefined,
  };
  for (const [source, names] of Object.entries(cases)) {
    const found = await checkBehaviors([["own", new Function(`return ${source}`)()]]);
    assertEquals(found.map(({ message }) => /uses (.*) from/.exec(message)?.[1]), names ? [names] : [], source);
  }
  const [bound] = await checkBehaviors([["own", (() => {}).bind(null)]]);
  assertEquals(bound.message, 'The behavior of "own" has no source text that a browser can run.');
});

browserTest("a rune's behaviors step aside for Alpine and Stimulus, and those of runes inside it do not", async () => {
  const inner = "{% datatable %}\n| A |\n|---|\n| 1 |\n{% /datatable %}";
  const page =
    `{% tabs %}\n{% tab name="One" %}\n${inner}\n{% /tab %}\n{% tab name="Two" %}\nB\n{% /tab %}\n{% /tabs %}`;
  const files = new Map();
  for (const name of ["data-plain", "x-data", "data-controller"]) {
    const theme = { ...lumina, runes: { tabs: { rootAttributes: { [name]: "tabs" } } } };
    const site = await buildSite({ [`${name}.md`]: page }, {}, { theme });
    for (const [path, body] of site.files) files.set(path, body);
  }
  await using server = serveFiles(files);
  await using tab = await openUrl(`${server.origin}/data-plain/`);
  for (const [name, selected] of [["data-plain", "true"], ["x-data", "false"], ["data-controller", "false"]]) {
    await tab.page.goto(`${server.origin}/${name}/`);
    await tab.page.locator(".rf-datatable th button").waitFor({ state: "attached" });
    const second = tab.page.locator("[role=tab]").nth(1);
    await second.dispatchEvent("click");
    assertEquals(await second.getAttribute("aria-selected"), selected, name);
  }
});
