// The config is moved about as text, so that its comments, its order and its layout stay.
import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { CONFIG_SCHEMA } from "@refrakt/transform/config";
import { createPatch } from "diff";
import { type Node, parseTree } from "jsonc-parser";
import { readForRewrite, replaceFile } from "../disk/generated-file.ts";
import { shownPath } from "../disk/paths.ts";
import { CONFIG_FILE } from "./find.ts";
import { chooseProject } from "./settings.ts";

export interface MigrateInput {
  config?: string;
  to: "nested" | "multi-site";
  name?: string;
  apply?: boolean;
}

export interface Migration {
  path: string;
  changed: boolean;
  applied: boolean;
  diff: string;
}

/** One setting, with the comments above it and beside it. */
interface Entry {
  key: string;
  above: string[];
  /** Its later lines are indented as for the top level. */
  text: string;
  beside: string[];
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//g;

function entriesOf(text: string, { offset, length, children = [] }: Node): { entries: Entry[]; last: string[] } {
  const entries: Entry[] = [];
  let end = offset + 1;
  const commentsUpTo = (start: number): string[] => {
    const gap = text.slice(end, start);
    return [...gap.matchAll(COMMENT)].flatMap(({ 0: comment, index }) => {
      if (!entries.length || gap.slice(0, index).includes("\n")) return comment;
      entries.at(-1)!.beside.push(comment);
      return [];
    });
  };
  for (const property of children) {
    const above = commentsUpTo(property.offset);
    end = property.offset + property.length;
    entries.push({ key: property.children![0].value, above, text: text.slice(property.offset, end), beside: [] });
  }
  return { last: commentsUpTo(offset + length), entries };
}

function objectOf(entries: Entry[], indent: string, last: string[] = []): string {
  const lines = entries.flatMap(({ above, text, beside }, index) => [
    ...above,
    [text + (index < entries.length - 1 ? "," : ""), ...beside].join(" "),
  ]);
  return `{\n${[...lines, ...last].map((line) => indent + line).join("\n")}\n}`;
}

function migrated(text: string, { to, name }: MigrateInput): string {
  const tree = parseTree(text, [], { allowTrailingComma: true });
  if (!tree) return text;
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const { entries: written, last } = entriesOf(text, tree);
  const wrap = (key: string, inner: Entry[]): Entry => {
    const body = objectOf(inner, indent).replace(/\n(?=.)/g, `\n${indent}`);
    return { key, above: [], text: `${JSON.stringify(key)}: ${body}`, beside: [] };
  };
  const has = (wanted: string): boolean => written.some(({ key }) => key === wanted);
  const flat = written.filter(({ key }) =>
    key !== "plugins" && Object.hasOwn(CONFIG_SCHEMA.properties!.site.properties!, key)
  );

  let entries = written;
  if (flat.length && !has("site") && !has("sites")) {
    const plugins = has("plugins")
      ? []
      : [{ key: "plugins", above: [], text: '"plugins": ["@refrakt/plan"]', beside: [] }];
    entries = [...written.filter((entry) => !flat.includes(entry)), ...plugins, wrap("site", flat)];
  }
  if (to === "multi-site" && entries.some(({ key }) => key === "site")) {
    if (!name) throw new CommandError("INVALID_ARGUMENTS", "--to multi-site needs the site's name, as in --name main.");
    entries = entries.map((entry) => {
      if (entry.key !== "site") return entry;
      const named = {
        key: name,
        above: [],
        beside: [],
        text: JSON.stringify(name) + entry.text.slice('"site"'.length),
      };
      return { ...entry, text: wrap("sites", [named]).text };
    });
  }
  if (entries === written) return text;
  return text.slice(0, tree.offset) + objectOf(entries, indent, last) + text.slice(tree.offset + tree.length);
}

/** Moves a config to the `site` or the `sites` shape. It writes only with `apply`. */
export async function migrateConfig(input: MigrateInput, context: CommandContext): Promise<Migration> {
  if (input.name && input.to !== "multi-site") {
    throw new CommandError("INVALID_ARGUMENTS", "--name is for --to multi-site.");
  }
  const { configFile } = await chooseProject(input.config, context);
  if (!configFile) throw new CommandError("CONFIG_NOT_FOUND", `There is no ${CONFIG_FILE} here or in a folder above.`);
  const [, mark, old] = /^(\uFEFF?)([^]*)$/.exec((await readForRewrite(configFile))!)!;
  const before = old.replaceAll("\r\n", "\n");
  const after = migrated(before, input);
  const path = shownPath(configFile, context.cwd);
  const changed = after !== before;
  const applied = changed && Boolean(input.apply);
  if (applied) await replaceFile(configFile, mark + (old.includes("\r\n") ? after.replaceAll("\n", "\r\n") : after));
  return {
    path,
    changed,
    applied,
    diff: changed ? createPatch(path, before, after).replace(/^[^]*?(?=^--- )/m, "") : "",
  };
}
