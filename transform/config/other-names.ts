// refrakt.md spells some settings differently. They are rewritten here, so that the engine knows one name for each.
import { withOwnTintNames } from "./tint-names.ts";
import type { SiteConfig } from "./types.ts";

/** Tokens in groups, as in `{ color: { primary: "#e15f80" } }`. */
export interface TokenTree {
  [name: string]: string | number | TokenTree;
}

/** `theme`, written as an object. */
interface ThemeObject {
  package?: string;
  presets?: string[];
  colorScheme?: SiteConfig["colorScheme"];
  code?: { colorScheme?: SiteConfig["colorScheme"] };
  tokens?: TokenTree;
  modes?: { light?: TokenTree; dark?: TokenTree };
}

/** A site's settings as a config file may have them. */
export interface WrittenSite extends Omit<SiteConfig, "theme"> {
  theme?: string | ThemeObject;
  plugins?: string[];
  locale?: string;
  strings?: Record<string, string | { other: string }>;
}

function flatten(tree: TokenTree = {}, path: string[] = []): [string, string][] {
  return Object.entries(tree).flatMap(([key, value]): [string, string][] => {
    const inner = key === "base" || key === "extra" ? path : [...path, key];
    return typeof value === "object" ? flatten(value ?? {}, inner) : [[inner.join("-"), String(value)]];
  });
}

/** Nested tokens and their modes as flat tokens. A colour outside the modes is the light one, but for the brand's. */
export function tokensOf({ tokens, modes }: Pick<ThemeObject, "tokens" | "modes">): NonNullable<SiteConfig["tokens"]> {
  const [base, light, dark] = [tokens, modes?.light, modes?.dark].map((tree) => new Map(flatten(tree)));
  return Object.fromEntries([...new Set([...base.keys(), ...light.keys(), ...dark.keys()])].map((name) => {
    const differs = light.has(name) || dark.has(name) || (/^(color|syntax)-/.test(name) && name !== "color-primary");
    return [name, differs ? { light: light.get(name) ?? base.get(name), dark: dark.get(name) } : base.get(name)!];
  }));
}

/** Its keys start with a package's name, as in `core.toc.title`, or with `layout` or `behavior` for a theme's words. */
function wordsOf(strings: NonNullable<WrittenSite["strings"]>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(strings).flatMap(([written, value]) => {
      const key = written.replace(/^(layout|behavior)\.|^[\w-]+\.(?=.+\.)/, "");
      const forms = Object.entries(typeof value === "string" ? { other: value } : value);
      return forms.map(([form, text]) => [form === "other" ? key : `${key}.${form}`, String(text)]);
    }),
  );
}

/** A site's settings under their own names, which win where a config has both. */
export function withOwnNames({ theme, plugins, locale, strings, ...site }: WrittenSite): SiteConfig {
  const look: ThemeObject = typeof theme === "object" ? theme : { package: theme };
  const others: SiteConfig = {
    theme: look.package,
    presets: site.presets ?? look.presets,
    colorScheme: site.colorScheme ?? look.colorScheme,
    highlight: look.code && { ...look.code, ...site.highlight },
    tokens: (look.tokens ?? look.modes) && { ...tokensOf(look), ...site.tokens },
    packages: plugins && [...site.packages ?? [], ...plugins],
    lang: site.lang ?? locale,
    words: strings && { ...wordsOf(strings), ...site.words },
    tints: site.tints &&
      Object.fromEntries(Object.entries(site.tints).map(([name, tint]) => [name, withOwnTintNames(tint)])),
  };
  return { ...site, ...JSON.parse(JSON.stringify(others)) };
}
