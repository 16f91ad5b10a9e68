import { type Command, defineCommand } from "@refrakt/transform/command";
import { counted } from "@refrakt/transform/text";
import type { FormatInput, FormatReport } from "../fmt/mod.ts";
import { lazyImport } from "../lazy-import.ts";
import type { MoveInput, MoveReport } from "../mv/mod.ts";

export const fmt: Command = defineCommand<FormatInput, FormatReport>({
  name: "fmt",
  description: "Tidy the tags and tables in a site's Markdown. Prose is left alone, and every page renders as it did.",
  effect: "overwrites",
  positionals: ["paths"],
  inputSchema: {
    type: "object",
    properties: {
      paths: {
        type: "array",
        items: { type: "string" },
        description: "The files or folders to format. The default is the whole project.",
      },
      check: { type: "boolean", description: "Write nothing, and fail if a file would change." },
    },
  },
  run: async (input, context) => (await lazyImport("fmt/mod.ts")).formatFiles(input, context),
  format({ files, changed }, { check }) {
    const share = `${changed.length} of ${counted(files, "file")}`;
    if (!changed.length) return `Checked ${counted(files, "file")}: nothing to format.`;
    return [...changed, check ? `${share} would change. Run "refrakt fmt".` : `Formatted ${share}.`].join("\n");
  },
  exitCode: ({ changed }, { check }) => check && changed.length ? 1 : 0,
});

export const mv: Command = defineCommand<MoveInput, MoveReport>({
  name: "mv",
  description: "Move or rename a page, a file or a folder. Links to it are updated, and old addresses redirect.",
  effect: "overwrites",
  positionals: ["from", "to"],
  inputSchema: {
    type: "object",
    properties: {
      from: { type: "string", description: "The path of what to move, such as content/setup.md." },
      to: { type: "string", description: "Its new path, or a folder to move it into." },
      redirect: { type: "boolean", default: true, description: "Do not add redirects from the old addresses." },
      dryRun: { type: "boolean", description: "Say what would change, and write nothing." },
    },
    required: ["from", "to"],
  },
  run: async (input, context) => (await lazyImport("mv/mod.ts")).move(input, context),
  format({ moved, edited, links, redirects, notes, applied }) {
    const totals = [counted(moved.length, "file"), counted(links, "link"), counted(redirects.length, "redirect")];
    return [
      ...moved.map(({ from, to }) => `move      ${from} → ${to}`),
      ...edited.map((file) => `edit      ${file}`),
      ...redirects.map(({ from, to }) => `redirect  ${from} → ${to}`),
      ...notes.map((note) => `note: ${note}`),
      applied
        ? `Moved ${totals[0]}, updated ${totals[1]} and added ${totals[2]}.`
        : `This would move ${totals[0]}, update ${totals[1]} and add ${totals[2]}. Nothing was written.`,
    ].join("\n");
  },
});

export const lsp: Command = defineCommand<object, number>({
  name: "lsp",
  description: "Run the language server for a text editor. Your editor starts it, and talks to it over stdio.",
  effect: "serves",
  inputSchema: {
    type: "object",
    properties: {
      stdio: { type: "boolean", description: "This changes nothing. It is accepted because some editors add it." },
    },
  },
  run: async (_input, { cwd }) => (await lazyImport("lsp/stdio.ts")).serveStdio(cwd),
  format: () => "",
  exitCode: (code) => code,
});
