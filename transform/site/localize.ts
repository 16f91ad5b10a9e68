import type { Engine } from "../contract/engine.ts";
import type { SiteLanguage } from "../load/editions.ts";
import { ENGINE_WORDS } from "../catalog/words.ts";

/** An engine that writes in one of a site's languages. The site's own `words` and `dir` are the root language's. */
export function localize(engine: Engine, { folder, lang, dir, siteName, description, ...own }: SiteLanguage): Engine {
  const { config } = engine;
  const words = { ...engine.translations[lang], ...folder ? {} : config.words, ...own.words };
  return {
    ...engine,
    words: { ...ENGINE_WORDS, ...engine.theme.words, ...words },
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
