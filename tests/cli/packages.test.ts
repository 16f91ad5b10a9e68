import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { runCommand } from "../support/command.ts";
import { filesInManual } from "../support/manual.ts";
import { exec, folderWith, readTree, ROOT } from "../support/process.ts";

const json = JSON.stringify;
const MANUAL = filesInManual("rune-packages.md");

/** Builds one page with some settings and modules. */
async function build(site: object, page: string, files: Record<string, string> = {}) {
  using project = folderWith({ "refrakt.config.json": json({ site }), "content/index.md": page, ...files });
  const result = await runCommand(project.root, "build", "--no-cache", "--no-search");
  const built = result.code ? {} : readTree(project.path("dist"));
  const ending = (suffix: string) =>
    Object.entries(built).flatMap(([path, text]) => path.endsWith(suffix) ? text : []).join("\n");
  return { ...result, html: built["index.html"], css: ending(".css"), js: ending(".js") };
}

const pack = (name: string, runes: string, more = "") =>
  `export const pack = { name: "${name}", runes: { ${runes} }, ${more} };`;
const saying = (word: string) =>
  `{ transform: { transform: () => ({ $$mdtype: "Tag", name: "p", attributes: {}, children: ["${word}"] }) } }`;
const RIVALS = {
  "dnd.ts": pack("dnd-5e", `item: ${saying("from dnd")}`),
  "pf.ts": pack("pathfinder-2e", `item: ${saying("from pf")}`),
};

Deno.test("the manual's package builds, and shows in reference and inspect", async () => {
  const page = `# Party {% badge %}new{% /badge %}

{% character name="Ilse" class="Warlock" level="12" %}
Quiet.
{% /character %}

{% character name="Tam" %}
Casts {% ref "Ember" /%}.
{% /character %}

{% spell level=1 school="evocation" %}
## Ember
{% /spell %}

{% item rarity="rare" %}
Boots
{% /item %}`;
  const { said, html, css, js } = await build(JSON.parse(MANUAL["refrakt.config.json"]).site, page, MANUAL);
  assertMatch(said, /^Built 1 page[^,]*$/);
  assertEquals(html.match(/<p[^>]*rf-character__stats.*?<\/p>/g)?.map((bar) => bar.replace(/<.*?>/g, "")), [
    "Warlock, level 12",
  ]);
  for (const piece of ['data-level="12"', "rf-spell--evocation", "rf-item--rare", "rf-badge--new"]) {
    assertStringIncludes(html, piece);
  }
  assertNotMatch(html, /class="[^"]*Warlock/);
  assertStringIncludes(css, ".rf-character__stats");
  assertStringIncludes(js, "Prepared");

  using project = folderWith({ ...MANUAL, "dnd-5e/prompt/notes.md": "Spells go in chapters." });
  const run = (name: string, ...args: string[]) => runCommand(project.root, name, ...args);
  assertMatch((await run("reference", "character")).said, /- class: string[^]*in play/);
  assertStringIncludes((await run("reference", "dnd-5e:item")).said, "Tidewalker");
  assertStringIncludes((await run("inspect", "badge", "--tone=all")).said, ".rf-badge--old");
  await run("reference dump");
  assertStringIncludes(project.read("AGENTS.md"), "Spells go in chapters.");

  const checks = await runCommand(project.path("dnd-5e"), "inspect", "--all", "--package=.", "--test", "--audit");
  assertEquals([checks.code, checks.data.tests.map(({ rune }: { rune: string }) => rune).sort()], [0, [
    "character",
    "item",
    "spell",
  ]]);
  assertStringIncludes((await run("package validate", "dnd-5e")).said, "error: It has no README.");
  project.write({ "dnd-5e/README.md": "# D&D", "dnd-5e/deno.json": json({ version: "1.0.0", exports: "./mod.ts" }) });
  assertEquals((await run("package validate", "dnd-5e")).said, "dnd-5e is valid: 2 runes, 0 commands.");
  const checked = await exec(Deno.execPath(), [
    "check",
    "-q",
    "--config",
    `${ROOT}/deno.json`,
    "dnd-5e/mod.ts",
    "runes/badge.ts",
  ], { cwd: project.root });
  assertEquals(checked.said, "");
});

