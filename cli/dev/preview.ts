import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { OUTPUT_MARK } from "@refrakt/transform/project";
import { existsSync } from "@std/fs";
import { serveFile } from "@std/http";
import { join } from "@std/path";
import { isWithin, realPath, shownPath } from "../disk/paths.ts";
import { addSlash, listen, type ListenOptions, pathInSite } from "./listen.ts";

/** Serves a built site, or the `dist` of a project, under the base path that it was built for. */
export function preview(
  dir: string,
  options: Omit<ListenOptions, "notify">,
  { cwd, notify }: CommandContext,
): Promise<void> {
  const built = [dir, join(dir, "dist")].find((folder) =>
    existsSync(folder, { isDirectory: true }) && existsSync(join(folder, OUTPUT_MARK))
  );
  if (!built) {
    const hint = 'Run "refrakt build" first, or "refrakt dev" to serve the source.';
    throw new CommandError("FOLDER_NOT_FOUND", `There is no built site in ${shownPath(dir, cwd)}.`, { hint });
  }
  const root = realPath(built);
  const missing = join(root, "404.html");
  const basePath = decodeURIComponent(/href="([^"]*)\/_refrakt\//.exec(Deno.readTextFileSync(missing))?.[1] ?? "");

  const find = async (path: string): Promise<Deno.FileInfo | undefined> => {
    if (/(^|[\\/])\.(?!well-known\b)/.test(path)) return undefined;
    return await Deno.realPath(join(root, path)).then(
      (real) => isWithin(real, root) ? Deno.stat(real) : undefined,
      () => undefined,
    );
  };
  async function handle(request: Request): Promise<Response> {
    const asked = pathInSite(request, basePath);
    if (typeof asked !== "string") return asked;
    const path = asked.replace(/(^|\/)$/, "$1index.html");
    const found = await find(path);
    if (found?.isDirectory) return addSlash(request);
    const response = found ? await serveFile(request, join(root, path)) : new Response(await Deno.readFile(missing), {
      status: 404,
      headers: { "content-type": "text/html; charset=utf-8" },
    });
    // Given only a date, a browser guesses how long a file stays fresh, and shows an old one after the next build.
    response.headers.set("cache-control", "no-cache");
    return response;
  }
  return listen(handle, encodeURI(`${basePath}/`), { ...options, notify });
}
