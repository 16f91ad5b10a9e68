import { lookup } from "@refrakt/transform";

/** File names and endings that are not themselves the name of a language. */
const LANGUAGES: Record<string, string> = {
  mjs: "js",
  cjs: "js",
  mts: "ts",
  cts: "ts",
  md: "markdoc",
  mdoc: "markdoc",
  htm: "html",
  svg: "xml",
  h: "c",
  hpp: "cpp",
  cc: "cpp",
  ex: "elixir",
  exs: "elixir",
  ml: "ocaml",
  pl: "perl",
  gradle: "groovy",
  patch: "diff",
  cfg: "ini",
  conf: "ini",
  ndjson: "jsonl",
  txt: "text",
  containerfile: "dockerfile",
  gemfile: "ruby",
  rakefile: "ruby",
};

/** A file's name, without its folders or its file root. */
export function fileName(path: string): string {
  return path.replace(/^.*[/\\:]/, "");
}

/** The language of a file, by its ending or, for such as `Dockerfile`, by its name. */
export function languageOf(path: string): string {
  const ending = fileName(path).toLowerCase().replace(/^.*\./, "");
  return lookup(LANGUAGES, ending) ?? ending;
}