Deno.test("a package written for refrakt.md works as it is", async () => {
  using project = folderWith({
    "refrakt.config.json": json({ packages: ["@refrakt-md/storytelling", "@community/game"] }),
    "deno.json": json({ imports: { "@community/game": "./game" } }),
    "game/package.json": json({ main: "index.ts" }),
    "game/index.ts": `import type { RunePackage } from "@refrakt-md/types";
      import { itemSchema, itemTransform } from "./runes/item";
      import { behaviors } from "./behaviors";
      export const game: RunePackage = {
        name: "game",
        runes: { item: { transform: itemTransform, schema: itemSchema, seoType: "Product" } },
        extends: { character: { schema: { class: { type: "string" }, hp: { type: "number" } } } },
        theme: {
          runes: { Item: { block: "gear", modifiers: { rarity: { source: "meta" } } } },
          character: {
            modifiers: { class: { source: "attribute" } },
            structure: { hpBar: { tag: "div", ref: "hp-bar", condition: "hp", attrs: { "data-hp": { fromModifier: "hp" } } } },
          },
        },
        behaviors,
      };`,
    "game/runes/item.ts": `import Markdoc from "@markdoc/markdoc";
      export const itemSchema = { name: { type: "string", required: true } };
      export const itemTransform = {
        transform: (node, config) => new Markdoc.Tag(node.inline ? "span" : "div", {}, [
          new Markdoc.Tag("meta", { property: "rarity", content: "rare" }),
          node.transformAttributes(config).name,
          ...node.transformChildren(config),
        ]),
      };`,
    "game/behaviors/index.ts": "export const behaviors = { item: (element) => element.dataset.live = 1 };",
    "content/index.md": `{% character name="Ilse" class="Warlock"
  hp="87" %}
## Equipment
- {% item name="Staff" /%} (attuned)
{% /character %}`,
  });
  const built = await project.refrakt("build", "--strict", "--no-search");
  assertEquals(built.code, 0, built.said);
  const html = project.read("dist/index.html");
  assertMatch(
    html,
    /data-class="Warlock"[^]*<li><span class="rf-gear rf-gear--rare"[^>]*>Staff<\/span> \(attuned\)[^]*data-hp="87"/,
  );
  assertMatch(html, /"@type":"Product"/);
  assertMatch(html, /_refrakt\/item\.\w+\.js/);
});

Deno.test("a collision stops the build until prefer settles it, and an alias keeps the loser", async () => {
  const packages = ["./dnd.ts", "./pf.ts"];
  const stopped = await build({ packages }, "A", RIVALS);
  assertEquals(stopped.code, 2);
  assertMatch(
    stopped.said,
    /^Rune name 'item' is ambiguous\.\nFound in: \.\/dnd\.ts, \.\/pf\.ts\nResolve by[^]*"item": "dnd-5e"/,
  );

  const runes = { prefer: { item: "dnd-5e" }, aliases: { "pf-item": "pathfinder-2e:item", note2: "core:callout" } };
  const { html, said } = await build(
    { packages, runes },
    "{% item /%}\n\n{% pf-item /%}\n\n{% note2 %}\nA\n{% /note2 %}",
    RIVALS,
  );
  assertMatch(html, /data-rune="item"[^>]*>from dnd[^]*data-rune="pf-item"[^>]*>from pf[^]*rf-hint/);
  assertNotMatch(said, /warning/);

  using project = folderWith({ ...RIVALS, "refrakt.config.json": json({ packages, runes: { prefer: runes.prefer } }) });
  assertStringIncludes((await runCommand(project.root, "inspect", "pathfinder-2e:item")).said, "from pf");
  assertStringIncludes(
    (await build({ packages: ["./dnd.ts"], runes: { prefer: { itme: "dnd-5e" } } }, "A", RIVALS)).said,
    '"itme"',
  );
});

Deno.test("a local rune wins over a package's and that over core, with a warning until prefer confirms it", async () => {
  const files = {
    "pack.ts": pack("mine", `hint: ${saying("from pack")}, faq: ${saying("faq")}`),
    "hint.ts": `export default ${saying("from local")};`,
  };
  const site = { packages: ["./pack.ts"], runes: { local: { hint: "./hint.ts" } } };
  const local = await build(site, "{% hint /%}", files);
  assertStringIncludes(local.html, "from local");
  assertStringIncludes(local.said, "local:hint shadows mine:hint");
  assertStringIncludes(local.said, "mine:faq shadows core:faq");
  const core = await build(
    { packages: site.packages, runes: { prefer: { hint: "__core__", faq: "core" } } },
    "{% faq %}\n## Q\nA\n{% /faq %}\n{% hint /%}",
    files,
  );
  assertMatch(core.html, /rf-accordion[^]*rf-hint__title/);
  assertNotMatch(core.said, /shadows/);
});

