import type { Command, CommandContext, HandlerCommand } from "@refrakt/transform/command";
import { CommandError } from "@refrakt/transform/command";
import { didYouMean } from "@refrakt/transform/text";
import { callCommand } from "./call.ts";
import { pageOf } from "./paging.ts";
import { failureResult, type ToolResult, toolResult, withNotices } from "./results.ts";
import { type ToolInfo, toolsOf } from "./tools.ts";

/** Read-only data at a URI, or at every URI that fits a template. */
export interface Resource {
  /** Such as `refrakt://detect`, or `refrakt://rune/{name}`. */
  uri: string;
  /** A short name for lists. */
  name: string;
  /** What it holds, for a model. */
  description: string;
  /** The default is JSON. */
  mimeType?: string;
  /** Whether the project has it just now. The default is that it does. */
  isAvailable?(context: CommandContext): Promise<boolean>;
  /** Gives its JSON or its text, from the template's values and the URI's query. */
  read(values: Record<string, string>, query: Record<string, string>, context: CommandContext): Promise<unknown>;
}

/** What a server offers. */
export interface ServiceOptions {
  /** Each command is the tool `<namespace>.<name>`, unless it builds or serves. */
  groups: readonly { namespace: string; commands: readonly (Command | HandlerCommand)[] }[];
  /** The data that clients may read. */
  resources?: readonly Resource[];
  /** What the commands and the resources are given. */
  context: CommandContext;
}

/** Answers a server's requests. All that goes in and out is JSON, so it can live in a worker. */
export interface Service {
  /** A tool for each command. */
  listTools(): Promise<ToolInfo[]>;
  /** A failure is a result too. */
  callTool(name: string, input: Record<string, unknown>, signal?: AbortSignal): Promise<ToolResult>;
  /** The resources that the project has just now. */
  listResources(): Promise<Pick<Resource, "uri" | "name" | "description" | "mimeType">[]>;
  /** Rejects with a `CommandError`. */
  readResource(uri: string): Promise<{ uri: string; mimeType: string; text: string }>;
}

/** The values that a URI gives a template, if it fits. */
function fit(template: string, uri: string): Record<string, string> | undefined {
  const pattern = template.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{(\w+)\}/g, "(?<$1>[^/]+)");
  const match = new RegExp(`^${pattern}/?$`).exec(uri);
  const values = Object.entries(match?.groups ?? {}).map(([name, value]) => [name, decodeURIComponent(value)]);
  return match ? Object.fromEntries(values) : undefined;
}

/** Makes tools of commands, which it runs in this thread. */
export function createService({ groups, resources = [], context }: ServiceOptions): Service {
  const tools = toolsOf(groups);
  return {
    listTools: () => Promise.resolve(tools.map(({ info }) => info)),

    async callTool(name, input) {
      try {
        const tool = tools.find(({ info }) => info.name === name) ?? tools.find(({ info }) => info.title === name);
        if (!tool) {
          const names = tools.map(({ info }) => info.name);
          const hint = [didYouMean(name, names), `The tools are: ${names.join(", ")}.`].filter(Boolean).join(" ");
          throw new CommandError("UNKNOWN_TOOL", `There is no tool "${name}".`, { hint });
        }
        const { page, ...own } = input;
        const notices = new Set<string>();
        const notify = (message: string): void => {
          notices.add(message);
          context.notify(message);
        };
        const value = await callCommand(tool.command, tool.isPaged ? own : input, { ...context, notify });
        return withNotices(toolResult(pageOf(value, tool.isPaged ? page === "" ? 1 : page ?? 1 : undefined)), [
          ...notices,
        ]);
      } catch (error) {
        return failureResult(error);
      }
    },

    async listResources() {
      const available = await Promise.all(
        resources.map((each) => each.isAvailable?.(context).catch(() => false) ?? true),
      );
      return resources.filter((_, index) => available[index])
        .map(({ uri, name, description, mimeType = "application/json" }) => ({ uri, name, description, mimeType }));
    },

    async readResource(uri) {
      const [, path, search = ""] = /^([^?]*)(.*)$/s.exec(uri)!;
      const resource = resources.find((each) => fit(each.uri, path));
      if (!resource) {
        const hint = `The resources are: ${resources.map((each) => each.uri).join(", ")}.`;
        throw new CommandError("RESOURCE_NOT_FOUND", "There is no such resource.", { hint });
      }
      const { page = "1", ...query } = Object.fromEntries(new URLSearchParams(search));
      const value = await resource.read(fit(resource.uri, path)!, query, context);
      const [{ text }] = toolResult(pageOf(value, Number(page))).content;
      return { uri, mimeType: resource.mimeType ?? "application/json", text };
    },
  };
}
