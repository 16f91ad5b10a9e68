import type { SiteConfig } from "@refrakt/transform";
import { assert, assertEquals } from "@std/assert";
import { join, relative } from "@std/path";
import { folderSource } from "../../cli/disk/mod.ts";
import { createHandler, createSite } from "../../mod.ts";
import { folderWith } from "../support/process.ts";
import { startServer } from "../support/server.ts";
import { type Files, PACKAGES } from "../support/site.ts";

function filesBelow(folder: string, top = folder): string[] {
  return [...Deno.readDirSync(folder)].flatMap(({ name, isDirectory }) =>
    isDirectory ? filesBelow(join(folder, name), top) : relative(top, join(folder, name))
  );
}

/**
 * Builds a project whose content is in `content/`, and asserts that `dev`, the edge handler and, unless it needs more
 * than the content folder, `site.fetch` give every file of the build, and the same not-found page. It gives the build.
 */
export async function assertSameEverywhere(files: Files, config: SiteConfig, { inMemory = true } = {}) {
  using project = folderWith({ ...files, "refrakt.config.json": JSON.stringify(config) });
  for (const command of ["build", "manifest"]) {
    const { code, said } = await project.refrakt(command);
    assertEquals(code, 0, said);
  }
  const built = new Map(
    filesBelow(project.path("dist")).filter((path) => path !== ".refrakt-output")
      .map((path) => [path, Deno.readFileSync(project.path(`dist/${path}`))]),
  );
  await using dev = await startServer(project.root, "dev");
  const fronts: Record<string, (request: Request) => Promise<Response>> = {
    dev: ({ url }) => fetch(dev.origin + new URL(url).pathname, { redirect: "manual" }),
    edge: createHandler({
      manifest: "https://origin.example/content/refrakt.manifest.json",
      packages: PACKAGES,
      fetch: async ({ pathname }) => new Response(await Deno.readFile(project.path(decodeURIComponent(pathname)))),
    }),
  };
  if (inMemory) {
    fronts.fetch = (await createSite(folderSource(project.path("content")), { config, packages: PACKAGES })).fetch;
  }

  const base = new URL(config.baseUrl ?? "/", "https://example.com");
  const textOf = (bytes: AllowSharedBufferSource) => new TextDecoder("latin1").decode(bytes);
  const withoutClient = (html: string) => html.replace(/<script type="module">\(function client[^]*?<\/script>/, "");
  for (const [name, answer] of Object.entries(fronts)) {
    for (const [path, body] of [...built, ["no/such/page/", built.get("404.html")!] as const]) {
      const address = path.replace(/(^|\/)index\.html$/, "$1").split("/").map(encodeURIComponent).join("/");
      const response = await answer(new Request(new URL(`./${address}`, base)));
      const expected = /(^|\/)404\.html$|^no\/such/.test(path) ? [404] : [200, 301];
      assert(expected.includes(response.status), `${name} answered ${response.status} for ${path}`);
      assertEquals(withoutClient(textOf(await response.arrayBuffer())), textOf(body), `${name} differs at ${path}`);
    }
  }
  return { paths: [...built.keys()], text: (path: string) => new TextDecoder().decode(built.get(path)) };
}
