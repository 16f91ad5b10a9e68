import { isExternalUrl } from "@refrakt/transform";
import { dirname, join, resolve } from "@std/path";
import type { Document } from "../../markdown/document.ts";
import { includeInFence, includeInText, type Inclusion, showFile } from "../../markdown/includes.ts";
import { replaceBlocks } from "../../markdown/lines.ts";
import type { Fence } from "../../markdown/shelf.ts";
import type { OldProject } from "../../read/old-project.ts";
import { asTexts } from "../../read/values.ts";
import type { Settings } from "./settings.ts";

const SNIPPET = /(?<![;\S])-+8<-+[ \t]+["']([^"'\n]+)["']/g;
const IN_CODE = /^[ \t]*(?:-+8<-+[ \t]+["']([^"'\n]+)["']|\{![> ]*([^!\n]+?) *!\})[ \t]*$/gm;
const BLOCK = /^([ \t]*)-+8<-+[ \t]*\n([^]*?)\n[ \t]*-+8<-+[ \t]*$/gm;
/** The tags of the markdown-include extension, and of the include-markdown and macros plugins. */
const INCLUDE = /\{![> ]*([^!\n]+?) *!\}|\\?\{%-?\s*include(?:-markdown)?\s+["']([^"']+)["']([^%]*)%\}/g;
/** The markdown-include-variants extension: `{* app.py ln[1:9] hl[3,5:6] *}`. */
const VARIANT = /(?<=^[ \t]*)\{\* +(\S+)(.*?)\*\}/gm;
const DEFINITION = /^\*?\[([^\]]+)\]:.*$/gm;

/** Converts PyMdown's snippets, and other ways to include a file. */
export class Snippets {
  private readonly folders: string[];

  constructor(private readonly old: OldProject, private readonly settings: Settings) {
    const named = asTexts(settings.extensions.snippets?.base_path).map((path) =>
      path === "$docs_dir"
        ? settings.docs
        : path.replace(/^(\$config_dir|relative)/, ".").replace("$docs_dir", settings.docs)
    );
    // MkDocs is often run from the top of the repository.
    this.folders = [...named.map((path) => old.named(path)), old.root, settings.docs, old.repository ?? old.root];
  }

  /** Writes a block of snippets as single ones, and pastes the definitions of links and words that a page uses. */
  prepare(source: string, document: Document): string {
    const used = (text: string): string =>
      Array.from(text.matchAll(DEFINITION)).filter(([line, name]) =>
        source.toLowerCase().includes(line[0] === "*" ? name.toLowerCase() : `[${name.toLowerCase()}]`)
      )
        .map(([line]) => line).join("\n");
    const text = source.replace(
      BLOCK,
      (_, start: string, names: string) =>
        names.split("\n").map((name) => name.trim()).filter((name) => name[0] !== ";")
          .map((name) => name && `${start}--8<-- "${name}"`).join("\n"),
    ).replace(SNIPPET, (written, name) => {
      const included = this.old.read(this.inclusion(name, written, document).file);
      return included && !included.replace(DEFINITION, "").replace(/<!--[^]*?-->/g, "").trim()
        ? used(included)
        : written;
    });
    const appended = asTexts(this.settings.extensions.snippets?.auto_append)
      .map((name) => used(this.old.read(this.inclusion(name, name, document).file) ?? "")).filter(Boolean);
    return appended.length ? `${text.trimEnd()}\n\n${appended.join("\n")}\n` : text;
  }

  convert(source: string, document: Document): string {
    const read = (written: string, name: string): Inclusion | undefined => {
      if (!isExternalUrl(name)) return this.inclusion(name, written, document);
      document.note(written.trim(), "include", "An import fetches nothing, so the file at this URL is not included.");
    };
    for (const fence of document.shelf.fencesIn(source)) {
      includeInFence(fence, IN_CODE, ([written, name, other]) => read(written, name ?? other), document);
      fence.code = fence.code.replace(/^([ \t]*);(?=-+8<-)/gm, "$1");
    }
    const withVariants = replaceBlocks(source, VARIANT, ([written, name, options]) => {
      const [lines, highlight] = ["ln", "hl"].map((key) =>
        new RegExp(`\\b${key}\\[([\\d:,]+)\\]`).exec(options)?.[1].replaceAll(":", "-")
      );
      const fence: Fence = { marker: "```", info: "", code: "" };
      showFile(fence, { ...this.inclusion(name, written, document), lines }, document);
      if (fence.snippet) fence.snippet.highlight = highlight;
      return document.shelf.put(fence);
    });
    const text = replaceBlocks(withVariants, SNIPPET, ([written, name]) => {
      const inclusion = read(written, name);
      return inclusion ? includeInText(inclusion, document) : `<${name}>`;
    }).replace(/(<!-- *)?-+8<-+ \[(start|end):[^\]]*\]/g, (marker) => document.comment(marker));
    return replaceBlocks(text, INCLUDE, ([written, bare, quoted, options = ""]) => {
      const inclusion = read(written, bare ?? quoted);
      if (!inclusion) return undefined;
      return includeInText({
        ...inclusion,
        lines: inclusion.lines ?? this.between(inclusion.file, document.shelf.restore(options)),
      }, document);
    });
  }

  /** The lines between the `start` and `end` texts of an include-markdown tag. */
  private between(file: string, options: string): string | undefined {
    const lines = this.old.read(file)?.split("\n") ?? [];
    const [start, end] = ["start", "end"].map((name) => new RegExp(`\\b${name}=(["'])(.*?)\\1`).exec(options)?.[2]);
    const from = start ? lines.findIndex((line) => line.includes(start)) + 1 : 0;
    const to = end ? lines.findIndex((line, index) => index >= from && line.includes(end)) : -1;
    return start || end ? `${from + 1}-${to > 0 ? to : ""}` : undefined;
  }

  /** Reads `file.py`, `file.py:4:6`, `file.py:1:3,5:6` and `file.py:section`. */
  private inclusion(spec: string, written: string, { file: from }: Document): Inclusion {
    const [, name, part = ""] = /^([^:]*)(?::(.*))?$/s.exec(spec.trim())!;
    const candidates = [...this.folders.map((folder) => resolve(folder, name)), join(dirname(from), name)];
    const file = candidates.find((path) => this.old.isFile(path)) ?? candidates[0];
    if (!/^[\d:,]+$/.test(part)) return { file, written, region: part || undefined };
    return {
      file,
      written,
      lines: part.split(",").map((range) => range.includes(":") ? range.replace(":", "-") : `${range}-`).join(),
    };
  }
}
