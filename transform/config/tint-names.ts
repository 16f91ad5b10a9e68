import type { Tint, TintTokens } from "./types.ts";

/** refrakt.md's newer names. Among them `primary` is the accent, where among the older it is the text. */
const NEWER: Record<string, string> = { bg: "background", text: "primary", muted: "secondary", primary: "accent" };

/** A tint in our names, whichever set it was written in. */
export function withOwnTintNames({ lockMode, ...tint }: Tint & { lockMode?: Tint["mode"] }): Tint {
  const names = Object.keys({ ...tint.light, ...tint.dark });
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const isNewer = has(/^(bg|text|muted)$/) || ((tint.extends ?? lockMode) && !has(/^(background|secondary|accent)$/));
  if (!isNewer) return lockMode ? { mode: lockMode, ...tint } : tint;
  const renamed = (tokens: TintTokens | undefined): TintTokens | undefined =>
    tokens && Object.fromEntries(Object.entries(tokens).map(([name, value]) => [NEWER[name] ?? name, value]));
  return { ...tint, mode: tint.mode ?? lockMode, light: renamed(tint.light), dark: renamed(tint.dark) };
}
