import { fileUrl, headersFor, respondWithStream } from "@refrakt/transform/stages";
import { addSlash, pathInSite } from "../../dev/listen.ts";
import { isPicturePath } from "../disk/content-folder.ts";
import { type Access, refuse } from "../server/access.ts";
import { CODE_PATH, serveCode } from "../server/browser-code.ts";
import type { WatchedSite } from "./watched-site.ts";

/** Modules run in order, so this one sees the page before any of the page's own has changed it. */
const SCRIPT = `<script type="module" src="${CODE_PATH}frame/main.ts"></script>`;

/** Serves the site as the editor has it, unsaved text and drafts included. It writes nothing and knows no secret. */
export function previewHandler(access: Access, site: WatchedSite): (request: Request) => Promise<Response> {
  const { backend } = site;

  async function copy(request: Request, file: string): Promise<Response> {
    const source = backend.source();
    return (await respondWithStream(request, await source.fetch(fileUrl(source, file)), file))!;
  }

  return async (request) => {
    if (!access.isLocal(request) || !access.mayPreview(request)) return refuse("Open the preview from the editor.");
    if (request.method !== "GET" && request.method !== "HEAD") return refuse("Only GET and HEAD work here.", 405);
    const html = (body: string, status: number, policy = ""): Response =>
      new Response(body, {
        status,
        headers: {
          "content-type": "text/html; charset=utf-8",
          "content-security-policy": `${policy}frame-ancestors 'self' ${access.originOf("editor", request)}`,
          "origin-agent-cluster": "?1",
          "cache-control": "no-store",
        },
      });

    const { pathname, searchParams } = new URL(request.url);
    const asked = (name: string): string => searchParams.get(name) ?? "";
    if (pathname === `${CODE_PATH}sample`) {
      // An example may name a video or a map, which nobody has asked to fetch.
      const policy = "default-src 'self' 'unsafe-inline' data:; ";
      return html(await site.ask("sample", asked("rune")), 200, policy);
    }
    if (pathname === `${CODE_PATH}picture`) {
      const isListed = isPicturePath(asked("file")) && backend.source().paths.includes(asked("file"));
      return isListed ? copy(request, asked("file")) : refuse("There is no such picture.", 404);
    }
    const code = await serveCode(pathname);
    if (code) return code;

    const path = pathInSite(request, backend.basePath());
    if (typeof path !== "string") return path;
    const answer = await backend.answer(path);
    if (answer.kind === "folder") return addSlash(request);
    if (answer.kind === "made") return new Response(answer.body, { headers: headersFor(path) });
    if (answer.kind === "page") return html(answer.html.replace("<head>", `<head>${SCRIPT}`), answer.status);
    return answer.status === 200 ? copy(request, answer.file) : refuse("There is nothing here.", 404);
  };
}
