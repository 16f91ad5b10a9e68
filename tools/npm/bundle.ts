import { join, relative } from "@std/path";
import { build, type Plugin } from "esbuild";
import { exportsOf, ownFile, ROOT } from "./workspace.ts";

/** Files that only declare types, and what each is once published. */
const EXTERNAL: Record<string, string> = {
  "adapters/virtual/content.ts": "virtual:refrakt/content",
  "adapters/virtual/kit.ts": "@sveltejs/kit",
};

/** Files that cannot work on Node, and what takes their place. */
const REPLACED: Record<string, string> = {
  "transform/load/package-code.ts": "adapters/node/package-code.ts",
  "transform/load/package-file.ts": "adapters/node/package-file.ts",
};

const RUN_FOR_EFFECT = "adapters/node/polyfills.ts";

/** The source of `adapters/virtual/built-in.ts`. */
function builtInModules(): string {
  const own = ["@refrakt/refrakt", "@refrakt/plan", ...["transform", "runes", "themes"].flatMap(exportsOf)];
  // These would load all of Shiki on start-up.
  const specifiers = own.filter((specifier) => !specifier.endsWith("/highlighter"));
  return [
    ...specifiers.map((specifier, index) => `import * as module${index} from "${specifier}";`),
    `export const modules = { ${specifiers.map((specifier, index) => `"${specifier}": module${index}`).join(", ")} };`,
  ].join("\n");
}

const workspace: Plugin = {
  name: "workspace",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path, importer, kind }) => {
      if (kind === "entry-point") return undefined;
      const file = ownFile(path, relative(ROOT, importer));
      if (!file || file in EXTERNAL) return { path: file ? EXTERNAL[file] : path, external: true };
      return { path: join(ROOT, REPLACED[file] ?? file), sideEffects: file === RUN_FOR_EFFECT };
    });
    onLoad({ filter: /virtual[\\/]built-in\.ts$/ }, () => ({ contents: builtInModules() }));
  },
};

/** Bundles our modules into a package, leaving npm's to be installed. It gives the specifiers that the result needs. */
export async function bundle(entries: string[], out: string, splitting: boolean): Promise<string[]> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: entries.map((entry) => `./${entry}`),
    outbase: ROOT,
    outdir: out,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting,
    format: "esm",
    platform: "neutral",
    target: "node20.19",
    metafile: true,
    plugins: [workspace],
  });
  return Object.entries(metafile.outputs).flatMap(([path, { imports }]) => [
    ...imports.filter(({ external }) => external).map(({ path }) => path),
    // Browser libraries are named to `packageFile`, and not imported.
    ...Deno.readTextFileSync(join(ROOT, path)).match(/(?<=["`])npm:[@\w/.-]+@[\d.]+/g) ?? [],
  ]);
}
