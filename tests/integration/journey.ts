import { assert, assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { dirname, join } from "@std/path";
import { png } from "../support/pictures.ts";
import { connectTo } from "../support/editor.ts";
import { exec, folderWith, readTree, ROOT } from "../support/process.ts";
import { eventually, startServing } from "../support/server.ts";

/** A machine with its own Deno cache, which shares only the npm packages. `registry` stands in for JSR. */
export async function machineWith(registry: string) {
  const folder = folderWith({ "cache/.keep": "" });
  const { npmCache } = JSON.parse((await exec(Deno.execPath(), ["info", "--json"], { cwd: ROOT })).stdout);
  Deno.symlinkSync(npmCache, folder.path("cache/npm"));
  const env = {
    DENO_DIR: folder.path("cache"),
    DENO_NO_UPDATE_CHECK: "1",
    JSR_URL: registry,
    PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`,
  };
  /** Runs a program that must succeed. */
  async function run(cwd: string, program: string, ...args: string[]) {
    const result = await exec(program, args, { cwd, env });
    assertEquals(result.code, 0, `${args.join(" ")}\n${result.said}`);
    return result;
  }
  return { ...folder, env, run };
}

const RUNE = `import { createComponentRenderable, defineRune } from "@refrakt/transform";
export default defineRune({
  name: "stamp",
  description: "A stamp.",
  behavior: (root) => root.classList.add("stamped"),
  transform: () => createComponentRenderable({ rune: "stamp", tag: "p", children: ["Stamped once"] }),
});`;

const SETTINGS = {
  runes: { local: { stamp: "./stamp.ts" } },
  locales: { en: {}, de: {} },
  redirects: { "/old": "/sample" },
};

const PAGE = `# Sample

{% stamp /%}

\`\`\`ts
const platypus = 1;
\`\`\`

{% map %}
- **Harbour** - 59.3, 18.1
{% /map %}

![A field](field.png)

{% math %}
a^2
{% /math %}

Changed on {% $file.modified %}.`;

/** What a new user does with a `refrakt` command, in an empty folder. */
export async function takeJourney(machine: Awaited<ReturnType<typeof machineWith>>, cwd: string, command: string[]) {
  const [program, ...first] = command;
  const refrakt = (...args: string[]) => machine.run(cwd, program, ...first, ...args);
  const write = (name: string, text: string) => Deno.writeTextFileSync(join(cwd, name), text);
  Deno.mkdirSync(cwd, { recursive: true });
  await refrakt("init");

  const config = JSON.parse(Deno.readTextFileSync(join(cwd, "refrakt.config.json")));
  write("refrakt.config.json", JSON.stringify({ site: { ...config.site, ...SETTINGS } }));
  write("stamp.ts", RUNE);
  write("content/sample.md", PAGE);
  Deno.writeFileSync(join(cwd, "content/field.png"), png(1600, 100, 4));
  const { stderr } = await refrakt("build", "--strict", "--workers", "2");
  assertNotMatch(stderr, /warning|note|permission/i);
  const built = readTree(join(cwd, "dist"));
  for (const mark of ["Stamped once", "tk-keyword", "<math", "srcset="]) {
    assertStringIncludes(built["sample/index.html"], mark);
  }
  assertStringIncludes(built["de/sample/index.html"], '<html lang="de"');
  assertStringIncludes(built["old/index.html"], "url=/sample/");
  const has = (name: RegExp, text: string) =>
    Object.keys(built).some((path) => name.test(path) && built[path].includes(text));
  assert(has(/leaflet.*\.js$/, "Leaflet"));
  assert(has(/search.*\.json$/, "platypus"));
  assertMatch((await machine.run(cwd, Deno.execPath(), "task", "build", "--strict")).stdout, /^Built 10 pages/);

  await refrakt("plan", "init");
  await refrakt("plan", "create", "work", "--title", "Paint the shed", "--status", "ready");
  assertStringIncludes((await refrakt("plan", "next", "--count", "9")).stdout, "Paint the shed");

  await using server = await startServing(program, [...first, "dev"], { cwd, env: machine.env });
  assertMatch((await server.get("/sample/")).text, /Stamped once[^]*tk-keyword/);
  write("stamp.ts", RUNE.replace("once", "twice"));
  await eventually(async () => (await server.get("/sample/")).text.includes("Stamped twice"));
  assertNotMatch(server.said(), /warning|error|permission/i);

  await using editor = await startServing(program, [...first, "edit"], { cwd, env: machine.env });
  const url = /http\S+/.exec(editor.said().split("Editing at")[1])![0];
  const { imports } = JSON.parse(/"importmap".*?>(.*?)</.exec((await editor.get(`/${new URL(url).search}`)).text)![1]);
  assertMatch((await editor.get(imports["@codemirror/view"])).text, /class EditorView/);
  const { text: code } = await editor.get("/_refrakt/edit/source/difference.ts");
  assertMatch(code, /from "@codemirror\/view"[^]*showDifference\(parent +,/);
  using client = await connectTo(url);
  assertMatch((await client.ask("render", { file: "sample.md", text: "{% stamp /%}" })).html, /Stamped twice/);
  assertNotMatch(editor.said(), /warning|error|permission/i);
}
