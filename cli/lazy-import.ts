// Before it runs anything, Deno reads every module that an `import("…")` could lead to, which takes longer than a quick
// command does. It cannot follow a computed path, so commands reach their heavy modules through here.

interface LazyModules {
  "build/build.ts": typeof import("./build/build.ts");
  "build/manifest.ts": typeof import("./build/manifest.ts");
  "commands/mod.ts": typeof import("./commands/mod.ts");
  "dev/generated.ts": typeof import("./dev/generated.ts");
  "dev/on-disk.ts": typeof import("./dev/on-disk.ts");
  "dev/preview.ts": typeof import("./dev/preview.ts");
  "edit/mod.ts": typeof import("./edit/mod.ts");
  "fmt/mod.ts": typeof import("./fmt/mod.ts");
  "import/mod.ts": typeof import("./import/mod.ts");
  "init/mod.ts": typeof import("./init/mod.ts");
  "inspect/contracts.ts": typeof import("./inspect/contracts.ts");
  "inspect/mod.ts": typeof import("./inspect/mod.ts");
  "inspect/validate-package.ts": typeof import("./inspect/validate-package.ts");
  "launcher.ts": typeof import("./launcher.ts");
  "lsp/stdio.ts": typeof import("./lsp/stdio.ts");
  "mcp/serve.ts": typeof import("./mcp/serve.ts");
  "modules/package-host.ts": typeof import("./modules/package-host.ts");
  "mv/mod.ts": typeof import("./mv/mod.ts");
  "project/find.ts": typeof import("./project/find.ts");
  "disk/generated-file.ts": typeof import("./disk/generated-file.ts");
  "build/input.ts": typeof import("./build/input.ts");
  "plugins/load-plugin.ts": typeof import("./plugins/load-plugin.ts");
  "project/migrate-config.ts": typeof import("./project/migrate-config.ts");
  "plugins/discover.ts": typeof import("./plugins/discover.ts");
  "plugins/plan-plugin.ts": typeof import("./plugins/plan-plugin.ts");
  "project/read-config.ts": typeof import("./project/read-config.ts");
  "project/site.ts": typeof import("./project/site.ts");
  "project/translations.ts": typeof import("./project/translations.ts");
  "reference/mod.ts": typeof import("./reference/mod.ts");
  "reference/show.ts": typeof import("./reference/show.ts");
  "write/live-output.ts": typeof import("./write/live-output.ts");
  "write/mod.ts": typeof import("./write/mod.ts");
}

/** Imports one of the modules that do the commands' work. */
export function lazyImport<Path extends keyof LazyModules>(path: Path): Promise<LazyModules[Path]> {
  return import(new URL(path, import.meta.url).href);
}
