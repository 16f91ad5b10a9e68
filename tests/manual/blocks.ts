import { join } from "@std/path";
import { readTree, ROOT } from "../support/process.ts";

export interface Block {
  language: string;
  /** The file that the block is, if its title names one. */
  file?: string;
  code: string;
}

/** The pages that people write, by path. The generated ones come from examples that have tests of their own. */
export const PAGES: Record<string, string> = Object.fromEntries(
  Object.entries({ ...readTree(join(ROOT, "docs")), "README.md": Deno.readTextFileSync(join(ROOT, "README.md")) })
    .filter(([path]) => path.endsWith(".md") && !/^(runes\/|reference\/|example-plan\/|cli\.md|_|\.)/.test(path)),
);

/** The code blocks of a page, in order. */
export function blocksOf(page: string): Block[] {
  return Array.from(PAGES[page].matchAll(/^(`{3,})(\w*)(.*)\n([^]*?)^\1$/gm), ([, , language, options, code]) => ({
    language,
    file: /title="([^"]+)"/.exec(options)?.[1],
    code,
  }));
}

/** The commands of a shell block, each as its words, without variables, comments and redirections. */
export function commandsOf({ code }: Block): string[][] {
  return code.replaceAll("\\\n", " ").split(/\n| && /).filter((line) => line.trim()).map((line) =>
    line.replace(/^(\w+=\S+ )*/, "").replace(/\s+[#>|] .*/, "").match(/"[^"]*"|'[^']*'|\S+/g)!
      .map((word) => word.replace(/^(["'])(.*)\1$/, "$2"))
  );
}