Deno.test("an extension only adds", async () => {
  const more =
    `extends: { hint: { schema: { type: { type: "string", matches: ["rule"], default: "rule" }, width: { type: "number" }, dc: { type: "number", required: true } } } },
    theme: { runes: { Hint: { block: "taken", modifiers: { dc: { source: "attribute" } }, structure: { header: { tag: "h6" } } } } }`;
  const page = '{% hint width="wide" %}\nA\n{% /hint %}\n\n{% hint type="rule" title="B" dc=15 %}\nB\n{% /hint %}';
  const { html, said } = await build({ packages: ["./more.ts"] }, page, {
    "more.ts": `export default { name: "more", ${more} };`,
  });
  assertNotMatch(said, /warning/);
  assertMatch(html, /rf-hint--note[^]*rf-hint--rule[^>]*data-dc="15"/);
  assertNotMatch(html, /taken|<h6/);
});

Deno.test("a local rune keeps its styles and child tags under another name", async () => {
  const card = `import { defineRune, h } from "@refrakt/transform";
    const transform = ({ body }, _, { render }) => h("div", {}, render(body));
    export const back = defineRune({ name: "back", parent: "card", description: "", transform });
    export const card = defineRune({ name: "card", description: "", transform });`;
  const { html } = await build(
    { runes: { local: { flash: "./card.ts" } } },
    "{% flash %}\n{% back %}\nB\n{% /back %}\n{% /flash %}",
    { "card.ts": card },
  );
  assertMatch(html, /class="rf-card" data-rune="flash"[^]*data-rune="back"/);
});

Deno.test("a Markdoc module and a theme pack load", async () => {
  const { html, css, said } = await build(
    { markdoc: "./markdoc.js", theme: "./parchment" },
    "{% callout %}{% shout($who) %}{% /callout %}\n\n---",
    {
      "markdoc.js":
        `export const tags = { callout: { render: "mark" } }, nodes = { hr: { render: "wbr" } }, variables = { who: "all" };
      export const functions = { shout: { transform: (values) => values[0].toUpperCase() } };`,
      "parchment/index.js": 'export default { name: "parchment", css: ".rf-hint{color:sienna}" };',
    },
  );
  assertNotMatch(said, /warning/);
  assertMatch(html, /<mark>ALL<\/mark>[^]*<wbr>/);
  assert(css.includes("sienna") && css.includes("--rf-color-primary"));
});

Deno.test("a module that is missing, broken or malformed is named", async () => {
  const cases: [string | undefined, RegExp][] = [
    [undefined, /there is no file/],
    ["export default {", /Cannot load the package/],
    ['\nthrow new Error("boom");', /boom\nSee .*bad\.ts:2/],
    ["export const a = 1;", /exports no rune package/],
    ["export default { runes: [] };", /name must be one word/],
    ['export default { name: "a", runes: "x" };', /runes must be a list/],
    ['export default { name: "a", runes: [null] };', /runes\[0\] must be/],
    [pack("a", "item: {}"), /runes\.item must be/],
    [pack("a", 'item: { transform: "x" }'), /runes\.item\.transform must be a function/],
    [pack("a", '"a.b": { render: "p" }'), /tag name "a\.b"/],
    [pack("a", 'item: { render: "p", attributes: { n: { type: "int" } } }'), /attributes\.n\.type/],
    [pack("a", "", "extends: { hint: null }"), /extends\.hint must be an object/],
    [pack("a", "", 'behaviors: { hint: "x" }'), /behaviors\.hint must be a function/],
    [pack("core", 'item: { render: "p" }'), /both named "core"/],
  ];
  for (const [source, expected] of cases) {
    const { code, said } = await build({ packages: ["./bad.ts"] }, "A", source ? { "bad.ts": source } : {});
    assertMatch(said, expected);
    assert(code === 2 && said.includes('"./bad.ts"'), said);
  }
});

Deno.test("a rune of a built-in package that is off says which to add", async () => {
  assertStringIncludes(
    (await build({ packages: [] }, "{% recipe %}\nA\n{% /recipe %}")).said,
    'Add "@refrakt/runes/learning" to "packages"',
  );
});

