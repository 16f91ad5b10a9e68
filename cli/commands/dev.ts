import { type Command, defineCommand, type JsonSchema } from "@refrakt/transform/command";
import { suggestImport } from "../import/suggest.ts";
import { lazyImport } from "../lazy-import.ts";
import type { SiteChoice } from "../project/site.ts";
import { SITE_INPUT } from "./build.ts";

const SERVER_INPUT: Record<string, JsonSchema> = {
  port: {
    type: "integer",
    minimum: 0,
    maximum: 65535,
    description: "The port to listen on. The default is 3000, or the next that is free.",
  },
  open: { type: "boolean", description: "Open the site in a browser." },
};

interface ServerInput {
  port?: number;
  open?: boolean;
}

export const dev: Command = defineCommand<SiteChoice & ServerInput, void>({
  name: "dev",
  description:
    "Show a site in the browser while you write it. It reloads when you save, and shows drafts and problems.",
  effect: "serves",
  positionals: ["dir"],
  inputSchema: { type: "object", properties: { ...SITE_INPUT, ...SERVER_INPUT } },
  async run(input, context) {
    suggestImport(input.dir, context);
    return (await lazyImport("dev/on-disk.ts")).serveOnDisk(input, context);
  },
  format: () => "",
});

export const serve: Command = defineCommand<ServerInput & { dir: string }, void>({
  name: "serve",
  description: "Preview a built site, as a static host would serve it.",
  effect: "serves",
  positionals: ["dir"],
  inputSchema: {
    type: "object",
    properties: {
      dir: { type: "string", default: "dist", description: "The folder that holds the built site." },
      ...SERVER_INPUT,
    },
  },
  run: async (input, context) =>
    (await lazyImport("dev/preview.ts")).preview(await context.resolvePath(input.dir), input, context),
  format: () => "",
});
