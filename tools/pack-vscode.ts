// Bundles and packs the VS Code extension: `deno task vscode [folder]`. It needs npm.
import { fromFileUrl, join, resolve } from "@std/path";

const root = fromFileUrl(new URL("..", import.meta.url));
const source = join(root, "adapters/vscode");
const out = resolve(Deno.args[0] ?? ".refrakt/vscode");

async function run(program: string, line: string): Promise<void> {
  const { code } = await new Deno.Command(program, { args: line.split(" "), cwd: out }).spawn().status;
  if (code) Deno.exit(code);
}

Deno.mkdirSync(join(out, "src"), { recursive: true });
for (const { name } of Deno.readDirSync(source)) {
  if (name !== "manifest.json") {
    Deno.copyFileSync(join(source, name), join(out, name.endsWith(".ts") ? "src" : "", name));
  }
}
for (const name of ["LICENSE", "refrakt.config.schema.json"]) Deno.copyFileSync(join(root, name), join(out, name));
const { version } = JSON.parse(Deno.readTextFileSync(join(root, "deno.json")));
const manifest = JSON.parse(Deno.readTextFileSync(join(source, "manifest.json")));
const files = ["extension.js", "tags.tmLanguage.json", "refrakt.config.schema.json", "README.md", "LICENSE"];
Deno.writeTextFileSync(join(out, "package.json"), JSON.stringify({ ...manifest, version, files }, null, 2));

// The install scripts among these only fetch the tools that sign and publish.
await run("npm", "install --ignore-scripts --no-audit --no-fund --loglevel=error");
await run(
  "npx",
  "esbuild src/extension.ts --bundle --minify --platform=node --external:vscode --outfile=extension.js --log-level=warning",
);
await run("npx", "vsce package --no-dependencies --allow-missing-repository --out refrakt.vsix");
console.log(`Install it with: code --install-extension ${join(out, "refrakt.vsix")}`);
