import { mediaTypeOf, parseCopyPath } from "@refrakt/transform/stages";
import { existsSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join } from "node:path";
import type { Session } from "./session.ts";
import type { Body } from "./site.ts";
import { PREFIX, virtualModule } from "./virtual-modules.ts";

/** The parts of Vite's dev server that are used. Its own types would tie the adapters to one version of it. */
interface DevServer {
  config: { publicDir: string };
  watcher: { add(paths: string[]): void; on(event: "all", listener: (event: string, path: string) => void): void };
  moduleGraph: { idToModuleMap: Map<string, unknown>; invalidateModule(module: unknown): void };
  ws: { send(message: { type: "full-reload" }): void };
  middlewares: { use(handle: (request: DevRequest, response: ServerResponse, next: Next) => void): void };
}
type DevRequest = IncomingMessage & { originalUrl?: string };
type Next = (error?: unknown) => void;

/** The hooks that the Astro integration and the SvelteKit plugin share. */
export interface ContentPlugin {
  name: string;
  config(): object;
  resolveId(id: string): string | undefined;
  load(id: string): Promise<string | undefined>;
  configureServer(server: DevServer): void;
}

/** Gives a framework the site's pages as modules and, in development, serves its files and reloads on changes. */
export function contentPlugin(packageName: string, session: () => Session): ContentPlugin {
  let watch = (): void => {};
  return {
    name: "refrakt",
    // The package imports the modules that this plugin makes, so Vite has to compile it.
    config: () => ({ ssr: { noExternal: [packageName] }, optimizeDeps: { exclude: [packageName] } }),
    resolveId: (id) => id.startsWith(PREFIX) ? `\0${id}` : undefined,
    async load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      return await virtualModule(id.slice(PREFIX.length + 1), session()).finally(watch);
    },
    configureServer({ config, watcher, moduleGraph, ws, middlewares }) {
      const watched = new Set<string>();
      watch = () => {
        const added = [...session().inputs].filter((path) => !watched.has(path));
        for (const path of added) watched.add(path);
        watcher.add(added);
      };
      watcher.on("all", (_event, path) => {
        if (!session().invalidate(path)) return;
        for (const [id, module] of moduleGraph.idToModuleMap) {
          if (id.startsWith(`\0${PREFIX}`)) moduleGraph.invalidateModule(module);
        }
        ws.send({ type: "full-reload" });
      });
      middlewares.use(async (request, response, next) => {
        // A site that cannot be loaded is reported by its pages, which need Vite's own files to show that.
        const found = await fileFor(request, session(), config.publicDir).catch(() => undefined);
        if (!found) return next();
        const type = mediaTypeOf(found.path) ?? "application/octet-stream";
        response.writeHead(200, { "content-type": type, "cache-control": "no-store" }).end(found.body);
      });
    },
  };
}

async function fileFor(
  { originalUrl, url, method }: DevRequest,
  session: Session,
  publicDir: string,
): Promise<{ path: string; body: Body } | undefined> {
  const pathOf = (address = "/"): string => decodeURIComponent(new URL(address, "http://localhost").pathname);
  const asked = pathOf(originalUrl ?? url);
  const base = pathOf(session.project().config.baseUrl).replace(/\/?$/, "/");
  if (!asked.startsWith(base) || (method !== "GET" && method !== "HEAD")) return undefined;
  const named = asked.slice(base.length).replace(/\/$/, "/index.html");
  // Making a copy would stop the whole server for seconds, so its original stands in.
  const path = parseCopyPath(named)?.original ?? named;
  if (isPublic(publicDir, named)) return undefined;
  const site = await session.site();
  // A redirect is asked for with or without its last slash.
  for (const file of mediaTypeOf(path) ? [path] : [`${path}/index.html`, path]) {
    const body = await site.file(file);
    if (body !== undefined) return { path: file, body };
  }
  return undefined;
}

/** Whether the framework publishes a file of its own at a path, which then wins. */
export function isPublic(publicDir: string, path: string): boolean {
  return publicDir !== "" && existsSync(join(publicDir, path));
}
