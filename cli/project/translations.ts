import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { gitText } from "@refrakt/transform/git";
import { listFiles } from "@refrakt/transform/project";
import { editionsOf, isDraft, isMarkdownPath, isPagePath } from "@refrakt/transform/stages";
import { decodeText, didYouMean, messageOf } from "@refrakt/transform/text";
import { join } from "@std/path";
import { disk } from "../disk/file-system.ts";
import { shownPath } from "../disk/paths.ts";
import { chooseSite, type SiteChoice } from "./site.ts";

export interface TranslationsInput extends Pick<SiteChoice, "dir" | "site"> {
  lang?: string;
}

interface Pair {
  /** Where the translation is, or should be. */
  file: string;
  original: string;
}

/** How far each language of the current version has come. */
export interface TranslationReport {
  languages: {
    locale: string;
    pages: number;
    translated: number;
    missing: Pair[];
    /** `since` is the translation's last commit. Layouts and partials are listed too. */
    outdated: (Pair & { since: string })[];
  }[];
  warnings: string[];
}

/** The last commit to each file, counted from the newest. A file with changes that are not committed is at -1. */
type History = Map<string, { age: number; hash: string }>;

/** Compares each language with the root language. */
export async function reportTranslations(
  input: TranslationsInput,
  context: CommandContext,
): Promise<TranslationReport> {
  const site = await chooseSite(input, context);
  const [root, ...others] = editionsOf(site.config, listFiles(disk, site).paths).filter(({ version }) => !version);
  const names = others.map(({ name }) => name);
  if (!others.length) {
    throw new CommandError("NO_LOCALES", "This site has one language.", {
      hint: 'Name others under "locales" in the config.',
    });
  }
  if (input.lang && !names.includes(input.lang)) {
    const hint = didYouMean(input.lang, names) ?? `It is translated into: ${names.join(", ")}.`;
    throw new CommandError("INVALID_ARGUMENTS", `This site has no translation "${input.lang}".`, { hint });
  }

  const warnings: string[] = [];
  const history = await readHistory(site.contentDir, (warning) => warnings.push(warning));
  const isFinished = (path: string): boolean => !isDraft(decodeText(disk.read(join(site.contentDir, path))).text);
  const shown = (path: string): string => shownPath(join(site.contentDir, path), context.cwd);
  const originals = [...root.files.keys()].filter((path) =>
    isMarkdownPath(path) && !path.startsWith("../") && isFinished(path)
  );
  const pages = originals.filter(isPagePath);

  const languages = others.filter(({ name }) => name === (input.lang || name)).map(({ name, files, inherited }) => {
    const pair = (path: string): Pair => ({ file: shown(`${name}/${path}`), original: shown(path) });
    const missing = pages.filter((path) => inherited.has(path) || (files.has(path) && !isFinished(files.get(path)!)));
    const outdated = originals.filter((path) => !missing.includes(path)).flatMap((path) => {
      const translation = history.get(`${name}/${path}`);
      const isBehind = translation && (history.get(path)?.age ?? Infinity) < translation.age;
      return isBehind ? { ...pair(path), since: translation.hash } : [];
    });
    return {
      locale: name,
      pages: pages.length,
      translated: pages.length - missing.length,
      missing: missing.map(pair),
      outdated,
    };
  });
  return { languages, warnings };
}

async function readHistory(folder: string, warn: (warning: string) => void): Promise<History> {
  const history: History = new Map();
  const unknown = (reason: string): History => {
    warn(`${reason}, so translations that are out of date are not found.`);
    return history;
  };
  const git = (...args: string[]): Promise<string | undefined> => gitText(disk.git, folder, args);
  try {
    const shallow = await git("rev-parse", "--is-shallow-repository");
    if (!shallow) return unknown("The content is not in a git repository");
    if (shallow.trim() === "true") unknown('This is a shallow clone (run "git fetch --unshallow")');
  } catch (error) {
    return unknown(messageOf(error));
  }
  const changed = await git("diff", "--name-only", "--relative", "-z", "HEAD", "--", ".");
  for (const path of changed?.split("\0") ?? []) history.set(path, { age: -1, hash: "HEAD" });
  const log = await git("log", "--date-order", "--format=%x01%h", "--name-only", "--relative", "-z", "--", ".");
  for (const [age, commit] of (log ?? "").split("\x01").entries()) {
    const [hash, ...paths] = commit.split("\0").map((field) => field.replace(/^\n/, ""));
    for (const path of paths) if (!history.has(path)) history.set(path, { age, hash });
  }
  return history;
}
