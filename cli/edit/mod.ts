import type { CommandContext } from "@refrakt/transform/command";
import { openBrowser, startServer } from "../dev/listen.ts";
import type { SiteChoice } from "../project/site.ts";
import type { ModelChoice } from "../write/provider.ts";
import { Assistant } from "./assistant/assistant.ts";
import { previewHandler } from "./preview/handler.ts";
import { WatchedSite } from "./preview/watched-site.ts";
import { Access } from "./server/access.ts";
import { loadLibraries } from "./server/browser-code.ts";
import { editorHandler } from "./server/handler.ts";

export interface EditInput extends Pick<SiteChoice, "dir" | "site">, ModelChoice {
  port?: number;
  open?: boolean;
}

/** An editor that is being served. */
export interface RunningEditor {
  /** It holds the secret. */
  url: string;
  finished: Promise<void>;
  stop(): Promise<void>;
}

const DEFAULT_PORT = 3100;

/** Serves the editor on one port, and the site on another, so that no script of the site has the editor's origin. */
export async function startEditor(input: EditInput, context: CommandContext): Promise<RunningEditor> {
  const access = new Access();
  const site = new WatchedSite({ dir: input.dir, site: input.site }, context);
  const [libraries] = await Promise.all([loadLibraries(), site.start()]);
  const assistant = new Assistant(input, context, site);
  const sockets = new Set<WebSocket>();
  const editor = startServer(
    editorHandler({ access, site, assistant, libraries, sockets }),
    input.port ?? DEFAULT_PORT,
    input.port === undefined ? 20 : 0,
  );
  const preview = startServer(previewHandler(access, site), 0, 0);
  access.ports = { editor: editor.addr.port, preview: preview.addr.port };
  return {
    url: `http://localhost:${editor.addr.port}/?key=${access.secret}`,
    finished: editor.finished,
    async stop() {
      for (const socket of sockets) socket.close();
      site.stop();
      await Promise.all([editor.shutdown(), preview.shutdown()]);
    },
  };
}

/** Serves the editor until the process is stopped. */
export async function edit(input: EditInput, context: CommandContext): Promise<void> {
  const { url, finished } = await startEditor(input, context);
  context.notify(`Editing at ${url}\nWhoever has this address on this machine can change your pages. Ctrl-C stops it.`);
  if (input.open) openBrowser(url, context);
  await finished;
}
