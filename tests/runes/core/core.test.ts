import { assertSays, fence, rune, table } from "../../support/runes.ts";

Deno.test("core runes say what they lack, and what they have too much of", async () => {
  const numbers = table(["", "A", "B"], ["x", "-1", "none"], ["y", "900", "some"]);
  const two = `${fence("a", "js")}\n\n${fence("b", "js")}`;
  await assertSays([
    ["A {% badge %}{% /badge %}", /badge has no text/],
    [rune("chart", numbers), /"B" has no numbers/],
    [rune("chart tick-step=1", numbers), /tick-step=1 would give more than/],
    [rune('chart type="pie"', numbers), /negative values in "A"/],
    [rune('codegroup labels="a,b,c"', two), /more labels \(3\) than code blocks \(2\)/],
    [rune('compare labels="a,b,c"', two), /more labels \(3\) than panels \(2\)/],
    [rune('juxtapose labels="a,b,c"', "A\n\n---\n\nB"), /label "c" is not shown/],
    [rune('form action="https://example.com"', "- Size (select)"), /"Size" has no choices/],
    [rune('form action="https://example.com"', "- Size (text)\n  - Big"), /cannot show its choices/],
    [rune("math", ""), /math has no formula/],
    ["{% progress value=3 /%}", /value but no max/],
    ['{% embed url="https://vimeo.com/about" /%}', /cannot be embedded/],
    ['{% embed url="https://vimeo.com/1" date="03/01/2025" /%}', /day or its month first/],
  ]);
});
