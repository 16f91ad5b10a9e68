import { assert, assertEquals, assertMatch } from "@std/assert";
import type { Answer, Question } from "schema-dts";
import { buildSite, renderClean } from "../../support/site.ts";

Deno.test("a right answer may be marked in any of the usual ways", async () => {
  for (
    const list of [
      "- [ ] a\n- [X] b",
      "- a\n- [x] b",
      "1. [ ] a\n2. [x] b",
      "- a\n- *b",
      "- a\n- * b",
      "- a\n* b\n- c",
      "- [ ] *a*\n\n- [x] b",
    ]
  ) {
    const { jsonLd: [quiz], html } = await renderClean(`{% quiz %}\n## Which?\n\n${list}\n{% /quiz %}`);
    const [question] = quiz.hasPart as Question[];
    assertEquals((question.acceptedAnswer as Answer).text, "b", list);
    assertEquals(html.match(/data-correct/g)?.length, 1, list);
    assert(!/ checked|\[[ x]\]/i.test(html), list);
  }
});

Deno.test("a quiz tells its title from its questions", async () => {
  for (const [title, level] of [["## Test", "###"], ["## Test\n\nGood luck.", "##"]]) {
    const { jsonLd: [quiz] } = await renderClean(
      `{% quiz %}\n${title}\n\n${level} One?\n- [x] a\n- [ ] b\n{% /quiz %}`,
    );
    assertEquals([quiz.name, (quiz.hasPart as Question[]).map(({ name }) => name)], ["Test", ["One?"]]);
  }
});

Deno.test("a question with no right answer is reported at its line, and kept", async () => {
  const site = await buildSite({
    "index.md": "{% quiz %}\n## One?\n- [x] a\n- b\n## Two?\n- c\n- d\n\nAfter.\n{% /quiz %}",
  });
  assertEquals(site.faults.map(({ line }) => line), [5]);
  assertMatch(site.text("/"), /Two\?cdAfter\./);
});
