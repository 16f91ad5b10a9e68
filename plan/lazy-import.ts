// A computed path keeps Deno from reading every command's modules, and the engine, before it runs one command.

interface LazyModules {
  "actions/archive.ts": typeof import("./actions/archive.ts");
  "actions/claim.ts": typeof import("./actions/claim.ts");
  "actions/create.ts": typeof import("./actions/create.ts");
  "actions/history.ts": typeof import("./actions/history.ts");
  "actions/import.ts": typeof import("./actions/import.ts");
  "actions/init.ts": typeof import("./actions/init.ts");
  "actions/list.ts": typeof import("./actions/list.ts");
  "actions/merge.ts": typeof import("./actions/merge.ts");
  "actions/migrate.ts": typeof import("./actions/migrate.ts");
  "actions/next.ts": typeof import("./actions/next.ts");
  "actions/search.ts": typeof import("./actions/search.ts");
  "actions/show.ts": typeof import("./actions/show.ts");
  "actions/status.ts": typeof import("./actions/status.ts");
  "actions/update.ts": typeof import("./actions/update.ts");
  "actions/validate.ts": typeof import("./actions/validate.ts");
  "dashboard/site.ts": typeof import("./dashboard/site.ts");
  "store/claims.ts": typeof import("./store/claims.ts");
  "store/folder.ts": typeof import("./store/folder.ts");
  "store/hidden-plan.ts": typeof import("./store/hidden-plan.ts");
  "store/read.ts": typeof import("./store/read.ts");
}

/** Imports one of the modules that do the commands' work. */
export function lazyImport<Path extends keyof LazyModules>(path: Path): Promise<LazyModules[Path]> {
  return import(new URL(path, import.meta.url).href);
}
