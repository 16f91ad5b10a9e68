import { CONFIG_SCHEMA, parseConfig } from "@refrakt/transform/config";
import { FRONTMATTER_FIELDS } from "@refrakt/transform/stages";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { entriesOf } from "../../tools/docs/entries.ts";
import { frontmatterPage, settingEntries, settingsPage } from "../../tools/docs/reference-pages.ts";
import { checkSchema } from "../../transform/config/json-schema.ts";
import { FRONTMATTER_TYPES } from "../../transform/load/frontmatter-types.ts";
import { exec, ROOT } from "../support/process.ts";
import { buildSite } from "../support/site.ts";

const SETTINGS = Object.keys(CONFIG_SCHEMA.properties!).flatMap(settingEntries);
const FIELDS = Object.entries(FRONTMATTER_FIELDS).flatMap(([name, schema]) => entriesOf(name, schema));
const blocksIn = (text: string) => Array.from(text.matchAll(/^```\w+\n([^]*?)^```$/gm), ([, code]) => code);

Deno.test("every setting and field has an entry with a description, a type, a default and an example", () => {
  for (const [entries, page] of [[SETTINGS, settingsPage()], [FIELDS, frontmatterPage()]] as const) {
    const sections = page.split(/^#+ /m);
    for (const { path, schema } of entries) {
      assertMatch(schema.description ?? "", /^[A-Z].*\.$/, `${path} needs a description`);
      assert(schema.examples?.length, `${path} needs an example`);
      const [section = "", ...others] = sections.filter((text) => text.startsWith(`\`${path}\`\n`));
      assertMatch(section, /\*\*Type:\*\* \S.*\*\*(Default:|Required)\*\*/, path);
      assertEquals(others, []);
      assertMatch(blocksIn(section)[0] ?? "", new RegExp(`${RegExp.escape(path.split(".").at(-1)!)}"?:`), path);
      if (schema.type === "boolean") assert(!section.includes("not set"), `${path} needs a default`);
      if (schema.default !== undefined) assertEquals(checkSchema(schema, schema.default), [], path);
    }
  }
  assertEquals(Object.keys(FRONTMATTER_TYPES).filter((name) => !FRONTMATTER_FIELDS[name]), []);
  for (const path of ["highlight.theme.dark", "tints.<name>.mode", "versions[].ref"]) {
    assertStringIncludes(settingsPage(), `#### \`${path}\``);
  }
});

Deno.test("every example of a setting is a valid config", () => {
  const inSchema = Object.entries(CONFIG_SCHEMA.properties!)
    .flatMap(([name, { examples }]) => examples!.map((value) => JSON.stringify({ [name]: value })));
  for (const config of [...blocksIn(settingsPage()), ...inSchema]) {
    assertEquals(parseConfig(config).diagnostics, [], config);
  }
});

Deno.test("every example of a field is valid front matter", async () => {
  for (const { path, examples } of FIELDS) {
    assertEquals(checkSchema({ type: "object", properties: FRONTMATTER_FIELDS }, examples[0]), [], path);
  }
  const pages = [...new Set(blocksIn(frontmatterPage()))].map((yaml, at) => [`page-${at}.md`, `${yaml}\nText.`]);
  const named = { "guide/start.md": "# Start", "teas/sencha.md": "# Sencha", "cover.jpg": "", "hill.jpg": "" };
  assertEquals((await buildSite({ ...Object.fromEntries(pages), ...named }, { search: false })).faults, []);
});

Deno.test("reading a config or a page loads none of the reference's texts", async () => {
  for (const module of ["project/read-project.ts", "load/frontmatter.ts"]) {
    const { said } = await exec(Deno.execPath(), ["info", join(ROOT, "transform", module)], { cwd: ROOT });
    assertMatch(said, /config\/schema\.ts|frontmatter-types\.ts/);
    assertEquals(said.match(/config\/texts\/|frontmatter-fields/g), null, module);
  }
});
