// The settings that make one site several: its languages and its versions.
import { languageTag } from "../text/language.ts";
import type { SchemaFault } from "./json-schema.ts";

/** One of a site's languages. Its key in `locales` is its folder, and the start of its addresses. */
export interface Locale {
  /** Its name in the switcher. The default is the language's own name for itself. */
  label?: string;
  /** Its language tag, if that is not its key. */
  lang?: string;
  /** The direction of its text, if its language does not imply that. */
  dir?: "ltr" | "rtl";
  /** The site's name in this language. */
  siteName?: string;
  /** What the site is about, in this language. */
  description?: string;
  /** Replacements for the words of the theme and the runes. */
  words?: Record<string, string>;
  /** Laid over the site's variables. */
  variables?: Record<string, unknown>;
}

/** One version of a site's content. */
export interface Version {
  /** The start of its addresses, unless it is the first. */
  name: string;
  /** Its name in the switcher. The default is `name`. */
  label?: string;
  /** The folder of its content. With `ref`, the folder as it was at that ref. */
  dir?: string;
  /** The git tag, branch or commit that has its content. */
  ref?: string;
}

/** The faults in `locales` and `versions` that a JSON Schema cannot express. */
export function checkEditions(locales: Record<string, Locale> = {}, versions: Version[] = []): SchemaFault[] {
  const faults: SchemaFault[] = [];
  const invalid = (path: SchemaFault["path"], problem: string, hint?: string): void => {
    faults.push({ kind: "invalid", path, problem, hint });
  };
  const taken = new Set<string>();
  const checkName = (path: SchemaFault["path"], name: string): void => {
    if (!/^[a-z\d][\w.+-]*$/i.test(name)) invalid(path, `must be letters, digits, dots and hyphens, not "${name}"`);
    else if (taken.has(name.toLowerCase())) invalid(path, "is also the name of another language or version");
    taken.add(name.toLowerCase());
  };
  for (const [key, { lang = key }] of Object.entries(locales)) {
    checkName(["locales", key], key);
    if (!languageTag(lang)) {
      invalid(
        ["locales", key],
        "needs a language tag such as de or pt-BR",
        'Use one as its name, or give it a "lang".',
      );
    }
  }
  for (const [index, { name, dir, ref }] of versions.entries()) {
    if (index > 0) checkName(["versions", index, "name"], name);
    if (index > 0 && !dir && !ref) invalid(["versions", index], 'needs a "dir" or a "ref"');
    if (index === 0 && (dir || ref)) {
      invalid(
        ["versions", 0],
        'is the content folder, so it takes no "dir" or "ref"',
        "List the current version first.",
      );
    }
  }
  return faults;
}
