import { lumina } from "@refrakt/themes";
import { lumina as lite } from "@refrakt/themes/lite";
import { core as liteCore } from "@refrakt/runes/core/lite";
import { defineRune, fillWord, h, mergePackages } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { render } from "../../mod.ts";
import { withTranslations } from "../../transform/catalog/translations.ts";
import { ENGINE_WORDS, withoutForm, withRuneKeys } from "../../transform/catalog/words.ts";
import { browserTest, open } from "../support/browser.ts";
import { folderWith } from "../support/process.ts";
import { buildSite, PACKAGES, renderClean, visibleText } from "../support/site.ts";

const LANGUAGES = "ar de es fa fr he hi it ja ko nl pl pt ru tr uk zh-Hans zh-Hant".split(" ");
const catalog = mergePackages(PACKAGES);
const ENGLISH = { ...ENGINE_WORDS, ...lumina.words };
const SHARED_KEYS = new Set();
for (const { name, package: pack, words = {} } of catalog.runes.values()) {
  for (const [key, text] of Object.entries(words)) {
    ENGLISH[`${name}.${key}`] = text;
    SHARED_KEYS.add(`${pack}.${key}`);
  }
}

async function wordsIn(lang: string, packages = PACKAGES) {
  return (await withTranslations({ packages, theme: lumina, config: { lang } })).translations[lang];
}

const placeholders = (text: string) => [...new Set(text.match(/\{[^{}]*\}/g))].sort().join(" ");
const exercise = (points: number) => `{% exercise points=${points} %}\n?\n{% /exercise %}\n`;

Deno.test("every language has every word, with its placeholders, and no others", async () => {
  const faults = [];
  for (const lang of LANGUAGES) {
    const written = await wordsIn(lang);
    const words = withRuneKeys(written, catalog);
    const { pluralCategories } = new Intl.PluralRules(lang).resolvedOptions();
    for (const key of Object.keys(ENGLISH)) if (!words[key]?.trim()) faults.push(`${lang} lacks ${key}`);
    for (const [key, text] of Object.entries(words)) {
      const word = key in ENGLISH || SHARED_KEYS.has(key) ? key : withoutForm(key);
      const form = key.slice(word.length + 1);
      if (!(word in ENGLISH)) {
        if (!SHARED_KEYS.has(word)) faults.push(`${lang} has ${key}, which nothing uses`);
      } else if (form && !pluralCategories.includes(form)) faults.push(`${lang} has no plural form for ${key}`);
      // Arabic and Hebrew spell out one and two.
      else if (/^(ar|he)$/.test(lang) && /^(one|two)$/.test(form) && !placeholders(text)) continue;
      else if (placeholders(text) !== placeholders(ENGLISH[word])) faults.push(`${lang} ${key}: wrong placeholders`);
    }
  }
  assertEquals(faults, []);
});

Deno.test("a language takes the words of its script, and of its region before those for all regions", async () => {
  const expected = {
    "pt-BR": "Pesquisar",
    "de-CH": "Suchen",
    zh: "搜索",
    "zh-CN": "搜索",
    "zh-SG": "搜索",
    "zh-TW": "搜尋",
    "zh-HK": "搜尋",
    "zh-Hans-HK": "搜索",
    iw: "חיפוש",
    no: undefined,
    "hi-Latn": undefined,
    "en-GB": undefined,
    "not a tag": undefined,
  };
  for (const [lang, word] of Object.entries(expected)) assertEquals((await wordsIn(lang))?.search, word, lang);

  const translations = { "pt-PT": { "toc.label": "Índice" }, pt: { "toc.label": "Conteúdo", "nav.label": "Lista" } };
  const packages = [...PACKAGES, { name: "regional", runes: [], translations }];
  const portugal = await wordsIn("pt-PT", packages);
  const brazil = await wordsIn("pt-BR", packages);
  assertEquals([portugal["toc.label"], portugal["nav.label"], brazil["toc.label"]], ["Índice", "Lista", "Conteúdo"]);
});

Deno.test("a site with only lang is in that language, apart from the words that it replaces", async () => {
  const files = { "index.md": "# Tee\n\n## Eins\n\n> [!DANGER]\n> Heiß.\n\n## Zwei\n\n{% toc /%}" };
  const site = await buildSite(files, { lang: "de_DE", words: { skip: "Zum Text", "hint.danger": "Obacht" } });
  assertEquals(site.diagnostics, []);
  for (const text of ["Dunkles Design", "Zum Text", "Obacht", '"Inhalt"']) assertStringIncludes(site.page("/"), text);
  assertStringIncludes(site.files.get("404.html"), "Seite nicht gefunden");
});

