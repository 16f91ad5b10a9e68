import { findAll } from "@refrakt/transform";
import { assertEquals, assertMatch } from "@std/assert";
import { png } from "../../support/pictures.ts";
import { buildSite } from "../../support/site.ts";
import { faultsOf, render, rune } from "./markup.ts";

const named = (tree, tag) => findAll(tree, ({ name }) => name === tag).map(({ attributes }) => attributes);

Deno.test("bg takes its defaults from a preset and those it extends, and its picture gets the base path", async () => {
  const backgrounds = {
    base: { params: { overlay: "dark", blur: "lg" }, style: { "border-radius": "0" }, extends: "photo" },
    photo: { extends: "base", params: { src: "/a b.png", blur: "md", opacity: 0.5 } },
  };
  const files = { "index.md": rune("hint", '{% bg preset="photo" opacity=0.8 %}\nWords'), "a b.png": png(1, 1) };
  const { main, faults } = await buildSite(files, { backgrounds, baseUrl: "/site" });
  assertEquals(faults, []);
  assertMatch(main("/"), /data-bg="photo"[^>]*data-color-scheme="dark"[^>]*border-radius:0/);
  assertMatch(main("/"), /--bg-blur:10px;--bg-opacity:0.8.*src="\/site\/a%20b.png".*rf-bg__overlay/);
});

Deno.test("bg says when it has no rune, nothing to show or a video that it may not load", async () => {
  assertMatch(faultsOf(await render('{% bg src="a.png" %}')).join(), /there is none/);
  assertEquals(faultsOf(await render(rune("hint", "{% bg %}\nA"))), ["2: bg has nothing to show."]);
  const source = rune("hint", '{% bg video="https://example.com/a.mp4" src="a.png" %}\nA');
  const strict = await render(source, { config: { security: "strict" } });
  assertEquals([faultsOf(strict).length, named(strict.tree, "video"), named(strict.tree, "img").length], [1, [], 1]);
});

Deno.test("a sandbox inside bg is its backdrop, and one after it is content", async () => {
  const sandbox = rune("sandbox", "<p>Waves</p>");
  const inside = await render(rune("hint", `${rune('bg overlay="primary" overlay-opacity=0.3', sandbox)}\nWords`));
  assertMatch(inside.html, /inert class="rf-bg__scene".*<iframe[^]*--rf-color-primary\);opacity:0.3/);
  const after = await render(rune("hint", `{% bg overlay="dark" %}\n${sandbox}`));
  assertEquals([faultsOf(inside), faultsOf(after), after.html.includes("rf-bg__scene")], [[], [], false]);
});
