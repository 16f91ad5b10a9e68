import { mergePackages } from "@refrakt/transform";
import { referencesFor } from "../../cli/write/reference.ts";
import { PACKAGES } from "../support/site.ts";
import { assert, assertEquals, assertMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { createContext } from "../../cli/context.ts";
import { writePages } from "../../cli/write/mod.ts";
import { ollamaAddress } from "../../cli/write/provider.ts";
import { filesIn, pageIn } from "../../cli/write/reply.ts";
import { CLI, exec, folderWith, readTree, ROOT } from "../support/process.ts";
import { failure, type Reply, serveModel } from "../support/providers.ts";

const GOOD = "---\ntitle: Tips\n---\n\n{% hint %}\nBack up first, at the café.\n{% /hint %}\n";
const BAD = GOOD.replaceAll("hint", "hnit");
const SITE = { "refrakt.config.json": '{ "packages": [] }', "content/index.md": "# Home\n\n[Old fault](./gone.md)" };

/** Runs `write` in this process. It sees the server's variables, and none of the machine's. */
function write(project, { env }, input = {}, show = (_: string) => {}) {
  if (env.OPENAI_BASE_URL) input = { provider: "openai", ...input };
  const context = { ...createContext(project.root, () => {}), env: (name: string) => env[name] };
  return writePages({ prompt: ["Some", "tips"], maxTokens: 500, repairs: 2, ...input }, context, show);
}

for (const provider of ["anthropic", "ollama", "openai"] as const) {
  Deno.test(`${provider}: a reply streams, and its faults go back for a repair`, async () => {
    using project = folderWith(SITE);
    const seen = Promise.withResolvers<void>();
    await using server = serveModel(provider, { text: BAD, gate: seen.promise }, GOOD);
    const result = await write(project, server, { output: "content/tips.md", model: "m" }, () => seen.resolve());
    assertEquals(result, { ok: true, provider, model: "m", repairs: 1, written: ["content/tips.md"], diagnostics: [] });
    assertEquals(project.read("content/tips.md"), GOOD);

    const { headers, body } = server.requests[1];
    const system = provider === "anthropic" ? body.system[0].text : body.messages.shift().content;
    assertMatch(system, /- index\.md[^]*\{% tabs/);
    assert(!system.includes("{% recipe"), "only the site's own packages are offered");
    assertEquals([body.model, body.stream, body.max_tokens ?? body.options.num_predict], ["m", true, 500]);
    assertEquals(body.messages.slice(0, 2), [
      { role: "user", content: "Some tips" },
      { role: "assistant", content: BAD.trim() },
    ]);
    assertMatch(body.messages[2].content, /tips\.md:5: warning: Unknown rune "hnit"[^]*Did you mean "hint"/);
    if (provider === "ollama") assert(body.options.num_ctx > system.length / 4);
    else assertEquals(headers.get("authorization"), "Bearer test-key");
  });

  Deno.test(`${provider}: each failure is named, and nothing is written`, async () => {
    using project = folderWith(SITE);
    const cases: [Reply, string, RegExp][] = [
      [{ text: GOOD, end: "cut" }, "REPLY_CUT_OFF", /500 tokens.*--max-tokens/],
      [{ text: GOOD, end: "close" }, "CONNECTION_LOST", /dropped/],
      [{ text: GOOD, end: "reset" }, "CONNECTION_LOST", /dropped/],
      [{ text: GOOD, end: "error" }, "PROVIDER_FAILED", /failed: Overloaded/],
      [" \n", "REPLY_EMPTY", /empty/],
      [failure(provider, 429, "rate_limit_error", { "retry-after": "0.01" }), "RATE_LIMITED", /again in 1 s/],
      [failure(provider, 404, "not_found_error"), "MODEL_NOT_FOUND", /no model.*--model/],
      [failure(provider, 400, "invalid_request_error"), "PROVIDER_FAILED", /failed: invalid_request_error/],
    ];
    if (provider !== "ollama") cases.push([failure(provider, 401, "wrong_key"), "KEY_REFUSED", /Check \w+_API_KEY/]);
    if (provider !== "anthropic") {
      cases.push([new Response("<html>"), "PROVIDER_FAILED", /OLLAMA_HOST|OPENAI_BASE_URL/]);
    }
    for (const [reply, code, words] of cases) {
      await using server = serveModel(provider, reply);
      const error = await assertRejects(() => write(project, server, { output: "content/tips.md" }));
      assertEquals(error.errorCode, code, error.message);
      assertMatch(`${error.message} ${error.hint}`, words);
    }
    const stopped = serveModel(provider);
    await stopped[Symbol.asyncDispose]();
    assertMatch((await assertRejects(() => write(project, stopped))).message, /^Cannot reach (\w+ at )?http:\/\/127/);
    assertEquals(readTree(project.root), SITE);
  });
}

Deno.test("repairs are bounded, and one that fails or makes things worse loses nothing", async () => {
  using project = folderWith(SITE);
  for (
    const [repair, requests] of [[BAD, 3], [`${BAD}{% tabs %}`, 3], ["Sorry!", 3], [{ text: GOOD, end: "cut" }, 2]]
  ) {
    await using server = serveModel("ollama", BAD, repair);
    const { ok, text, diagnostics } = await write(project, server);
    assertEquals([ok, text, diagnostics.map(({ line }) => line), server.requests.length], [false, BAD, [5], requests]);
  }
});

Deno.test("pages are checked among the site's own, and a repair sends only what changed", async () => {
  using project = folderWith({ ...SITE, "content/guide/c.md": "# C" });
  await using server = serveModel(
    "ollama",
    "Here you go.\n--- FILE: a.md ---\n[Home](../index.md) [B](./b.md)\n--- FILE: b.md ---\n[Lost](./lost.md)",
    "--- FILE: b.md ---\n[A](./a.md)",
  );
  const { ok, written } = await write(project, server, { outputDir: "content/guide" });
  assertEquals([ok, written], [true, ["content/guide/a.md", "content/guide/b.md"]]);
  assertEquals(server.requests[1].body.messages.at(-1).content.match(/^\S+:\d+/gm), ["b.md:1"]);
  assertEquals(project.read("content/guide/b.md"), "[A](./a.md)\n");

  await using clash = serveModel("ollama", "---\nslug: /guide/c\n---\nAgain");
  const { diagnostics } = await write(project, clash, { output: "content/again.md", repairs: 0 });
  assertEquals(diagnostics.map(({ level }) => level), ["error"]);
});

Deno.test("nothing is written outside the target, or over a file unasked", async () => {
  const files = { "out/mine.md": "Mine", "out/file": "", "beside/keep.md": "Keep" };
  using project = folderWith(files);
  const links = { "out/way": "../beside", "out/link.md": "../beside/keep.md", "out/dead.md": "../beside/new.md" };
  for (const [link, to] of Object.entries(links)) Deno.symlinkSync(to, project.path(link));
  const never = ["../up.md", "a/../../up.md", "..\\back.md", project.path("abs.md"), "C:/a.md", "way/in.md", "link.md"];
  never.push("dead.md", ".git/a.md", "run.ts", "file/a.md", "", "new.md/a.md");
  const reply = ["new.md", "mine.md", ...never].map((path) => `--- FILE: ${path} ---\nText`).join("\n");
  await using server = serveModel("ollama", reply, "--- FILE: new.md ---\nText");

  const first = await write(project, server, { outputDir: "out", repairs: 1 });
  assertEquals([first.ok, first.written, first.diagnostics.length], [false, ["out/new.md"], never.length + 1]);
  assertEquals(project.read("out/mine.md"), "Mine");
  await using again = serveModel("ollama", reply);
  const forced = await write(project, again, { outputDir: "out", repairs: 0, force: true });
  assertEquals(forced.written, ["out/new.md", "out/mine.md"]);
  for (const link of Object.keys(links)) Deno.removeSync(project.path(link));
  assertEquals(readTree(project.root), { ...files, "out/new.md": "Text\n", "out/mine.md": "Text\n" });
});

Deno.test("bad usage is found before anything is sent", async () => {
  using project = folderWith(SITE);
  await using server = serveModel("ollama", GOOD);
  const cases: [object, RegExp][] = [
    [{ output: "content/index.md" }, /exists.*--force/],
    [{ output: "content", force: true }, /is a folder/],
    [{ outputDir: "content/index.md/more" }, /is not a folder/],
    [{ output: "a.md", outputDir: "b" }, /not both/],
    [{ prompt: [" "] }, /prompt is empty/],
    [{ provider: "anthropic" }, /ANTHROPIC_API_KEY is not set/],
  ];
  for (const [input, words] of cases) {
    const { message, hint, exitCode } = await assertRejects(() => write(project, server, input));
    assertMatch(`${message} ${hint}`, words);
    assertEquals(exitCode, 2);
  }
  assertEquals(server.requests, []);
});

Deno.test("ollama: a prompt is made to fit the model's context, or is not sent", async () => {
  using project = folderWith({ ...SITE, "refrakt.config.json": "{}" });
  await using server = serveModel("ollama", GOOD);
  const sizes = [];
  for (const contextSize of [131072, 32768, 8192, 2048]) {
    server.about.contextSize = contextSize;
    assert((await write(project, server, { prompt: ["A recipe"], maxTokens: 16000 })).ok);
    const { messages, options, truncate } = server.requests.at(-1)!.body;
    sizes.push(messages[0].content.length);
    assertMatch(messages[0].content, /^You write pages[^]*\{% recipe/);
    assert(JSON.stringify(messages).length / 3 + options.num_predict <= options.num_ctx + 30, `${contextSize}`);
    assert(options.num_ctx <= contextSize && truncate === false);
  }
  assert(sizes[0] > sizes[1] && sizes[1] > sizes[2], `${sizes}`);

  // Chinese takes about a token for each character.
  const error = await assertRejects(() => write(project, server, { prompt: ["茶".repeat(2000)] }));
  assertMatch(`${error.message} ${error.hint}`, /holds 2048 tokens.*--model/);
  assertEquals(server.requests.length, 4);
});

Deno.test("openai: the model, the key and the name of the limit are each the service's own", async () => {
  using project = folderWith(SITE);
  await using server = serveModel("openai", failure("openai", 400, "Use 'max_completion_tokens' instead."), GOOD);
  const keyless = { env: { ...server.env, OPENAI_API_KEY: "" } };
  assertEquals((await write(project, keyless)).model, "only-one");
  const { headers, body } = server.requests[1];
  assertEquals([headers.get("authorization"), body.max_tokens, body.max_completion_tokens], [null, undefined, 500]);

  server.about.models = ["small", "large"];
  assertMatch((await assertRejects(() => write(project, server))).hint, /--model.*small, large/);
  assertEquals((await write(project, { env: { ...server.env, OPENAI_MODEL: "large" } })).model, "large");

  await using local = serveModel("ollama", GOOD);
  const unasked = await write(project, { env: { ...local.env, OPENAI_API_KEY: "for another tool" } });
  assertEquals(unasked.provider, "ollama");
});

Deno.test("a pipe gets the checked page once, and a missing permission is named", async () => {
  using project = folderWith();
  await using server = serveModel("anthropic", BAD, `\`\`\`markdown\n${GOOD}\`\`\``, BAD);
  const run = (flags: string[], ...args: string[]) =>
    exec(Deno.execPath(), ["run", ...flags, ...CLI.slice(2), "write", "Tips", ...args], {
      cwd: project.root,
      env: server.env,
    });
  const scoped = [`--allow-read=.,${ROOT}`, "--allow-env=ANTHROPIC_*,OLLAMA_HOST", "--allow-net=127.0.0.1"];
  const repaired = await run(scoped);
  assertEquals([repaired.code, repaired.stdout], [0, GOOD], repaired.stderr);
  assertStringIncludes(repaired.stderr, BAD);
  const direct = await run(scoped, "--repairs", "0");
  assertEquals([direct.code, direct.stdout], [1, BAD]);
  assertMatch(direct.stderr, /Unknown rune "hnit"/);
  assertStringIncludes((await run(scoped.slice(0, 2))).stderr, `--allow-net=${server.env.OLLAMA_HOST}`);
  assertStringIncludes((await run(["--allow-read=."])).stderr, `--allow-read=${ROOT.slice(0, -1)},`);
  assertStringIncludes((await run(scoped, "-o", "a.md")).stderr, `--allow-write=${project.root}`);
});

Deno.test("replies and addresses are read as they are commonly written", () => {
  const code = "```\nls\n```\n\nText\n\n```\npwd\n```\n";
  assertEquals([pageIn(code), pageIn("```md\r\n# A\r\n```")], [code, "# A\n"]);
  assertEquals([...filesIn("# A", "index.md")], [["index.md", "# A\n"]]);
  assertEquals([...filesIn("--- FILE: `./a.md` ---\n```markdown\n# A\n```\n", "")], [["a.md", "# A\n"]]);
  assertEquals([undefined, ":9", "0.0.0.0", "box", "box:80", "[::1]", "https://example.com/ai/"].map(ollamaAddress), [
    "http://127.0.0.1:11434",
    "http://127.0.0.1:9",
    "http://127.0.0.1:11434",
    "http://box:11434",
    "http://box",
    "http://[::1]:11434",
    "https://example.com/ai",
  ]);
  const more = [
    ' "box:9" ',
    "'box'",
    "::1",
    "[::]:9",
    "box:",
    "box:99999",
    "http://box",
    "https://box:9/",
    "http://:9",
  ];
  assertEquals([...more, "box/ai", "fe80::2", "me:pw@box"].map(ollamaAddress), [
    "http://box:9",
    "http://box:11434",
    "http://[::1]:11434",
    "http://127.0.0.1:9",
    "http://box:11434",
    "http://box:11434",
    "http://box",
    "https://box:9",
    "http://127.0.0.1:9",
    "http://box:11434/ai",
    "http://[fe80::2]:11434",
    "http://me:pw@box:11434",
  ]);
});

Deno.test("rare runes and attributes reach the model only when the request names them", () => {
  const catalog = mergePackages(PACKAGES);
  const mentions = (request: string) =>
    [/^#+ drawer$/m, /^- elevation:/m, /^#+ hint$/m].map((entry) => entry.test(referencesFor(request, catalog)[0]));
  assertEquals(mentions("A page on tea"), [false, false, true]);
  assertEquals(mentions("Use drawers, with some elevation."), [true, true, true]);
});
