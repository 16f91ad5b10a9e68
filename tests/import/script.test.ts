import { assert, assertEquals } from "@std/assert";
import { existsSync } from "@std/fs";
import { OldProject } from "../../cli/import/read/old-project.ts";
import { Modules } from "../../cli/import/script/modules.ts";
import { Unknown } from "../../cli/import/script/unknown.ts";
import { folderWith } from "../support/process.ts";

function read(code: string, others = {}) {
  using folder = folderWith({ "config.ts": code, ...others });
  const value = new Modules(new OldProject(folder.root)).config(folder.path("config.ts"));
  assert(!existsSync(folder.path("ran")));
  return JSON.parse(JSON.stringify(value ?? null, (_, part) => part instanceof Unknown ? "?" : part));
}

const CASES: [name: string, code: string, value: unknown][] = [
  ["constants and templates", "const n = 2 as const; export default { a: `v${n + 1}`, [`k${n}`]: -n }", {
    a: "v3",
    k2: -2,
  }],
  ["helpers, before they are declared", "export default f({ a: 1 }); function f({ a, b = 2 }) { return [a, b]; }", [
    1,
    2,
  ]],
  ["spreads and list methods", "export default [0, ...[1, 2, 3].filter((n) => n > 1).map(String)]", [0, "2", "3"]],
  ["loops", "const l = []; for (let i = 0; i < 2; i++) l.push(i); for (const x of ['a']) l.push(x); export default l", [
    0,
    1,
    "a",
  ]],
  ["branches", "export default () => { switch (process.env.X ?? 'b') { case 'a': return 1; default: return 2; } }", 2],
  ["CommonJS", "const c = { a: 1 }; c.b = 2; module.exports = c", { a: 1, b: 2 }],
  [
    "wrappers",
    "import { defineConfig, mergeConfig } from 'x'; export default defineConfig(mergeConfig({ a: 1 }, { b: 2 }))",
    { a: 1, b: 2 },
  ],
  ["what a package gives", "import f from 'x'; export default { a: f(), b: 1, c: f ? 1 : 2 }", {
    a: "?",
    b: 1,
    c: "?",
  }],
  ["a call with effects", "import fs from 'node:fs'; export default [fs.writeFileSync(__dirname + '/ran', '')]", ["?"]],
  ["patterns", "export default ['a.md'.replace(/\\.md$/, ''), /^a/.test('b')]", ["a", false]],
  ["a prototype", "export default [[].constructor, 'a'.constructor, ({}).constructor]", ["?", "?", null]],
  ["a function that never ends", "const f = () => f(); export default [f()]", ["?"]],
  ["code that does not parse", "export default {", null],
];

for (const [name, code, value] of CASES) Deno.test(`a config is read: ${name}`, () => assertEquals(read(code), value));

Deno.test("a config may read data from the project, and from nowhere else", () => {
  const code = `import { readFileSync } from "node:fs";
    export default ["./a.json", "../a.json"].map((name) => JSON.parse(readFileSync(new URL(name, import.meta.url))))`;
  assertEquals(read(code, { "a.json": '{ "a": 1 }' }), [{ a: 1 }, "?"]);
});

Deno.test("a config is read across relative imports", () => {
  const others = {
    "nav/index.ts": "export * from './a.js'; export { default as b } from '../b.json';",
    "nav/a.ts": "import '../config'; export const a = require('../c.cjs').c;",
    "b.json": "[2]",
    "c.cjs": "exports.c = 1;",
  };
  assertEquals(read("import { a, b } from './nav'; export default [a, b]", others), [1, [2]]);
});
