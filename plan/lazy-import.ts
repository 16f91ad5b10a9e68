// A computed path keeps Deno from reading every command's modules, and the engine, before it runs one command.

interface LazyModules {
  "actions/create.ts": typeof import("./actions/create.ts");
  "actions/history.ts": typeof import("./actions/history.ts");
  "actions/import.ts": typeof import("./actions/import.ts");
  "actions/init.ts": typeof import("./actions/init.ts");
  "actions/migrate.ts": typeof import("./actions/migrate.ts");
  "actions/next.ts": typeof import("./actions/next.ts");
  "actions/status.ts": typeof import("./actions/status.ts");
  "actions/update.ts": typeof import("./actions/update.ts");
  "actions/validate.ts": typeof import("./actions/validate.ts");
  "dashboard/site.ts": typeof import("./dashboard/site.ts");
  "store/folder.ts": typeof import("./store/folder.ts");
  "store/read.ts": typeof import("./store/read.ts");
}

/** Imports one of the modules that do the commands' work. */
export function lazyImport<Path extends keyof LazyModules>(path: Path): Promise<LazyModules[Path]> {
  return import(new URL(path, import.meta.url).href);
}