Deno.test("counts take the plural form of the words' language, and a replacement stands for every form", async () => {
  const source = [1, 2, 5, 21, 1.5].map(exercise).join("");
  const points = async (config) => (await renderClean(source, config)).html.match(/(?<=__points"[^>]*>)[^<]+/g).join();
  assertEquals(await points({}), "1 point,2 points,5 points,21 points,1.5 points");
  assertEquals(await points({ lang: "ru" }), "1 балл,2 балла,5 баллов,21 балл,1,5 балла");
  assertEquals(await points({ lang: "fa" }), "۱ امتیاز,۲ امتیاز,۵ امتیاز,۲۱ امتیاز,۱٫۵ امتیاز");
  const words = { "exercise.points": "{points} б.", "learning.points.few": "{points}!" };
  assertEquals(await points({ lang: "ru", words }), "1 балл,2 б.,5 б.,21 б.,1,5 б.");
  const few = { "exercise.points.few": "{points}!" };
  assertEquals(await points({ lang: "ru", words: few }), "1 балл,2!,5 баллов,21 балл,1,5 балла");

  const untranslated = await buildSite({ "index.md": exercise(5) }, { locales: { en: {}, pl: {} } });
  assertStringIncludes(untranslated.main("/pl"), "5 punktów");
});

Deno.test("durations, figures and a plan's values are written in the site's language", async () => {
  const { text } = await renderClean(
    `{% recipe prepTime="PT1H30M" %}\n# Tee\n\n- Wasser\n\n1. Kochen\n{% /recipe %}
{% testimonial rating=4.5 %}\n> Gut.\n\n**Ida** — Köchin\n{% /testimonial %}
{% work id="WORK-1" status="in-progress" priority="high" %}\n# Tee kochen\n{% /work %}`,
    { lang: "de" },
  );
  assertMatch(text, /1\sStd\. 30\sMin\..*Mit 4,5 von 5.*in Arbeit.*Priorität\s*hoch/);
});

Deno.test("a package's words are loaded for the site's languages alone, and a faulty file is named", async () => {
  const loaded = [];
  const loader = (lang, words) => () => {
    loaded.push(lang);
    return Promise.resolve({ default: words });
  };
  const cups = defineRune({
    name: "cups",
    description: "Counts cups.",
    body: "none",
    words: { count: "{count} cups", "count.one": "one cup" },
    transform: (_content, _attributes, { words }) => h("p", {}, fillWord(words, "count", { count: 1 })),
  });
  const translations = { sv: loader("sv", { "cups.count": "{count} st" }), da: loader("da", { cups: {} }) };
  const inLanguage = async (lang) =>
    visibleText(
      (await render("{% cups /%}", { packages: [{ name: "tea", runes: [cups], translations }], config: { lang } }))
        .html,
    );
  assertEquals([await inLanguage(undefined), loaded], ["one cup", []]);
  assertEquals([await inLanguage("sv-FI"), loaded], ["1 st", ["sv"]]);
  await assertRejects(() => inLanguage("da"), Error, 'Cannot load the "da" words of "tea": "cups" is not a string.');
});

Deno.test("the lite core and the lite theme hold no translations", () => {
  assertEquals([liteCore.translations, lite.translations], [undefined, undefined]);
});

Deno.test("a misspelt key is reported in any language's words", async () => {
  const words = { serch: "Finden", "searchCount.one": "Eine Seite", "media.play": "Los" };
  const { diagnostics } = await buildSite({ "index.md": "# A" }, { locales: { en: {}, de: { words } } });
  assertEquals(diagnostics.map(({ message }) => message), ['Nothing uses the word "serch".']);
});

Deno.test("a theme over Lumina adds to its translations, and a build sees a change to them", async () => {
  using project = folderWith({
    "refrakt.config.json": JSON.stringify({ contentDir: "content", lang: "de", theme: "./theme.ts" }),
    "theme.ts": `export default { name: "own", css: "", translations: {
      de: async () => JSON.parse(await Deno.readTextFile(new URL("./de.json", import.meta.url))) } };`,
    "content/index.md": "# Tee",
  });
  for (const skip of ["Zum Text", "Zur Sache"]) {
    project.write({ "de.json": JSON.stringify({ skip }) });
    const { code, said } = await project.refrakt("build");
    assertEquals(code, 0, said);
    for (const text of [skip, "Dunkles Design"]) assertStringIncludes(project.read("dist/index.html"), text);
  }
});

browserTest("behaviors choose plural forms in the browser", async () => {
  const pages = [1, 2, 3, 4, 5].map((n) => [`${n}.md`, `# Чай ${n}\n\n${n < 3 ? "улун" : ""} ${n < 2 ? "пуэр" : ""}`]);
  const table = "{% datatable searchable=true %}\n| А |\n|---|\n| один |\n| два |\n{% /datatable %}";
  await using tab = await open({ ...Object.fromEntries(pages), "index.md": `# Дом\n\n${table}` }, {
    config: {
      lang: "ru",
      words: { "datatable.status.one": "{count} строка", "datatable.status.few": "{count} строки" },
    },
  });
  const { page } = tab;
  assertEquals(await page.textContent(".rf-datatable [role=status]"), "2 строки");
  await page.fill(".rf-datatable input", "два");
  assertEquals(await page.textContent(".rf-datatable [role=status]"), "1 строка");
  await page.click(".rf-tool--search");
  const expected = { пуэр: "Найдена 1 страница", улун: "Найдено 2 страницы", чай: "Найдено 5 страниц" };
  for (const [query, status] of Object.entries(expected)) {
    await page.fill(".rf-search input", query);
    assert(await page.waitForSelector(`.rf-search [role=status]:text-is("${status}")`, { state: "attached" }));
  }
});
