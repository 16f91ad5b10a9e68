import Markdoc from "@markdoc/markdoc";
import { assertEquals, assertMatch } from "@std/assert";
import { render } from "../../mod.ts";
import { buildSite, PACKAGES } from "../support/site.ts";

const later = <T>(value: T) => new Promise<T>((resolve) => setTimeout(() => resolve(value)));
const own = {
  name: "own",
  runes: { slow: { transform: () => later(new Markdoc.Tag("aside", {}, ["Slow"])) } },
  tags: {
    box: {
      slots: { top: { render: false, required: true } },
      transform: (node, config) => [node.slots.top?.transform(config), "|", node.transformChildren(config)],
    },
    card: { render: "x-card", slots: { top: {} } },
    late: {
      selfClosing: true,
      attributes: { n: {} },
      transform: (node) => later(new Markdoc.Tag("b", node.attributes)),
    },
    sum: {
      async transform(node, config) {
        const children = await node.transformChildren(config);
        return children.flat().reduce((sum, child) => sum + child.attributes.n, 0);
      },
    },
    broken: { selfClosing: true, transform: () => Promise.reject(new Error("no answer")) },
  },
};
const packages = [...PACKAGES, own];
const faultsOf = ({ diagnostics }) => diagnostics.map(({ line, level, id }) => `${line} ${level} ${id}`);

Deno.test("a tag takes its slots apart, with the partials, variables and runes in them", async () => {
  const result = await render(
    '{% box %}\nUnder\n{% slot "top" %}\n{% partial file="p.md" /%}\n{% /slot %}\n{% /box %}\n\n' +
      '{% card %}\n{% slot "top" %}Head{% /slot %}\nBody\n{% /card %}',
    { packages, partials: { "p.md": "$x$ {% $page.url %}" } },
  );
  assertEquals(faultsOf(result), []);
  assertMatch(result.html, /<math.* \/input<\/p>\|<p>Under<\/p><x-card><div slot="top"><p>Head<\/p><\/div><p>Body/s);
});

Deno.test("a slot that nothing takes shows in place, and a missing one is reported", async () => {
  const result = await render('{% box %}\n{% slot "tpo" %}\nKept\n{% /slot %}\n{% /box %}', { packages });
  assertEquals(faultsOf(result), ["1 warning slot-missing", "2 warning slot-unknown"]);
  assertMatch(result.html, /\|<p>Kept/);
});

Deno.test("a transform may be async, in a rune, in another such tag and in a layout", async () => {
  const { page, faults } = await buildSite(
    {
      "a.md":
        "{% hint %}\nA {% late n=1 /%}\n{% /hint %}\n\n{% sum %}\n{% late n=2 /%}\n{% late n=3 /%}\n{% /sum %}\n\n{% slow /%}",
      "_layout.md": '{% layout %}\n{% region name="footer" %}\n{% late n=9 /%}\n{% /region %}\n{% /layout %}',
    },
    {},
    { packages },
  );
  assertEquals(faults, []);
  assertMatch(page("/a"), /<p>A <b n="1"><\/b><\/p><\/div><\/section>5<aside class="rf-slow".*<b n="9">/s);
});

Deno.test("a promise that fails is an error at its tag", async () => {
  const result = await render("A\n\n{% broken /%}", { packages });
  assertEquals(faultsOf(result), ["3 error rune-threw"]);
  assertMatch(result.diagnostics[0].message, /"broken" failed: no answer/);
});
