import { createService } from "@refrakt/mcp";
import type { Command, CommandContext, HandlerCommand } from "@refrakt/transform/command";
import { assert, assertEquals } from "@std/assert";

const serve = (...commands: (Command | HandlerCommand)[]) =>
  createService({ groups: [{ namespace: "my-kit", commands }], context: {} as CommandContext });
const giving = (name: string, value: unknown, effect: Command["effect"] = "reads"): Command => (
  {
    name,
    description: "",
    effect,
    inputSchema: { properties: { q: { type: "string" } } },
    run: () => value,
    format: String,
  }
);

Deno.test("every tool gets a safe name of its own, and one object schema", async () => {
  const branching = { anyOf: [{ properties: { a: { type: "string" } } }, { properties: { b: { type: "number" } } }] };
  const old = { name: "old", description: "", handler() {}, inputSchema: branching as object };
  const service = serve(
    giving("a-b", 1),
    giving("a b", 2),
    giving("x".repeat(90), 3),
    giving("site", 4, "builds"),
    old,
  );
  const tools = await service.listTools();
  assertEquals(tools.map(({ name }) => name), ["my_kit_a_b", "my_kit_a_b_2", `my_kit_${"x".repeat(57)}`, "my_kit_old"]);
  assertEquals((await service.callTool("my-kit.a.b", {})).structuredContent, { result: 2 });
  assert(!("anyOf" in tools[3].inputSchema));
  assertEquals(Object.keys(tools[3].inputSchema.properties!), ["a", "b"]);
});

Deno.test("a long result comes in pages that lose nothing", async () => {
  const value = {
    total: 3000,
    rows: Array.from({ length: 3000 }, (_, id) => ({ id, note: "row" })),
    text: '😀"\n語'.repeat(20_000),
  };
  const service = serve(giving("long", value), giving("write", value, "writes"));
  const pages = [];
  for (let page = 1, last = 1; page <= last; page++) {
    const { content: [{ text }] } = await service.callTool("my_kit_long", { page });
    assert(new Blob([text]).size < 41_000);
    pages.push(JSON.parse(text));
    last = pages[0].paging.pages;
  }
  assert(pages.every(({ total, text = "" }) => total === 3000 && text.isWellFormed()));
  assertEquals(pages.flatMap(({ rows = [] }) => rows), value.rows);
  assertEquals(pages.map(({ text = "" }) => text).join(""), value.text);
  assertEquals((await service.callTool("my_kit_long", { page: 99 }))._meta?.errorCode, "INVALID_ARGUMENTS");

  // A command that writes is never run again for another page.
  assert((await service.callTool("my_kit_write", {})).content[0].text.includes("left out"));
  assertEquals((await service.callTool("my_kit_write", { page: 2 })).isError, true);
});

Deno.test("whatever a command throws is a result with a code and a hint", async () => {
  for (const thrown of [new Error("no"), "no", null]) {
    const { isError, _meta } = await serve({ ...giving("bad", 0), run: () => Promise.reject(thrown) }).callTool(
      "my_kit_bad",
      {},
    );
    assert(isError && _meta?.errorCode === "TOOL_FAILED" && _meta.hint);
  }
});

Deno.test("what a command says along the way reaches the model", async () => {
  const command: Command = { ...giving("say", 0), run: (_, { notify }) => notify("warning: No git.") ?? { ok: true } };
  const context = { notify() {} } as unknown as CommandContext;
  const result = await createService({ groups: [{ namespace: "kit", commands: [command] }], context }).callTool(
    "kit_say",
    {},
  );
  assertEquals([result.content[1].text, result.structuredContent.notices], ["warning: No git.", ["warning: No git."]]);
});
