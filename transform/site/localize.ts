import { ENGINE_WORDS, layWords, withRuneKeys } from "../catalog/words.ts";
import type { Engine } from "../contract/engine.ts";
import type { SiteLanguage } from "../load/editions.ts";
import { LANGUAGE_KEY } from "../text/fill-word.ts";
import { languageTag } from "../text/language.ts";

/** An engine that writes in one of a site's languages. The site's own `words` and `dir` are the root language's. */
export function localize(engine: Engine, { folder, lang, dir, siteName, description, ...own }: SiteLanguage): Engine {
  const { config, catalog } = engine;
  const layers = [engine.translations[lang], folder ? undefined : config.words, own.words];
  const words = layWords(...layers.map((layer) => withRuneKeys(layer, catalog)));
  const tag = lang !== "en" && languageTag(lang);
  if (tag) words[LANGUAGE_KEY] = tag;
  return {
    ...engine,
    words: layWords(ENGINE_WORDS, engine.theme.words, words),
    config: {
      ...config,
      ...config.locales && { lang },
      dir: dir ?? (folder ? undefined : config.dir),
      siteName: siteName ?? config.siteName,
      description: description ?? config.description,
      variables: { ...config.variables, ...own.variables },
      words: Object.keys(words).length ? words : undefined,
    },
  };
}
