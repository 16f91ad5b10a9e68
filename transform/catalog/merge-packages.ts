import { builtInName, builtInSpecifier } from "../config/specifiers.ts";
import type { RunesConfig } from "../config/types.ts";
import { UNIVERSAL_ATTRIBUTES } from "../contract/attributes.ts";
import type { Catalog, CatalogRune } from "../contract/catalog.ts";
import type { RunePackage } from "../contract/package.ts";
import { CommandError } from "../text/command-error.ts";
import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import { extend } from "./extend.ts";
import { renamed, runesOf, themeOf } from "./package-runes.ts";

/** A package named `local` wins over all others, and all others win over the one named `core`. */
function rank({ package: name }: CatalogRune): number {
  return name === "local" ? 2 : name === "core" ? 0 : 1;
}

/** Settles which rune each tag name means. Throws a `CommandError` for a clash that the config does not settle. */
export function mergePackages(packages: readonly RunePackage[], config: RunesConfig = {}): Catalog {
  const all = packages.flatMap((pack) => {
    const css = [pack.css, themeOf(pack).css].filter(Boolean).join("\n");
    const shared = css ? [{ name: pack.name, css }] : [];
    return runesOf(pack).map((rune): CatalogRune => (
      { ...rune, uses: [...rune.uses ?? [], ...shared], package: pack.name, accepts: {} }
    ));
  });
  const warnings: string[] = [];
  const runes = new Map<string, CatalogRune>();
  for (const [name, rivals] of Map.groupBy(all, (rune) => rune.name)) {
    runes.set(name, choose(name, rivals, packages, lookup(config.prefer, name), warnings));
  }

  const isAdded = (rune: CatalogRune): boolean => rune.package === "local" || !builtInName(namesOf(rune, packages)[0]);

  // A child tag's name yields to any other claim on it, except inside its parent.
  const tags = new Map([...runes].filter(([, rune]) => !rune.parent));
  for (const rune of [...runes.values()].sort((a, b) => rank(b) - rank(a))) {
    for (const alias of rune.aliases ?? []) {
      const holder = tags.get(alias);
      const preferred = lookup(config.prefer, alias);
      const wins = preferred ? namesOf(rune, packages).includes(preferred) : holder?.extra && isAdded(rune);
      if (!holder || wins) tags.set(alias, rune);
      else if (!preferred && !rune.extra && holder.package !== rune.package && [holder, rune].some(isAdded)) {
        warnings.push(shadowWarning(`${holder.package}:${holder.name}`, `${rune.package}:${alias}`));
      }
    }
  }
  for (const [name, rune] of runes) if (!tags.has(name)) tags.set(name, rune);

  const find = (tag: string, parent?: string): CatalogRune | undefined => {
    if (tag.includes(":")) {
      const own = all.filter((rune) => tag.startsWith(`${rune.package}:`));
      const name = tag.slice(tag.indexOf(":") + 1);
      return own.find((rune) => rune.name === name) ?? own.find((rune) => rune.aliases?.includes(name));
    }
    const child = runes.get(tag);
    return parent && child?.parent === parent ? child : tags.get(tag);
  };
  for (const [alias, target] of Object.entries(config.aliases ?? {})) {
    const rune = find(target);
    if (!rune) {
      const hint = didYouMean(target, all.flatMap(({ package: owner, name }) => [name, `${owner}:${name}`]));
      throw new CommandError("RUNE_NOT_FOUND", `runes.aliases maps "${alias}" to "${target}", which is not a rune.`, {
        hint,
      });
    }
    // A rune that lost its name goes by the alias everywhere, so that the two can be styled apart.
    const named = runes.get(rune.name) === rune ? rune : { ...renamed(rune, alias), aliases: [] };
    if (named === rune) rune.aliases = [...new Set([...rune.aliases ?? [], alias])];
    else runes.set(alias, named);
    tags.set(alias, named);
  }

  for (const [name, owner] of Object.entries(config.prefer ?? {})) {
    const rune = tags.get(name);
    if (rune && [rune, runes.get(name) ?? rune].some((each) => namesOf(each, packages).includes(owner))) continue;
    warnings.push(`runes.prefer gives "${name}" to "${owner}", which has no such rune.`);
  }
  for (const rune of [...all, ...runes.values()]) {
    rune.accepts = { ...UNIVERSAL_ATTRIBUTES, ...rune.base?.attributes, ...rune.attributes };
  }
  for (const pack of packages) extend(pack, tags, warnings);
  return { packages, runes, tags, find, warnings };
}

/** What a config may call a rune's package. The first is its specifier. */
function namesOf({ package: name }: CatalogRune, packages: readonly RunePackage[]): string[] {
  const { specifier = builtInSpecifier(name) } = packages.find((pack) => pack.name === name)!;
  return [specifier, name, `__${name}__`, `@refrakt-md/${name}`, builtInSpecifier(name)];
}

function shadowWarning(winner: string, loser: string): string {
  return `${winner} shadows ${loser}. Name one in runes.prefer to confirm it.`;
}

function choose(
  name: string,
  rivals: CatalogRune[],
  packages: readonly RunePackage[],
  preferred: string | undefined,
  warnings: string[],
): CatalogRune {
  if (rivals.length === 1) return rivals[0];
  const specifier = (rune: CatalogRune): string =>
    packages.find((pack) => pack.name === rune.package)!.specifier ?? rune.package;
  if (preferred) {
    const winner = rivals.find((rune) => namesOf(rune, packages).includes(preferred));
    if (winner) return winner;
    throw new CommandError(
      "RUNE_NOT_FOUND",
      `runes.prefer gives "${name}" to "${preferred}", which has no such rune.`,
      {
        hint: `It is in: ${rivals.map((rune) => rune.package).join(", ")}.`,
      },
    );
  }
  const [winner, second] = rivals.toSorted((a, b) => rank(b) - rank(a));
  if (rank(winner) === rank(second)) {
    const found = rivals.filter((rune) => rank(rune) === rank(winner)).map(specifier).join(", ");
    const setting = `"runes": {\n  "prefer": {\n    "${name}": "${winner.package}"\n  }\n}`;
    throw new CommandError(
      "RUNE_AMBIGUOUS",
      `Rune name '${name}' is ambiguous.\nFound in: ${found}\nResolve by setting a preference in refrakt.config.json:\n${setting}`,
    );
  }
  if (!second.extra) warnings.push(shadowWarning(`${winner.package}:${name}`, `${second.package}:${name}`));
  return winner;
}
