import { parseConfig } from "@refrakt/transform/config";
import { withPresets } from "@refrakt/transform/highlight";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { wcagContrast } from "culori";
import { bundledThemes } from "shiki/themes";
import { rune, table, texts, warningsOf } from "../support/runes.ts";
import { buildSite, renderClean } from "../support/site.ts";

function siteOf(site: object) {
  const { config, diagnostics } = parseConfig(JSON.stringify({ site }));
  assertEquals(diagnostics, []);
  return config.sites.default;
}

Deno.test("refrakt.md's names for settings are read as ours", () => {
  const theme = {
    package: "@refrakt-md/lumina",
    tokens: { color: { primary: "#a00", surface: { base: "#eee" } }, radius: { md: "2px" } },
    modes: { dark: { color: { primary: "#f88" } } },
    code: { colorScheme: "dark" },
  };
  const tints = { a: { light: { bg: "#fff", text: "#111", primary: "#00f" }, lockMode: "light" } };
  assertEquals(
    siteOf({ theme, tints, plugins: ["@refrakt-md/docs"], locale: "de", strings: { "core.toc.title": "Inhalt" } }),
    {
      theme: "@refrakt-md/lumina",
      tokens: {
        "color-primary": { light: "#a00", dark: "#f88" },
        "color-surface": { light: "#eee" },
        "radius-md": "2px",
      },
      highlight: { colorScheme: "dark" },
      tints: { a: { mode: "light", light: { background: "#fff", primary: "#111", accent: "#00f" } } },
      packages: ["@refrakt-md/docs"],
      lang: "de",
      words: { "toc.title": "Inhalt" },
    },
  );
});

Deno.test("every Shiki theme is a preset whose text passes WCAG AA", async () => {
  for (const name of Object.keys(bundledThemes)) {
    const { tokens, colorScheme, presets } = await withPresets({ presets: [name] });
    assertEquals(presets, []);
    const colour = (token: string) => tokens![token][colorScheme!];
    for (const ink of Object.keys(tokens!).filter((token) => /^syntax|text|heading|muted|primary/.test(token))) {
      for (const paper of ["color-bg", "color-code-bg", "color-surface-raised", "color-surface-active"]) {
        assert(wcagContrast(colour(ink), colour(paper)) >= 4.5, `${name}: ${ink} on ${paper}`);
      }
    }
  }
});

Deno.test("later presets win, a site's tokens win over all, and an unknown one is reported", async () => {
  const presets = ["solarized", "@refrakt-md/lumina/presets/niwaki"];
  const { tokens, colorScheme } = await withPresets({ presets, tokens: { "color-bg": { dark: "#000" } } });
  assertEquals([tokens!["color-bg"], colorScheme], [{ light: "#fdf6e3", dark: "#000" }, undefined]);
  assertEquals(tokens!["syntax-string"], (await withPresets({ presets: ["vitesse"] })).tokens!["syntax-string"]);
  const { faults } = await buildSite({ "index.md": "" }, { presets: ["nrod"], tints: { a: { extends: "wram" } } });
  assertEquals(faults.map(({ id }) => id), ["preset-unknown", "preset-unknown"]);
});

Deno.test("a tint extends a preset, the theme's tint or its namesake", async () => {
  const config = siteOf({
    tints: {
      nord: { extends: "nord" },
      warm: { extends: "warm", light: { primary: "#123456" } },
      b: { extends: "warm" },
    },
  });
  assertMatch(
    (await renderClean(rune('card tint="nord"', "A"), config)).html,
    /scheme="dark".*#2e3440.*--rf-syntax-keyword/,
  );
  assertMatch(
    (await renderClean(rune('card tint="b"', "A"), config)).html,
    /background:#fdf7ea.*--tint-accent:#123456/,
  );
});

