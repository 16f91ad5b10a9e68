import type { Assistant } from "../assistant/assistant.ts";
import type { WatchedSite } from "../preview/watched-site.ts";
import { type Access, refuse } from "./access.ts";
import { serveCode } from "./browser-code.ts";
import { connect } from "./connection.ts";
import { editorPage } from "./page.ts";

/** What the editor's server is made of. */
export interface Services {
  access: Access;
  site: WatchedSite;
  assistant: Assistant;
  libraries: Map<string, string>;
  sockets: Set<WebSocket>;
}

/** Serves the editor's page and its code. All that reads or writes a file goes through the one socket. */
export function editorHandler(services: Services): (request: Request) => Promise<Response> {
  const { access, libraries } = services;
  return async (request) => {
    if (!access.isLocal(request)) return refuse("Open the editor as localhost.");
    if (request.headers.has("origin") && !access.isFromEditor(request)) return refuse("Only the editor may ask this.");
    if (request.method !== "GET") return refuse("Only GET works here.", 405);
    const { pathname } = new URL(request.url);
    const code = await serveCode(pathname, libraries);
    if (code) return code;
    if (!access.hasSecret(request)) {
      return refuse('Open the whole address that "refrakt edit" printed. It is a new one each time the editor starts.');
    }
    if (pathname === "/") return editorPage(access.originOf("preview", request), access.cookie);
    if (pathname !== "/socket") return refuse("There is nothing here.", 404);
    if (!access.isFromEditor(request) || request.headers.get("upgrade")?.toLowerCase() !== "websocket") {
      return refuse("Only the editor may ask this.");
    }
    const { socket, response } = Deno.upgradeWebSocket(request);
    connect(socket, services);
    return response;
  };
}
