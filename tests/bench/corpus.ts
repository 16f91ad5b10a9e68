// A generated site shaped like a large set of design documents: long pages of prose, lists, links and code.
import { join } from "@std/path";

const SYLLABLES = "ba ca de fi go hu ja ke li mo nu pa re si to va wen xor ly zed ing er tion al st".split(" ");

const CODE: Record<string, (name: () => string) => string> = {
  rust: (name) =>
    `/// ${name()} ${name()}\npub fn ${name()}<T: Clone>(${name()}: &[T]) -> Option<T> {\n    let ${name()} = ${name()}.iter().map(|x| x + 1);\n    match ${name()} {\n        Some(v) => println!("{} ${name()}", v),\n        None => return None,\n    }\n}`,
  ts: (name) =>
    `export async function ${name()}(${name()}: string): Promise<number> {\n  // ${name()}\n  const { ${name()} } = await ${name()}("${name()}", 42);\n  return ${name()}.length;\n}`,
  toml: (name) => `[${name()}]\n${name()} = "1.2"\n${name()} = { path = "../${name()}" }`,
  sh: (name) => `${name()} --${name()} "$HOME/${name()}" | grep ${name()}`,
};
const LANGUAGES = ["rust", "rust", "rust", "rust", "rust", "ts", "toml", "sh"];

/** Writes pages of about 14 KB that are all different, and the same on every run. */
export function generateCorpus(folder: string, pages: number) {
  let state = 1;
  const below = (limit: number) => {
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return Math.floor(state / 2 ** 32 * limit);
  };
  const times = (count: number, make: (index: number) => string, separator: string) =>
    Array.from({ length: count }, (_, index) => make(index)).join(separator);
  const word = () => times(1 + below(3), () => SYLLABLES[below(SYLLABLES.length)], "");
  const phrase = () => [`\`${word()}\``, `*${word()}*`, `[${word()}](./page-${below(pages)}.md)`][below(90)] ?? word();
  const paragraph = () => times(2 + below(4), () => `${times(8 + below(10), phrase, " ")}.`, "\n");
  const fence = (language: string) => `\`\`\`${language}\n${CODE[language](word)}\n\`\`\``;
  const section = () =>
    [
      `## ${times(3, word, " ")}`,
      times(3, paragraph, "\n\n"),
      times(3, () => `- ${times(9, phrase, " ")}`, "\n"),
      fence(LANGUAGES[below(8)]),
    ].join("\n\n");

  Deno.mkdirSync(folder, { recursive: true });
  for (let page = 0; page < pages; page++) {
    Deno.writeTextFileSync(
      join(folder, `page-${page}.md`),
      `---\ntitle: ${times(3, word, " ")}\n---\n\n${times(3 + below(13), section, "\n\n")}\n`,
    );
  }
}

/** Copies a folder of Markdown several times over, with every page and every code block different in each copy. */
export function multiplyCorpus(from: string, to: string, copies: number) {
  const copy = (source: string, target: string, mark: number) => {
    Deno.mkdirSync(target, { recursive: true });
    for (const { name, isDirectory } of Deno.readDirSync(source)) {
      if (isDirectory) copy(join(source, name), join(target, name), mark);
      else if (name.endsWith(".md")) {
        // Swapping letters keeps each page's size, and leaves link targets alone.
        const swap = (text: string) => text.replace(/(?<=[a-z]{3})e(?=[a-z]* )/g, "eaiouyzxqj"[mark % 10]);
        Deno.writeTextFileSync(
          join(target, name),
          Deno.readTextFileSync(join(source, name)).replace(/^(?!#|title:|\[| *```).*/gm, swap),
        );
      }
    }
  };
  for (let mark = 0; mark < copies; mark++) copy(from, join(to, `part-${mark}`), mark);
}
