import { languageOf } from "@refrakt/transform";
import { parseConfig } from "@refrakt/transform/config";
import { assertEquals, assertMatch } from "@std/assert";
import { buildSite, renderClean } from "../support/site.ts";

Deno.test("a language implies its direction, and dir overrides it", () => {
  const cases = [
    [{}, {}, undefined],
    [{}, { lang: "fa-IR" }, "rtl"],
    [{ lang: "he" }, { lang: "en", dir: "ltr" }, "rtl"],
    [{ lang: "en" }, { lang: "ar", dir: "rtl" }, "ltr"],
    [{ lang: "az-Arab" }, {}, "rtl"],
    [{ lang: "ar-Latn" }, {}, undefined],
    [{ dir: "ltr" }, { lang: "ar" }, "ltr"],
    [{}, { dir: "rtl" }, "rtl"],
  ] as const;
  for (const [page, site, dir] of cases) assertEquals(languageOf(page, site).dir, dir, JSON.stringify([page, site]));
});

Deno.test("a language may be written as a system names it, and one that is not a language is reported", async () => {
  assertEquals(parseConfig('{ "lang": "pt_BR" }').config.sites.default.lang, "pt-BR");
  const { page, faults } = await buildSite({
    "a.md": "---\nlang: en_US.UTF-8\ndir: RTL\n---",
    "b.md": "---\nlang: not a language\ndir: up\ndate: 2025-01-01\nlayout: blog-article\n---",
  }, { lang: "ar_EG" });
  assertMatch(page("/a"), /<html lang="en-US" dir="rtl"/);
  assertMatch(page("/b"), /<html lang="ar-EG" dir="rtl"/);
  assertEquals(faults.map(({ file, line }) => `${file}:${line}`), ["b.md:2", "b.md:3"]);
});

Deno.test("a wrapped line gains a space only where the script has spaces", async () => {
  const { text } = await renderClean("数据\n库**服务**\n器。\nDeno を\n使う\n\n中文\nDeno\n中文\n\n한국\n어");
  assertEquals(text, "数据库服务器。Deno を使う中文 Deno 中文한국 어");
});

Deno.test("names sort by the site's language", async () => {
  const files = { "zebra.md": "# zebra", "äpple.md": "# äpple", "bok.md": "# bok" };
  for (const [lang, order] of [["de", /äpple.*bok.*zebra/s], ["sv", /bok.*zebra.*äpple/s]] as const) {
    assertMatch((await buildSite(files, { lang })).text("/"), order);
  }
});
