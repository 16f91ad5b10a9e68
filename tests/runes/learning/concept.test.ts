import { assertEquals, assertStringIncludes } from "@std/assert";
import { buildSite } from "../../support/site.ts";

const concept = (term: string, more = "", body = "Means a thing.") =>
  `{% concept term="${term}" ${more} %}\n${body}\n{% /concept %}\n\n`;

const glossary = (body: string, attributes = "") => `{% glossary ${attributes} %}\n${body}\n{% /glossary %}`;

const links = (html: string) =>
  Array.from(html.matchAll(/<a href="([^"]*)" class="rf-term"[^>]*>([^<]*)/g), ([, href, text]) => `${text} ${href}`);

Deno.test("the first use of a term links, and never one in code, a heading, a link or a quiz", async () => {
  const site = await buildSite({
    "terms.md": concept("Event loop", "", 'Runs "tasks" & more.') + "The event loop is above.",
    "index.md": `# Event loop

\`event loop\` [event loop](/terms)

\`\`\`
event loop
\`\`\`

{% quiz %}
## Which?
- [x] event loop
- [ ] other
{% /quiz %}

An *event
loop*, and the event loop again.`,
    "off.md": "---\nautoLink: false\n---\nAn event loop.",
  }, { baseUrl: "https://example.com/base" });
  assertEquals(site.faults, []);
  assertEquals(links(site.main("/")), ["event\nloop /base/terms/#event-loop"]);
  assertStringIncludes(site.main("/"), 'title="Runs &quot;tasks&quot; &amp; more."');
  assertEquals([links(site.main("/terms")), links(site.main("/off"))], [[], []]);
});

Deno.test("plurals and aliases link, acronyms keep their case, and autoLink=false opts out", async () => {
  const site = await buildSite({
    "термины.md": concept("Query") + concept("REST") + concept("C") + concept("C++") +
      concept("Замыкание", 'aliases="closure"') +
      concept("Map", "autoLink=false") + glossary("Set\n: A bag.", "autoLink=false"),
    "index.md": "Queries rest on REST and C++. A closure, замыкание, map or set.",
  });
  assertEquals(site.faults, []);
  assertEquals(links(site.main("/")).map(decodeURI), [
    "Queries /термины/#query",
    "REST /термины/#rest",
    "C++ /термины/#c--2",
    "closure /термины/#замыкание",
  ]);
});

Deno.test("a site with no terms keeps no index, and a concept in a layout or draft is no target", async () => {
  const site = await buildSite({
    "_layout.md": `{% layout %}\n{% region name="footer" %}\n${concept("Footer")}{% /region %}\n{% /layout %}`,
    "draft.md": `---\ndraft: true\n---\n${concept("Secret")}`,
    "index.md": "A footer and a secret.",
    "other.md": "A footer.",
  });
  assertEquals([site.faults, links(site.page("/")), links(site.page("/other"))], [[], [], []]);
});
