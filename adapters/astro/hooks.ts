import { h } from "@refrakt/transform";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { isBehavior, type Page } from "../common/page.ts";
import { type AdapterOptions, Session } from "../node/session.ts";
import { contentPlugin } from "../node/vite-plugin.ts";

/** The parts of what Astro gives `astro:config:setup` that are used. */
interface Setup {
  command: string;
  config: { root: URL; site?: string; base: string };
  logger: { warn(message: string): void };
  updateConfig(config: object): unknown;
}

/** Astro's router runs a script once, however many pages have it, so behaviors are told of each new page. */
const REMOUNT = 'document.addEventListener("astro:page-load",()=>document.dispatchEvent(new Event("refrakt:mount")))';

/** Adds the site to a project. What it gives writes the site's files into a finished build. */
export function setUp(options: AdapterOptions, astro: Setup): (out: URL) => Promise<void> {
  const { root, site, base } = astro.config;
  const session = new Session(options, {
    root: fileURLToPath(root),
    isDev: astro.command === "dev",
    origin: site && new URL(site).origin,
    basePath: base.replace(/^\/?/, "/"),
    adapt,
    warn: (message) => astro.logger.warn(message),
  });
  astro.updateConfig({ vite: { plugins: [contentPlugin("@refrakt/astro", () => session)] } });

  return async (out) => {
    for (const [path, body] of await session.files()) {
      const target = join(fileURLToPath(out), path);
      // The project's own public files and routes win.
      if (existsSync(target)) continue;
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, body);
    }
  };
}

function adapt(page: Page): Page {
  // A view transition resets the attributes of `<html>`, which the theme's first script sets.
  const assets = page.assets.map((tag) =>
    tag.html ? { ...tag, attributes: { ...tag.attributes, "data-astro-rerun": true } } : tag
  );
  if (assets.some(isBehavior)) assets.push({ ...h("script"), html: REMOUNT });
  // `<RfRenderer node={page.renderable} />` has nothing else of the page to find them by.
  return { ...page, assets, renderable: Object.assign(page.renderable, { assets }) };
}
