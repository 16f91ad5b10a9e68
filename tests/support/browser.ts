import type { SiteConfig } from "@refrakt/transform";
import { assertEquals } from "@std/assert";
import { existsSync } from "@std/fs";
import axe from "axe-core";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { buildSite, type Files } from "./site.ts";

/** The best first: the headless shell takes half the time of a whole browser. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  css: "text/css",
  js: "text/javascript",
  json: "application/json",
  svg: "image/svg+xml",
  vtt: "text/vtt",
  wav: "audio/wav",
};

/** `CHROMIUM`, or else a browser on the machine. */
const executablePath = [
  Deno.env.get("CHROMIUM"),
  ...NAMES.flatMap((name) => (Deno.env.get("PATH") ?? "").split(":").map((folder) => `${folder}/${name}`)),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
].find((path) => path && existsSync(path));

let launching: Promise<Browser> | undefined;

/** One browser for all the tests of a file. */
export function browser() {
  if (!executablePath) throw new Error("This needs Chromium or Chrome. Install one, or set CHROMIUM to its path.");
  return launching ??= chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Closes the browser, if one was started. */
export async function closeBrowser() {
  const launched = launching;
  launching = undefined;
  await (await launched)?.close();
}

let closes = false;

/** A test that uses the browser, which is closed after the last one in the file. Without one, only CI fails it. */
export function browserTest(name: string, fn: (context: Deno.TestContext) => Promise<void>) {
  if (!closes) Deno.test.afterAll(closeBrowser);
  closes = true;
  Deno.test({ name, fn, ignore: !executablePath && !Deno.env.get("CI"), sanitizeOps: false, sanitizeResources: false });
}

/** Serves built files on loopback, as a static host would. */
export function serveFiles(files: Map<string, string | Uint8Array<ArrayBuffer>>) {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const path = decodeURIComponent(new URL(request.url).pathname).replace(/\/$/, "/index.html").slice(1);
    const body = files.get(path);
    if (body === undefined) return new Response("Not found", { status: 404 });
    const headers = { "content-type": TYPES[path.split(".").at(-1)!] ?? "text/plain", "accept-ranges": "bytes" };
    const from = /^bytes=(\d+)-$/.exec(request.headers.get("range") ?? "")?.[1];
    if (!from || typeof body === "string") return new Response(body, { headers });
    const range = `bytes ${from}-${body.length - 1}/${body.length}`;
    return new Response(body.subarray(Number(from)), { status: 206, headers: { ...headers, "content-range": range } });
  });
  return { origin: `http://127.0.0.1:${server.addr.port}`, [Symbol.asyncDispose]: () => server.shutdown() };
}

/** Opens a URL on loopback. Requests to other hosts are refused and listed, and a script error fails the test. */
export async function openUrl(url: string, options: BrowserContextOptions = {}) {
  const context = await (await browser()).newContext({ viewport: { width: 1280, height: 800 }, ...options });
  const foreign: string[] = [];
  const errors: string[] = [];
  await context.route(
    ({ hostname, protocol }) => protocol.startsWith("http") && !["127.0.0.1", "localhost"].includes(hostname),
    (route) => {
      foreign.push(route.request().url());
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on("pageerror", (error) => errors.push(error.message));
  await page.goto(url);
  return {
    page,
    foreign,
    errors,
    async [Symbol.asyncDispose]() {
      await context.close();
      assertEquals(errors, []);
    },
  };
}

/** Builds a site, or one page from its source, and opens it: `await using tab = await open("…")`. */
export async function open(
  content: string | Files,
  options: BrowserContextOptions & { url?: string; config?: SiteConfig } = {},
) {
  const { url = "/", config, ...others } = options;
  const built = await buildSite(typeof content === "string" ? { "index.md": content } : content, config);
  const server = serveFiles(built.files);
  const tab = await openUrl(server.origin + url, others);
  return {
    ...tab,
    built,
    origin: server.origin,
    async [Symbol.asyncDispose]() {
      await using _ = server;
      await tab[Symbol.asyncDispose]();
    },
  };
}

/** What axe-core finds on a page. */
export async function violations(page: Page): Promise<string[]> {
  if (!await page.evaluate("'axe' in window")) await page.evaluate(axe.source);
  return page.evaluate(
    `axe.run({ iframes: false, preload: false, resultTypes: ["violations"] }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.map((node) => id + ": " + node.html.slice(0, 160) + " " + node.failureSummary)))`,
  );
}

/** How many pixels wider than the window a page is. */
export function overflow(page: Page): Promise<number> {
  return page.evaluate("document.documentElement.scrollWidth - document.documentElement.clientWidth");
}