Deno.test("the project's import map applies when Deno has another config", async () => {
  using project = folderWith({
    "deno.jsonc": `// A comment.\n${
      json({
        imports: {
          mine: "./lib/pack.ts",
          "#text/": "./lib/",
          slugs: "npm:github-slugger@^2.0.0",
          "@refrakt/transform": "jsr:@refrakt/transform@^0.1.0",
        },
      })
    }`,
    "lib/word.ts": 'export const word: string = "Mapped Word";',
    "lib/pack.ts": `import { defineRune, h } from "@refrakt/transform";
      import { slug } from "slugs";
      import { word } from "#text/word.ts";
      export default { name: "mine", runes: [defineRune({ name: "say", description: "", transform: () => h("p", {}, slug(word)) })] };`,
    "refrakt.config.json": json({ packages: ["mine"] }),
    "content/index.md": "{% say /%}\n\n```js\nlet a\n```",
  });
  const built = await project.refrakt("build", "--strict");
  assertEquals(built.code, 0, built.said);
  assertStringIncludes(project.read("dist/index.html"), "mapped-word");
  project.write({ "lib/word.ts": 'export const word = "Changed";' });
  await project.refrakt("build");
  assertStringIncludes(project.read("dist/index.html"), ">changed<");
});

Deno.test("a package in node_modules may leave out import endings, and a change to it is seen", async () => {
  const own = "node_modules/@refrakt-md/extra";
  using project = folderWith({
    "refrakt.config.json": json({ packages: ["@refrakt-md/extra"] }),
    [`${own}/package.json`]: json({ type: "module", main: "dist/index.js" }),
    [`${own}/dist/index.js`]: 'export * from "./runes";',
    [`${own}/dist/runes/index.js`]: `import { defineRune, h } from "@refrakt/transform";
      import { word } from "../word";
      const say = defineRune({ name: "say", description: "", transform: () => h("p", {}, word), behavior: () => word });
      export const extra = { name: "extra", runes: [say] };`,
    [`${own}/dist/word.js`]: 'export const word = "Loose";',
    "content/index.md": "{% say /%}",
  });
  const built = await project.refrakt("build");
  assertStringIncludes(built.said, 'The behavior of "say" uses "word"');
  assertStringIncludes(project.read("dist/index.html"), ">Loose<");
  project.write({ [`${own}/dist/word.js`]: 'export const word = "Changed";' });
  await project.refrakt("build");
  assertStringIncludes(project.read("dist/index.html"), ">Changed<");
  assertEquals((await project.refrakt("build", "--strict")).code, 1);
});

Deno.test("a package's assets/icons are icons, by their own names and under the package's", async () => {
  const svg = (id: string) => `<svg viewBox="0 0 1 1"><path id="${id}"/></svg>`;
  const files = {
    "dnd/mod.ts": pack("dnd", "", `theme: { icons: { dnd: { acid: ${json(svg("coded"))} } } }`),
    "dnd/assets/icons/fire.svg": `\uFEFF<?xml version="1.0"?>\r\n<!-- An <svg> file -->\r\n${svg("fire")}\r\n`,
    "dnd/assets/icons/acid.svg": svg("acid"),
    "dnd/assets/icons/damage/cold.svg": svg("cold"),
  };
  const page = ["fire", "dnd/fire", "damage/cold", "dnd/acid"].map((name) => `{% icon name="${name}" /%}`).join(" ");
  const { html } = await build({ packages: ["./dnd"] }, page, files);
  assertEquals(html.match(/(?<=<path id=")\w+/g), ["fire", "fire", "cold", "coded"]);
  assertNotMatch(html, /<\?xml/);
  const empty = await build({ packages: ["./dnd"] }, page, { ...files, "dnd/assets/icons/bad.svg": "" });
  assertStringIncludes(json(empty), "assets/icons/bad.svg in the package");
});

Deno.test("package validate fails a behavior that calls a helper outside itself", async () => {
  const behaviors = "behaviors: { item(root) { shout(root); } }";
  using project = folderWith({ "mod.ts": `function shout(_) {}\n${pack("loud", `item: ${saying("a")}`, behaviors)}` });
  const { errors } = (await runCommand(project.root, "package validate")).data;
  assertStringIncludes(errors.join(), 'The behavior of "item" uses "shout" from outside itself');
});
