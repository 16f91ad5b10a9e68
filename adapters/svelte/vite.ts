/**
 * The Vite plugin that gives a SvelteKit project a Refrakt site.
 * @module
 */
import { walk } from "@refrakt/transform";
import type { Page } from "../common/page.ts";
import { type AdapterOptions, Session } from "../node/session.ts";
import type { Body } from "../node/site.ts";
import { contentPlugin, isPublic } from "../node/vite-plugin.ts";

export type { AdapterOptions };

/** The parts of Vite's resolved config that are used. */
interface ViteConfig {
  root: string;
  command: string;
  publicDir: string;
  define?: Record<string, string>;
  build: { ssr: unknown };
  logger: { warn(message: string): void };
}

interface Bundler {
  environment?: { config: { consumer: string } };
  emitFile(file: { type: "asset"; fileName: string; source: Body }): unknown;
}

/** Loads the site's pages, publishes its styles, scripts and files, and reloads the browser as the content changes. */
export function refrakt(options: AdapterOptions = {}): { name: string } {
  let vite: ViteConfig;
  let session: Session;
  const plugin = {
    ...contentPlugin("@refrakt/svelte", () => session),
    configResolved(config: ViteConfig): void {
      vite = config;
      const isDev = config.command === "serve";
      const kitBase = config.define?.__SVELTEKIT_PATHS_BASE__;
      session = new Session(options, {
        root: config.root,
        isDev,
        basePath: kitBase && JSON.parse(kitBase),
        adapt,
        // SvelteKit builds for the server and then for the browser, and each fault should be told once.
        warn: (message) => void ((isDev || config.build.ssr) && config.logger.warn(message)),
      });
    },
    async generateBundle(this: Bundler): Promise<void> {
      if (this.environment ? this.environment.config.consumer === "server" : vite.build.ssr) return;
      for (const [fileName, source] of await session.files()) {
        if (!isPublic(vite.publicDir, fileName)) this.emitFile({ type: "asset", fileName, source });
      }
    },
  };
  return plugin;
}

/** A catch-all route matches the site's files too, so SvelteKit's router is told to leave links to them alone. */
function adapt(page: Page): Page {
  walk(page.layout, ({ name, attributes }) => {
    const isFile = name === "a" && /^\/(?!\/)[^?#]*[^/?#]([?#]|$)/.test(String(attributes.href));
    if (isFile) attributes["data-sveltekit-reload"] = true;
  });
  return page;
}
