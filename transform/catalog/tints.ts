import type { Tint } from "../config/types.ts";
import { lookup } from "../text/names.ts";

/** One tint's colours and scheme laid over another's. */
function overTint(base: Tint | undefined, { extends: _, ...tint }: Tint): Tint {
  const both = (scheme: "light" | "dark"): Tint =>
    base?.[scheme] ? { [scheme]: { ...base[scheme], ...tint[scheme] } } : {};
  return { ...base, ...tint, ...both("light"), ...both("dark") };
}

/** The theme's tints and the site's, each with the colours of those it extends. A site's may extend its namesake. */
export function settleTints(own: Record<string, Tint> = {}, site: Record<string, Tint> = {}): Record<string, Tint> {
  const settle = (tint: Tint, seen: Tint[]): Tint => {
    const base = [site, own].map((table) => lookup(table, tint.extends ?? "")).find((each) =>
      each && !seen.includes(each)
    );
    return overTint(base && settle(base, [...seen, base]), tint);
  };
  return Object.fromEntries(Object.entries({ ...own, ...site }).map(([name, tint]) => [name, settle(tint, [tint])]));
}