Deno.test("a page takes its tint from the nearest layout, unless it has its own", async () => {
  const { page, faults } = await buildSite({
    "_layout.md": "---\ntint: warm\ntint-mode: dark\ntint-lock: true\n---",
    "index.md": "A",
    "docs/_layout.md": "---\ntint-mode: auto\ntint-lock: false\n---",
    "docs/a.md": "---\ntint: ~\n---\nA",
    "docs/b.md": "---\ntint: wram\ntint-mode: light\n---\nB",
  });
  assertMatch(page("/"), /<html[^>]*data-color-scheme="dark" data-scheme="locked"[^]*<body data-tint="warm"/);
  assertMatch(page("/docs/a"), /<html lang="en">[^]*<body>/);
  assertMatch(page("/docs/b"), /<html[^>]*data-color-scheme="light" data-scheme="preset"/);
  assertEquals(faults.map(({ message }) => message), ['There is no tint named "wram".']);
});

Deno.test("emphasis goes on a rune's own parts, and only then are its styles loaded", async () => {
  const cards = `${rune("card", "### A")}\n${rune("card", "### B")}`;
  const { html, css } = await renderClean(
    rune(
      'section elevation="md" prominence="display" dropcap=true reveal="slide" stagger=true',
      `## T\n\nBlurb\n\nText\n\n${cards}`,
    ),
  );
  assertEquals(html.match(/<h\d[^>]*data-prominence/g)?.map((tag) => tag.slice(1, 3)), ["h2"]);
  assertMatch(html, /data-elevation="raised".*<p data-initial>Text/);
  assertEquals(html.match(/--entrance-order:\d/g), ["--entrance-order:0", "--entrance-order:1"]);
  assertMatch(css, /data-elevation[^]*rf-slide|rf-slide[^]*data-elevation/);
  assert(!/data-elevation|rf-slide/.test((await renderClean(cards)).css));
});

Deno.test("a gradient is the same from bg, from attributes and from a preset", async () => {
  const backgrounds = { wash: { gradient: { direction: "to-tr", stops: ["#abc", "muted/20"] } } };
  for (
    const source of [
      rune("card", '{% bg gradient="to-tr" from="#abc" to="muted/0.2" /%}\nA'),
      rune('card bg-gradient="to-tr" bg-from="#abc" bg-to="muted/20"', "A"),
      rune('card bg="wash"', "A"),
    ]
  ) {
    const { html } = await renderClean(source, { backgrounds });
    assertStringIncludes(html, "linear-gradient(to top right,#abc,color-mix(in srgb,var(--rf-color-muted,muted) 20%,");
  }
});

Deno.test("a chart's axis takes a step or a count", async () => {
  const data = table(["A", "B"], ["x", "90"]);
  const ticks = async (attributes: string) =>
    texts(await warningsOf(rune(`chart ${attributes}`, data)).then(({ tree }) => tree), "grid")[0];
  assertEquals([await ticks("tick-step=30"), await ticks("tick-count=2")], ["0306090", "050100"]);
  assertMatch((await warningsOf(rune("chart tick-step=0.001", data))).messages[0], /more than 50 steps/);
});

Deno.test("attributes that are left out on purpose say so", async () => {
  const source = `${rune('card frame-aspect="1" scrim="top" substrate="dots" framed=true', "A")}\n${
    rune("sandbox data-limit=5", "<p>A</p>")
  }`;
  const { diagnostics } = await warningsOf(source);
  assertEquals(diagnostics.map(({ id }) => id.slice(10)), ["left-out", "left-out", "left-out", "unknown", "left-out"]);
});

Deno.test("a token for one scheme keeps the theme's value in the other, whether or not it is a colour", async () => {
  const { css } = await renderClean("A", { tokens: { "color-bg": { dark: "#000" }, "radius-md": { dark: "0" } } });
  assertStringIncludes(css, "--rf-color-bg:light-dark(light-dark(#fff,");
  assertMatch(css, /"light"\]\{--rf-radius-md:\d+px\}.*"dark"\]\{--rf-radius-md:0\}/);
});
