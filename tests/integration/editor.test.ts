// `refrakt edit` in Chromium, against real files. The steps share one browser and one server, and each has its own page.
import { assert, assertEquals, assertMatch, assertNotMatch, assertRejects, assertStringIncludes } from "@std/assert";
import { existsSync } from "@std/fs";
import { browserTest, openUrl, overflow, violations } from "../support/browser.ts";
import { connectTo, serveEditor } from "../support/editor.ts";
import { folderWith, readTree } from "../support/process.ts";
import { failure, serveModel } from "../support/providers.ts";

const STAMP = `import { createComponentRenderable, defineRune } from "@refrakt/transform";
export default defineRune({
  name: "stamp",
  description: "A rubber stamp.",
  attributes: {
    word: { type: "string", required: true, description: "What it says." },
    ink: { type: "string", matches: ["red", "blue"], default: "red" },
    twice: { type: "boolean" },
    size: { type: "number" },
  },
  body: "none",
  transform: (_, attributes) =>
    createComponentRenderable({ rune: "stamp", tag: "p", children: ["Stamped " + attributes.word] }),
});`;
const DOT = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==";
const ASKED = "# Asked\n\nFirst line.\n\nSecond line.\n\n[Old fault](./gone.md)\n";
const FILES = {
  "refrakt.config.json": '{ "siteName": "Tea", "packages": [], "runes": { "local": { "stamp": "./stamp.ts" } } }',
  "stamp.ts": STAMP,
  "content/index.md": "# Home\r\n\r\nSee [green](./teas/green.md).\r\n",
  "content/_layout.md": '{% region name="footer" %}\nThe foot.\n{% /region %}\n',
  "content/teas/green.md": "# Green\n\nIt tastes of seaweed.\n",
  "content/teas/secret.md": "---\ndraft: true\n---\n# Secret\n",
  "content/source.md": "# Source\n\nword\n",
  "content/blocks.md": "# Blocks\n\nAlpha goes\non here.\n\nBeta is **bold**.\n\n{% hint %}\nGamma.\n{% /hint %}\n",
  "content/tabs.md": "# Tabs\n\n{% tabs %}\n## One\nFirst.\n## Two\nSecond.\n{% /tabs %}\n\nAfter",
  "content/long.md": Array.from({ length: 60 }, (_, index) => `## Part ${index}\n\nWords of part ${index}.\n`).join(
    "\n",
  ),
  "content/runes.md": "---\ntitle: Runes # Kept\nmine: 3\n---\n\nText\n",
  "content/clash.md": "# Clash\n",
  "content/asked.md": ASKED,
  "content/kept.md": "# Kept\n",
  "content/own.html": "<!DOCTYPE html><title>Own</title><p>A copied page.",
};

