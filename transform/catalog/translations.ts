import type { EngineOptions } from "../contract/engine.ts";
import type { Translations, Words } from "../contract/translations.ts";
import { languagesOf } from "../load/editions.ts";
import { CommandError } from "../text/command-error.ts";
import { messageOf } from "../text/diagnostic.ts";
import { languageTag, withLanguageTag } from "../text/language.ts";
import { layWords } from "./words.ts";

type Table = Exclude<Translations, readonly unknown[]>;

/** Options with the words of their packages and their theme in each of the site's languages, unless they have those. */
export async function withTranslations<Options extends EngineOptions>(options: Options): Promise<Options> {
  if (options.translations) return options;
  const translations: Record<string, Record<string, string>> = {};
  for (const { lang } of languagesOf(withLanguageTag(options.config ?? {}))) {
    const layers = [...options.packages, options.theme].flatMap(({ name, translations }) =>
      tablesOf(translations).flatMap((table) => tagsFor(lang, Object.keys(table)).map((tag) => load(table, tag, name)))
    );
    if (layers.length) translations[lang] = layWords(...await Promise.all(layers));
  }
  return { ...options, translations };
}

function tablesOf(translations: Translations | undefined): Table[] {
  if (!translations) return [];
  return Array.isArray(translations) ? translations.flatMap(tablesOf) : [translations as Table];
}

/** The tags that serve a language, the closest last. They have its script, and either its region or none. */
function tagsFor(lang: string, tags: string[]): string[] {
  // `Intl` takes time to start, which most sites need not spend.
  if (lang === "en" && !tags.some((tag) => /^en\b/i.test(tag))) return [];
  const localeOf = (written: string): Intl.Locale => new Intl.Locale(languageTag(written) ?? "zxx");
  const wanted = localeOf(lang).maximize();
  return tags.filter((tag) => {
    const locale = localeOf(tag);
    return locale.language === wanted.language && locale.maximize().script === wanted.script &&
      (!locale.region || locale.region === wanted.region);
  }).sort((a, b) => Number(Boolean(localeOf(a).region)) - Number(Boolean(localeOf(b).region)));
}

async function load(table: Table, tag: string, owner: string): Promise<Words> {
  try {
    const entry = table[tag];
    const loaded = typeof entry === "function" ? await entry() : entry;
    const words = typeof loaded.default === "object" ? loaded.default : loaded as Words;
    const odd = Object.keys(words).find((key) => typeof words[key] !== "string");
    if (odd !== undefined) throw new Error(`"${odd}" is not a string.`);
    return words;
  } catch (error) {
    throw new CommandError("MODULE_FAILED", `Cannot load the "${tag}" words of "${owner}": ${messageOf(error)}`, {
      hint: 'A translation is a flat table of strings, such as { "hint.note": "Hinweis" }.',
    });
  }
}
