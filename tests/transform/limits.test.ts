import { assertEquals } from "@std/assert";
import { render } from "../../mod.ts";

const twice = (file: string) => `{% partial file="${file}" /%}\n`.repeat(2);
const doubling = Object.fromEntries(
  Array.from({ length: 30 }, (_, n) => [`${n}.md`, n < 29 ? twice(`${n + 1}.md`) : "x"]),
);

const PAST_A_LIMIT: Record<string, string> = {
  "a huge file": "a".repeat(17 * 2 ** 20),
  "nested quotes": `${">".repeat(5000)} a`,
  "nested lists": `${"- ".repeat(5000)}a`,
  "nested runes": "{% hint %}\n".repeat(5000) + "{% /hint %}\n".repeat(5000),
  "nested HTML": "<div>".repeat(5000) + "</div>".repeat(5000),
  "nested emphasis": "*a _b ".repeat(2000) + " b_ a*".repeat(2000),
  "partials that double": twice("0.md"),
  "a variable that is used and used": `---\nv: ${"x".repeat(100_000)}\n---\n${"{% $frontmatter.v %}".repeat(200)}`,
  "a sparse table": `${"|a".repeat(60_000)}\n${"|-".repeat(60_000)}\n${"a\n".repeat(60_000)}`,
};

for (const [name, source] of Object.entries(PAST_A_LIMIT)) {
  Deno.test(`${name} is one clear error`, async () => {
    const { diagnostics } = await render(source, { partials: doubling });
    assertEquals(diagnostics.map(({ level, id }) => `${level} ${id}`), ["error limit"]);
  });
}

Deno.test("deep but real nesting is within the limits", async () => {
  const { html, diagnostics } = await render(
    `${"{% hint %}\n".repeat(20)}${"> - ".repeat(10)}end\n${"{% /hint %}\n".repeat(20)}`,
  );
  assertEquals([diagnostics, html.includes("end")], [[], true]);
});

Deno.test("another tool's tags are no nesting, however many there are", async () => {
  const { diagnostics } = await render("{% endraw %}\n\n".repeat(200) + "a {% endraw %} ".repeat(200));
  assertEquals(new Set(diagnostics.map(({ id }) => id)), new Set(["syntax-foreign"]));
});

Deno.test("front matter that expands without bound is an error", async () => {
  const aliases = Array.from({ length: 20 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}, *a${n}]`).join("\n");
  for (const yaml of [`a0: &a0 x\n${aliases}`, "a: &a [*a]"]) {
    assertEquals((await render(`---\n${yaml}\n---`)).diagnostics.map(({ id }) => id), ["frontmatter-syntax"]);
  }
});