/** Waits for a value, and fails with the last that it saw. */
async function becomes(probe: () => unknown, expected: unknown) {
  for (const deadline = Date.now() + 15_000;; await new Promise((done) => setTimeout(done, 25))) {
    try {
      const value = await probe();
      return expected instanceof RegExp ? assertMatch(value, expected) : assertEquals(value, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

browserTest("the editor", async (test) => {
  using project = folderWith(FILES);
  const gates = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
  const proposal = (rune: string) =>
    `I added a note.\n--- FILE: asked.md ---\n${
      ASKED.replace("Second line.", `{% ${rune} %}\nA note.\n{% /${rune} %}`)
    }`;
  await using model = serveModel(
    "openai",
    { text: proposal("hnit").replace("# Asked", "# Arriving"), gate: gates[0].promise },
    proposal("hint"),
    "Louder.\n--- SELECTION ---\nFIRST",
    "It is about tea.",
    failure("openai", 400, "The key test-key is not allowed."),
    { text: "Never ending, never ending.", gate: gates[1].promise },
  );
  let editor = await serveEditor(project.root, model.env);
  await using _ = { [Symbol.asyncDispose]: () => editor.stop() };
  await using tab = await openUrl("about:blank", { viewport: { width: 1500, height: 800 } });
  const { page } = tab;
  const { keyboard } = page;
  let received = "";
  page.on("websocket", (socket) => socket.on("framereceived", ({ payload }) => received += payload));
  page.setDefaultTimeout(15_000);
  await page.goto(editor.url);

  const frame = page.frameLocator(".screen iframe");
  const inFrame = (script: string) => frame.locator("html").evaluate((_, script) => globalThis.eval(script), script);
  const button = (name: string) => page.getByRole("button", { name, exact: true });
  const row = (name: string) => page.getByRole("treeitem", { name });
  const VIEW =
    `import("@codemirror/view").then(({ EditorView }) => EditorView.findFromDOM(document.querySelector(".source")))`;
  const inView = (script: string) => page.evaluate(`${VIEW}.then((view) => ${script})`);
  const source = () => inView("view.state.doc.toString()");
  const shown = () => frame.locator("main").innerText();
  const disk = (file: string) => project.read(`content/${file}`);
  const trash = () =>
    Object.entries(readTree(project.path(".refrakt/edit"))).filter(([path]) => path.includes("trash"));
  const isAccessible = async () => assertEquals(await violations(page), []);
  async function open(file: string, heading: string) {
    await page.evaluate(`location.hash = "file=${file}"`);
    await becomes(() => page.locator(".path").innerText(), file);
    await becomes(shown, new RegExp(heading));
    await inView("view.focus()");
    await keyboard.press("Control+End");
  }
  async function save() {
    await keyboard.press("Control+s");
    await becomes(() => page.locator(".state").innerText(), "Saved");
  }
  const step = (name: string, fn: () => Promise<void>) =>
    test.step({ name, fn, sanitizeOps: false, sanitizeResources: false, sanitizeExit: false })
      // A dialog that a failed step left open would fail all the others.
      .then((passed) => passed || page.evaluate(`document.querySelector("dialog")?.close()`));

  await step("opens on the home page, previews what is typed, and saves it with its line ends", async () => {
    await becomes(shown, /Home\s+See green/);
    await keyboard.press("Control+End");
    await keyboard.type("\nNew words");
    await becomes(shown, /New words/);
    assertEquals(disk("index.md"), FILES["content/index.md"]);
    await row("index.md").getByRole("img", { name: "Unsaved" }).waitFor();
    await save();
    assertEquals(disk("index.md"), `${FILES["content/index.md"]}\r\nNew words`);
    await isAccessible();
    await frame.getByRole("link", { name: "green", exact: true }).click();
    await becomes(source, FILES["content/teas/green.md"]);
    await open("_layout.md", "Green");
    await becomes(source, /The foot/);
    await inView(`view.dispatch({ changes: { from: 27, insert: "Unsaved. " } })`);
    await becomes(() => frame.locator("body").innerText(), /Unsaved\. The foot/);
    await keyboard.press("Control+z");
  });

  await step("files are found, made, renamed, deleted and brought back, by keyboard", async () => {
    await keyboard.press("Alt+Shift+F");
    await keyboard.type("sea");
    await page.locator(".results").getByText("teas/green.md:3").waitFor();
    await keyboard.type("weed\n");
    await becomes(() => page.evaluate("String(getSelection())"), "seaweed");
    await page.getByRole("searchbox").fill("");
    await becomes(() => row("secret.md").innerText(), /Draft/);

    await row("green.md").press("F2");
    await keyboard.type("sencha");
    await isAccessible();
    await keyboard.press("Enter");
    await becomes(() => page.locator(".path").innerText(), "teas/sencha.md");
    assertStringIncludes(disk("index.md"), "See [green](./teas/sencha.md).\r\n");
    assertMatch(disk("teas/sencha.md"), /redirectFrom:[^]*\/teas\/green/);

    await button("New page").press("Enter");
    await keyboard.type("Sencha\n");
    await becomes(() => page.locator("dialog").innerText(), /teas\/sencha\.md exists already/);
    await page.locator("dialog").getByLabel("Title").fill("Earl Grey: a blend");
    await keyboard.press("Enter");
    await becomes(shown, /Earl Grey: a blend/);
    const made = '---\ntitle: "Earl Grey: a blend"\n---\n\n# Earl Grey: a blend\n\n';
    assertEquals(disk("teas/earl-grey-a-blend.md"), made);
    await keyboard.type("Not saved");

    await row("earl-grey").press("ArrowLeft");
    await keyboard.press("Delete");
    await becomes(() => page.locator(".path").innerText(), "index.md");
    assert(!existsSync(project.path("content/teas")));
    await button("Undo").press("Enter");
    await becomes(source, `${made}Not saved`);
    assertEquals([disk("teas/earl-grey-a-blend.md"), disk("teas/secret.md")], [made, FILES["content/teas/secret.md"]]);
    await save();
  });

  await step("the source has a toolbar, completion, hover, diagnostics and pictures", async () => {
    await open("source.md", "Source");
    await keyboard.press("ArrowLeft");
    await keyboard.press("Control+b");
    await button("Italic").click();
    await button("Bulleted list").click();
    assertEquals(await source(), "# Source\n\n- ***word***\n");
    await keyboard.press("Control+b");
    assertEquals(await source(), "# Source\n\n- *word*\n");

    await keyboard.press("Control+End");
    await keyboard.insertText("\n{% hin");
    await keyboard.type("t");
    await page.getByRole("option", { name: /^hint/ }).click();
    await keyboard.type("Careful");
    await becomes(source, /\{% hint %\}\nCareful\n\{% \/hint %\}/);
    await page.locator(".t-rune").first().hover();
    await becomes(() => page.locator(".cm-tooltip-hover").innerText(), /type/);
    await keyboard.press("Control+End");
    await keyboard.insertText("\n\n[a](./nowhere.md)\n\n");
    await button("1 problem").click();
    await becomes(() => page.locator(".cm-panel-lint").innerText(), /nowhere\.md/);
    await keyboard.press("Escape");

    const give = (how: string, name: string, extra: string) =>
      inView(`{
        const data = new DataTransfer();
        data.items.add(new File([Uint8Array.fromBase64("${DOT}"), "${extra}"], "${name}", { type: "image/png" }));
        const { left, top } = view.coordsAtPos(view.state.doc.length);
        view.contentDOM.dispatchEvent(new ${how}({ clipboardData: data, dataTransfer: data, clientX: left, clientY: top + 4, bubbles: true, cancelable: true }));
      }`.replace(/new (\w+) (\w+)\(/, 'new $1("$2", '));
    await keyboard.press("Control+End");
    await give("ClipboardEvent paste", "My Dot.png", "");
    await becomes(source, /!\[my dot\]\(\.\/my-dot\.png\)$/);
    await give("DragEvent drop", "my-dot.png", "other");
    await becomes(source, /\(\.\/my-dot-2\.png\)$/);
    assertEquals(Deno.readFileSync(project.path("content/my-dot.png")), Uint8Array.fromBase64(DOT));
    await becomes(() => inFrame(`document.querySelector("main img").naturalWidth`), 1);
    await save();
  });

  await step("blocks are edited and moved in the preview", async () => {
    await open("blocks.md", "Blocks");
    await frame.getByText("Gamma.").click({ position: { x: 1, y: 8 } });
    await becomes(() => inView("view.state.sliceDoc(view.state.selection.main.head).slice(0, 5)"), "Gamma");

    await frame.getByText("Alpha goes").dblclick();
    const box = page.getByLabel("Text of this block");
    await becomes(() => box.inputValue(), "Alpha goes on here.");
    await box.press("End");
    await keyboard.type(" *Stars*");
    await isAccessible();
    await keyboard.press("Enter");
    await becomes(shown, /here\. \*Stars\*/);
    const alpha = "Alpha goes\non here. \\*Stars\\*";
    const [head, beta, hint] = ["# Blocks", "Beta is **bold**.", "{% hint %}\nGamma.\n{% /hint %}"].values();
    const reads = (...blocks: string[]) => becomes(source, `${blocks.join("\n\n")}\n`);
    await reads(head, alpha, beta, hint);

    await keyboard.press("Alt+ArrowDown");
    await reads(head, beta, alpha, hint);
    await becomes(shown, /Beta[^]*Alpha/);
    await keyboard.press("Escape");
    await keyboard.press("ArrowUp");
    await keyboard.press("Alt+Shift+P");
    await becomes(() => page.evaluate("document.activeElement.className"), "outline");
    await keyboard.press("Enter");
    await becomes(() => page.getByLabel("Markdown of this block").inputValue(), beta);
    await keyboard.press("Escape");

    await frame.getByText("Gamma.").click();
    await button("Choose the block around it").click();
    await becomes(() => page.locator(".handle").innerText(), "hint");
    await page.locator(".handle").hover();
    await page.mouse.down();
    const { x, y } = (await frame.getByText("Beta is").boundingBox())!;
    await page.mouse.move(x, y, { steps: 3 });
    await page.mouse.up();
    await reads(head, hint, beta, alpha);
    await save();
  });

  await step("the preview keeps its state, has widths and schemes, and scrolls with the source", async () => {
    await open("tabs.md", "Tabs");
    await frame.getByRole("tab", { name: "Two" }).click();
    await inView("view.focus()");
    await keyboard.type("wards");
    await becomes(shown, /Second\.\s+Afterwards/);
    await save();

    for (const [name, width] of [["Phone width", 390], ["Desktop width", 1280]]) {
      await button(name).click();
      await becomes(() => inFrame("innerWidth"), width);
    }
    await button("Fit the pane").click();
    await button("Hide the source").click();
    await becomes(() => inFrame("innerWidth > 900"), true);
    await keyboard.press("Alt+Shift+S");
    await button("Dark").click();
    await becomes(() => inFrame("getComputedStyle(document.documentElement).colorScheme"), "dark");
    await button("Light").click();

    await page.evaluate(`location.hash = "file=long.md"`);
    await becomes(shown, /Part 59/);
    await inView("view.scrollDOM.scrollTop = view.lineBlockAt(view.state.doc.line(121).from).top");
    const topOf =
      `[...document.querySelectorAll("main h2")].find((each) => each.getBoundingClientRect().top > 40).textContent`;
    await becomes(() => inFrame(topOf), /^Part 30/);
    await page.locator(".stage").hover();
    await page.waitForTimeout(200);
    await inFrame(`document.getElementById("part-10").scrollIntoView({ behavior: "instant" })`);
    const topLine = "view.state.doc.lineAt(view.lineBlockAtHeight(view.scrollDOM.scrollTop).from).number";
    await becomes(() => inView(`String(${topLine})`), /^4[0-2]$/);
  });

  await step("a local rune has a picture in the palette and a form, and so has the front matter", async () => {
    await open("runes.md", "Text");
    await keyboard.press("Alt+Shift+R");
    await page.getByRole("combobox", { name: "Search runes" }).fill("rubber");
    await page.frameLocator("#rune-stamp iframe").getByText("Stamped").waitFor();
    await isAccessible();
    await keyboard.press("Enter");
    await page.getByLabel("Word (required)").fill("");
    await keyboard.type('a "b"');
    await page.getByLabel("Ink", { exact: true }).selectOption("blue");
    await page.getByLabel("Twice").check();
    await page.getByLabel("Size", { exact: true }).fill("2");
    await becomes(source, /\nText\n\n\{% stamp word="a \\"b\\"" ink="blue" twice=true size=2 \/%\}\n$/);
    await becomes(shown, /Stamped a "b"/);
    await page.getByLabel("Ink", { exact: true }).selectOption("");
    await becomes(source, /"b\\"" twice/);
    await isAccessible();

    await page.getByRole("tab", { name: "Rune" }).press("ArrowLeft");
    await becomes(() => page.getByLabel("Mine", { exact: true }).inputValue(), "3");
    await page.getByLabel("Title", { exact: true }).fill("Mine: runes");
    await page.getByLabel("Tags", { exact: true }).pressSequentially("a, b");
    await page.getByRole("switch", { name: "Draft" }).check();
    await becomes(source, /^---\ntitle: "Mine: runes" # Kept\nmine: 3\ntags: \[a, b\]\ndraft: true\n---\n/);
    await becomes(() => row("runes.md").innerText(), /Draft/);
    await save();

    project.write({ "stamp.ts": STAMP.replace("Stamped", "Inked") });
    await becomes(shown, /Inked a/);
    project.write({ "refrakt.config.json": "{" });
    await becomes(() => page.locator(".notices").innerText(), /last settings that worked/);
    project.write({ "refrakt.config.json": FILES["refrakt.config.json"] });
    await becomes(() => page.locator(".notices").innerText(), "");
  });

  await step("a change on disk shows at once, or as a conflict that keeps both", async () => {
    await open("clash.md", "Clash");
    project.write({ "content/clash.md": "# Clash\n\nTheirs\n" });
    await becomes(source, "# Clash\n\nTheirs\n");
    await becomes(shown, /Theirs/);
    async function clash(mine: string, theirs: string) {
      await inView("view.focus()");
      await keyboard.press("Control+End");
      await keyboard.type(mine);
      project.write({ "content/clash.md": theirs });
      await becomes(() => page.locator(".state").innerText(), "Conflict");
      await keyboard.press("Control+s");
      await page.locator("dialog .difference").waitFor();
      assertEquals(disk("clash.md"), theirs);
    }
    await clash("Mine", "# Second\n");
    await isAccessible();
    await button("Keep both").click();
    await becomes(source, "# Second\n");
    assertEquals(disk("clash-mine.md"), "# Clash\n\nTheirs\nMine");
    await clash("Again", "# Third\n");
    await button("Keep mine").click();
    await becomes(() => disk("clash.md"), "# Second\nAgain");
    await becomes(() => trash().some(([, text]) => text === "# Third\n"), true);
  });

  await step("the assistant streams, repairs, and waits to be accepted", async () => {
    await open("asked.md", "Asked");
    const ask = async (request: string) => {
      await keyboard.press("Alt+Shift+A");
      await keyboard.type(`${request}\n`);
    };
    const log = () => page.getByRole("log").innerText();
    await ask("Add a note");
    await becomes(shown, /Arriving/);
    await becomes(log, /I added a note/);
    gates[0].resolve();
    await button("Accept").waitFor();
    await frame.locator(".rf-hint").waitFor();
    await becomes(() => page.locator(".cm-deletedChunk").first().innerText(), /Second line/);
    assertEquals(await source(), ASKED);
    const [system, first, , repair] = model.requests[1].body.messages.map(({ content }) => content);
    assertMatch(system, /\{% stamp|### stamp/);
    assertStringIncludes(first, ASKED);
    assertMatch(repair, /Unknown rune "hnit"/);
    assertNotMatch(repair, /gone\.md/);
    await page.emulateMedia({ colorScheme: "dark" });
    await isAccessible();
    await page.emulateMedia({ colorScheme: "light" });
    await inView(`view.dispatch({ changes: { from: 7, insert: "!" } })`);
    await button("Accept").click();
    const accepted = proposal("hint").split("---\n")[1].replace("Asked", "Asked!");
    await becomes(source, accepted);

    await inView("view.dispatch({ selection: { anchor: 10, head: 15 } })");
    await ask("Shout");
    await becomes(shown, /FIRST line/);
    assertMatch(JSON.stringify(model.requests[2].body.messages.slice(1)), /Add a note.*accepted.*<selection>\\nFirst/);
    await button("Refuse").click();
    await becomes(shown, /First line/);
    await ask("What is it about?");
    await becomes(log, /It is about tea/);
    await button("Send").waitFor();
    await ask("Fail");
    await becomes(log, /failed: The key … is not allowed/);
    await keyboard.press("Enter");
    await becomes(log, /Never ending/);
    await button("Stop").click();
    await becomes(log, /Stopped/);
    gates[1].resolve();
    assertEquals([await source(), disk("asked.md")], [accepted, ASKED]);
    assert(received.length > 0 && !received.includes("test-key") && !(await page.content()).includes("test-key"));
  });

  await step("the server lets nobody else in, and writes only content", async () => {
    const before = readTree(project.root);
    /** `fetch` would put its own `Host` in place of ours. */
    async function statusOf(port: number, path: string, headers: object) {
      using socket = await Deno.connect({ hostname: "127.0.0.1", port });
      const lines = Object.entries({ host: `localhost:${port}`, ...headers }).map((pair) => `${pair.join(": ")}\r\n`);
      await socket.write(new TextEncoder().encode(`GET ${path} HTTP/1.1\r\n${lines.join("")}\r\n`));
      const answer = new Uint8Array(12);
      await socket.read(answer);
      return Number(new TextDecoder().decode(answer).slice(9));
    }
    const previewOrigin = await inFrame("location.origin");
    const upgrade = {
      connection: "upgrade",
      upgrade: "websocket",
      "sec-websocket-version": 13,
      "sec-websocket-key": "a",
    };
    const { key, origin, port } = editor;
    const cases = [
      [`/?key=${key}`, {}, 200],
      [`/socket?key=${key}`, { ...upgrade, origin }, 101],
      ["/", {}, 403],
      [`/?key=${key.replace(/.$/, "x")}`, {}, 403],
      [`/?key=${key}`, { host: `example.com:${port}` }, 403],
      [`/?key=${key}`, { origin: "https://example.com" }, 403],
      ["/socket", { ...upgrade, origin }, 403],
      [`/socket?key=${key}`, upgrade, 403],
      [`/socket?key=${key}`, { ...upgrade, origin: previewOrigin }, 403],
      [`/own.html?key=${key}`, {}, 404],
      ["/_refrakt/edit/..%2Fmod.ts", {}, 403],
    ];
    for (const [path, headers, status] of cases) assertEquals(await statusOf(port, path, headers), status, path);
    assertEquals(await statusOf(Number(new URL(previewOrigin).port), "/teas/secret/", {}), 403);

    using client = await connectTo(editor.url);
    const requests = [
      ["read", { file: "../refrakt.config.json" }],
      ["save", { file: "../stamp.ts", text: "" }],
      ["create", { file: "new.js", text: "" }],
      ["create", { file: "../new.md", text: "" }],
      ["addPicture", { file: "new.html", base64: DOT }],
      ["rename", { from: "my-dot.png", to: "code.ts" }],
      ["rename", { from: "kept.md", to: "../kept.md" }],
      ["rename", { from: "own.html", to: "own.md" }],
      ["remove", { file: "own.html" }],
      ["restore", { ticket: "..", file: "unsaved" }],
      ["keep", { file: "../stamp.ts", unsaved: {} }],
    ];
    for (const [method, input] of requests) {
      assertEquals((await assertRejects(() => client.ask(method, input))).code, "FILE_REFUSED", JSON.stringify(input));
    }
    assertEquals(readTree(project.root), before);
  });

  await step("script in a previewed page or a copied file reaches neither the secret nor the editor", async () => {
    const { key, origin, port } = editor;
    const trial = `Promise.all([
      () => parent.location.href,
      () => fetch("${origin}/?key=${key}").then((response) => response.text()),
      () => new Promise((onopen, onerror) =>
        Object.assign(new WebSocket("ws://localhost:${port}/socket?key=${key}"), { onopen, onerror })),
      () => top.location = "/",
    ].map((attempt) => Promise.try(attempt).then(() => "reached", () => "refused")))`;
    const known =
      "JSON.stringify([document.referrer, document.cookie, location, localStorage, document.body.outerHTML])";
    for (const path of ["", "/own.html"]) {
      if (path) {
        await inFrame(`location.href = "${path}"`);
        await frame.getByText("A copied page.").waitFor();
      }
      assertEquals(await inFrame(trial), ["refused", "refused", "refused", "refused"]);
      assert(!(await inFrame(known)).includes(key));
    }
  });

  await step("unsaved text outlives a reload and a stopped server", async () => {
    await open("kept.md", "Kept");
    await keyboard.type("One");
    await page.reload();
    await becomes(source, "# Kept\nOne");
    await editor.stop();
    await becomes(() => page.locator(".notices").innerText(), /has stopped/);
    await keyboard.press("Control+End");
    await keyboard.type(" two");
    await keyboard.press("Control+s");
    await page.getByText("Not saved. The editor is not running.").waitFor();

    editor = await serveEditor(project.root, {}, { port: editor.port });
    await page.goto(`${editor.url}#file=kept.md`);
    await becomes(source, "# Kept\nOne two");
    await becomes(() => Object.values(readTree(project.path(".refrakt/edit"))).join(), /One two/);
    // Under this name the browser has no copy of its own.
    project.write({ "content/kept.md": "# Changed meanwhile\n" });
    await page.goto(`${editor.url.replace("localhost", "127.0.0.1")}#file=kept.md`);
    await becomes(source, "# Kept\nOne two");
    await becomes(shown, /One two/);
    await button("Compare…").click();
    await button("Use the one on disk").click();
    await becomes(source, "# Changed meanwhile\n");
    await becomes(() => trash().some(([, text]) => text === "# Kept\nOne two"), true);
  });

  await step("without a provider the panel says how to set one up, and a phone has room for it all", async () => {
    await keyboard.press("Alt+Shift+A");
    await becomes(() => page.getByRole("tabpanel").innerText(), /ANTHROPIC_API_KEY[^]*OPENAI_BASE_URL[^]*ollama/);
    await page.setViewportSize({ width: 390, height: 800 });
    await becomes(() => overflow(page), 0);
    await isAccessible();
    assertEquals(tab.foreign, []);
  });
});
