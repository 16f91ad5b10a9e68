import { splitFrontmatter } from "@refrakt/transform/stages";
import { fingerprint } from "@refrakt/transform/text";
import { basename, toFileUrl } from "@std/path";
import type { LanguageServer } from "../../lsp/server.ts";
import { ContentFolder } from "../disk/content-folder.ts";
import { addPicture, createPage, readPage, rename, savePage } from "../disk/files.ts";
import { Keeping } from "../disk/keeping.ts";
import type { Api, Events } from "../protocol.ts";
import type { Services } from "./handler.ts";

type Answers = {
  [Name in keyof Api]: (...input: Parameters<Api[Name]>) => ReturnType<Api[Name]> | Promise<ReturnType<Api[Name]>>;
};

/** What answers each of one page's requests. */
export function createApi(
  { site, assistant, access }: Services,
  language: LanguageServer,
  emit: <Name extends keyof Events>(event: Name, data: Events[Name]) => void,
): Answers {
  // The config may change while the editor runs.
  const folder = (): ContentFolder => new ContentFolder(site.spec);
  const keeping = (): Keeping => new Keeping(folder());
  let asking: AbortController | undefined;

  return {
    session: async () => ({
      name: site.spec.config.siteName ?? basename(site.spec.root),
      id: fingerprint(site.spec.contentDir),
      folderUri: `${toFileUrl(site.spec.contentDir).href}/`,
      previewPort: access.ports.preview,
      home: await site.ask("home", undefined),
      unsaved: keeping().unsaved(),
      assistant: await assistant.status(),
    }),
    list: async () => ({ entries: await site.ask("list", undefined), failure: site.failure }),
    search: ({ query }) => site.ask("search", query),
    read: ({ file }) => readPage(folder(), file),
    save: (input) => site.change(() => savePage(folder(), input)),
    keep: ({ file, unsaved }) => keeping().keep(file, unsaved),
    create: (input) => site.change(() => createPage(folder(), input)),
    addPicture: (input) => site.change(() => addPicture(folder(), input)),
    rename: (input) => site.change(() => rename(folder(), input)),
    remove: ({ file }) => site.change(() => keeping().remove(file)),
    restore: ({ ticket, file }) => site.change(() => keeping().restore(ticket, file)),
    setAside: ({ file, text }) => keeping().setAside(file, text),
    render: (input) => site.ask("render", input),
    fileAt: ({ href }) => site.ask("fileAt", href),
    example: ({ rune }) => site.ask("example", rune),
    fields({ text }) {
      let fault: string | undefined;
      const { frontmatter } = splitFrontmatter(text, (level, _id, line, message) => {
        if (level === "error") fault ??= `Line ${line}: ${message}`;
      });
      return { values: frontmatter, fault };
    },
    ask({ turns, ...subject }) {
      asking?.abort();
      asking = new AbortController();
      return assistant.ask(subject, turns, {
        signal: asking.signal,
        show: (reply) => emit("replying", reply),
        notify: (message) => emit("repairing", message),
      });
    },
    stopAsking: () => asking?.abort(),
    lsp: (message) => language.receive(message),
  };
}
