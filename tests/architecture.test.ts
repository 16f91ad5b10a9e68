import { assert, assertEquals } from "@std/assert";
import { dirname, join } from "@std/path";
import { readTree, ROOT } from "./support/process.ts";

/** What each part may import of ours. */
const MAY_IMPORT = {
  cli: ["refrakt", "mcp", "plan", "themes", "runes", "transform"],
  adapters: ["refrakt", "transform"],
  mcp: ["transform"],
  plan: ["runes", "transform"],
  refrakt: ["runes", "themes", "transform"],
  themes: ["transform"],
  runes: ["transform"],
  transform: [],
};

function sourcesOf(part: string): [string, string][] {
  if (part === "refrakt") return [["mod.ts", Deno.readTextFileSync(join(ROOT, "mod.ts"))]];
  if (![...Deno.readDirSync(ROOT)].some(({ name }) => name === part)) return [];
  return Object.entries(readTree(join(ROOT, part), ROOT)).filter(([path]) =>
    path.endsWith(".ts") && !path.includes("node_modules")
  );
}

/** Leaves out comments and template strings, where examples stand. */
const codeOf = (source: string) =>
  source.replace(
    /\/\*[^]*?\*\/|^\s*\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`/gm,
    (piece) => piece[0] === '"' ? piece : "",
  );
const importsOf = (source: string) =>
  Array.from(codeOf(source).matchAll(/(?:\bfrom |\bimport\(?\s*)"([^"]+)"/g), (match) => match[1]);

for (const [part, allowed] of Object.entries(MAY_IMPORT)) {
  Deno.test(`${part} imports only from the parts below it, by package name`, () => {
    const wrong = sourcesOf(part).flatMap(([path, source]) =>
      importsOf(source).filter((specifier) => {
        if (specifier[0] === ".") return !join(dirname(path), specifier).startsWith(`${part}/`);
        const name = /^@refrakt\/(\w+)/.exec(specifier)?.[1];
        return name && name !== part && !allowed.includes(name);
      }).map((specifier) => `${path} imports ${specifier}`)
    );
    assertEquals(wrong, []);
  });
}

for (const part of ["transform", "runes", "themes", "refrakt"]) {
  Deno.test(`${part} uses only web-standard APIs`, () => {
    const sources = sourcesOf(part);
    assert(sources.flatMap(([, source]) => importsOf(source)).length > 0);
    const wrong = sources.filter(([, source]) =>
      /\bDeno\s*[.[]/.test(codeOf(source).replace(/"(?:[^"\\\n]|\\.)*"/g, "")) ||
      importsOf(source).some((specifier) => /^(node:|@std\/)/.test(specifier))
    );
    assertEquals(wrong.map(([path]) => path), []);
  });
}

/** The folders of the engine, from the bottom up. Each may import only those before it. */
const STAGES =
  "text tree parse config load contract catalog highlight pictures compile link render site edge project command"
    .split(" ");

const targetsOf = (path: string, source: string) =>
  importsOf(source).filter((specifier) => specifier[0] === ".").map((specifier) => join(dirname(path), specifier));

Deno.test("the engine's folders import one way, types included", () => {
  const rank = (path: string) => STAGES.indexOf(path.split("/")[1]);
  const inFolders = sourcesOf("transform").filter(([path]) => path.split("/").length > 2);
  assertEquals(inFolders.filter(([path]) => rank(path) < 0).map(([path]) => path), []);
  const wrong = inFolders.flatMap(([path, source]) =>
    targetsOf(path, source).filter((target) => rank(target) > rank(path) || rank(target) < 0)
      .map((target) => `${path} imports ${target}`)
  );
  assertEquals(wrong, []);
});

Deno.test("built-in runes use only what a package author can import", () => {
  const sources = [...sourcesOf("runes"), ...sourcesOf("plan").filter(([path]) => path.startsWith("plan/runes/"))];
  const packageOf = (path: string) => path.split("/", path.startsWith("runes/") ? 2 : 1).join("/");
  const wrong = sources.filter(([path]) => path !== "runes/mod.ts").flatMap(([path, source]) =>
    [
      ...targetsOf(path, source).filter((to) => packageOf(to) !== packageOf(path) && to !== "runes/kit/mod.ts"),
      ...importsOf(source).filter((specifier) => /^@refrakt\/transform\/(stages|project|text|git)/.test(specifier)),
    ].map((target) => `${path} imports ${target}`)
  );
  assertEquals(wrong, []);
});

Deno.test("a first build downloads no tool that only tests, releases or adapters use", () => {
  const { imports } = JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.json")));
  const used = ["cli", "mcp", "plan", "themes", "runes", "transform"].flatMap(sourcesOf)
    .flatMap(([, source]) => importsOf(source));
  const isUsed = (name: string) => used.some((specifier) => `${specifier}/`.startsWith(`${name}/`));
  const unused = Object.keys(imports).filter((name) => imports[name].startsWith("npm:") && !isUsed(name));
  assertEquals(unused, [], '"deno task" downloads all of "imports". Move these to "scopes".');
});
