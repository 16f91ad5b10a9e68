import { docs, learning, storytelling } from "@refrakt/runes";
import type { Rune } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { render } from "../../../mod.ts";

/** Blocks of Markdown. Each `@` becomes a word of its own. */
const BLOCKS = [
  "@",
  "# @",
  "## @",
  "### @",
  "#### @",
  "## 1.0 - @ 2024",
  "## Solution\n@",
  "## Related\n- @",
  "## Hints\n@",
  "## Notes",
  "- @\n- @",
  "1. @\n   - @",
  "- [x] @\n- [ ] @",
  "- **@** `@` -- @\n  - **@**",
  "- **@**\n\n  @",
  "- [>] **@** @\n  - [ ] @",
  "-\n- @",
  "> @",
  "> Returns @",
  "> - @",
  "```\n@\n```",
  "| Name | Required |\n|---|---|\n| @ | @ |",
  "---",
  "@\n: @",
  ": @",
  "![@](https://example.com/a.png) @",
  "[![@](https://example.com/a.png) @](https://example.com)",
  "![@](https://example.com/a.png)",
  "{% hint %}\n@\n{% /hint %}",
  '{% concept term="@" %}\n@\n{% /concept %}',
  '{% beat label="@" /%}',
];

const runes = [learning, storytelling, docs].flatMap(({ runes }) => runes as Rune[]).filter(({ body }) =>
  body !== "none"
);

Deno.test("whatever a rune of these packages holds, it keeps every word and does not throw", async () => {
  for (const [seed, { name, attributes = {} }] of runes.entries()) {
    const required = Object.keys(attributes).filter((key) => attributes[key].required).map((key) => `${key}="x"`);
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...BLOCKS), { maxLength: 7 }), async (blocks) => {
        let count = 0;
        const body = blocks.join("\n\n").replaceAll("@", () => `w${count++}w`);
        const source = `{% ${name} ${required.join(" ")} %}\n${body}\n{% /${name} %}`;
        const { html, diagnostics } = await render(source);
        assertEquals(diagnostics.filter(({ level }) => level === "error"), [], source);
        assertEquals(body.match(/w\d+w/g)?.filter((word) => !html.includes(word)) ?? [], [], source);
      }),
      { seed, numRuns: 6 },
    );
  }
});
