import { defineRune, h } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { buildSite, PACKAGES } from "../../support/site.ts";
import { faultsOf, linksIn } from "./markup.ts";

const thing = defineRune({
  name: "thing",
  description: "Registers an entity.",
  attributes: { kind: { type: "string" }, key: { type: "string" }, title: { type: "string" } },
  transform(_content, { kind, key, title }, { register }) {
    register({ type: kind!, id: key!, anchor: key, data: { title } });
    return h("div", { id: key });
  },
});

const references = (source) =>
  buildSite(
    {
      "index.md": source,
      "guides/50% off.md": "# Sales\n\n## Coupons",
      "owl.md": '# The Owl\n\n{% thing kind="person" key="P-1" title="The Owl" /%}',
      "nest.md": '{% thing kind="place" key="L-1" title="Nest" /%}\n{% thing kind="club" key="C-1" title="Nest" /%}',
    },
    { baseUrl: "/site" },
    { packages: [...PACKAGES, { name: "things", runes: [thing] }] },
  );

Deno.test("xref finds ids, names, titles, slugs and headings", async () => {
  const tags = ['"P-1"', '"p-1" label="<her>"', '"the owl"', '"Nest" type="club"', '"50% off"', '"/owl"', '"coupons"'];
  const built = await references(tags.map((tag) => `{% ref ${tag} /%}`).join(" "));
  assertEquals(built.faults, []);
  assertEquals(linksIn(built.main("/")), [
    "The Owl → /site/owl/#P-1",
    "&lt;her&gt; → /site/owl/#P-1",
    "The Owl → /site/owl/#P-1",
    "Nest → /site/nest/#C-1",
    "Sales → /site/guides/50%25%20off/",
    "The Owl → /site/owl/",
    "Coupons → /site/guides/50%25%20off/#coupons",
  ]);
  assertStringIncludes(built.main("/"), "rf-xref--person");
});

Deno.test("xref reports what it cannot find or tell apart, and keeps the words", async () => {
  const built = await references('{% xref "Nest" /%}\n\n{% xref "The Owk" /%}\n\n{% xref "P-1" type="place" /%}');
  assertEquals(faultsOf(built).map((fault) => fault[0]), ["1", "3", "5"]);
  assertEquals(built.faults.map(({ hint }) => hint), [
    'Set type, or write an id: place "L-1", club "C-1".',
    'Did you mean "The Owl"?',
    'There is one of the type "person".',
  ]);
  assertMatch(built.main("/"), /<span[^>]*rf-xref--unresolved[^>]*>The Owk</);
  assert(linksIn(built.main("/")).includes("Nest → /site/nest/#L-1"));
});
