import type { Tint, TintTokens } from "../config/types.ts";
import { styleOf } from "../tree/css.ts";
import type { Attributes } from "../tree/element.ts";

/** A tint may also set any colour token by its whole name, as one made from a preset does. */
const isToken = (name: string): boolean => /^(color|syntax)-/.test(name);

function variables(prefix: string, tokens: TintTokens): TintTokens {
  return Object.fromEntries(
    Object.entries(tokens).flatMap(([name, value]) => isToken(name) ? [] : [[prefix + name, value]]),
  );
}

/** A token that only one scheme has is set only where that scheme is forced. */
function wholeTokens(light: TintTokens, dark: TintTokens, mode: Tint["mode"]): Record<string, string | undefined> {
  return Object.fromEntries(
    Object.keys({ ...light, ...dark }).filter(isToken).map((name) => [
      `--rf-${name}`,
      light[name] && dark[name]
        ? `light-dark(${light[name]},${dark[name]})`
        : mode && (mode === "dark" ? dark : light)[name],
    ]),
  );
}

/** The attributes that give an element a named tint, with colours of its own laid over that. */
export function tintAttributes(
  { name, named, own, forced }: { name?: string; named?: Tint; own?: Tint; forced?: Tint["mode"] },
): Attributes {
  const mode = [forced, own?.mode, named?.mode].find((chosen) => chosen && chosen !== "auto");
  const light = { ...named?.light, ...own?.light };
  // Colours given for a section that is always dark are its dark colours.
  const dark = {
    ...mode === "dark" && !named?.dark ? light : {},
    ...named?.dark,
    ...mode === "dark" ? own?.light : {},
    ...own?.dark,
  };
  const style = styleOf({
    ...variables("--tint-", light),
    ...variables("--tint-dark-", dark),
    ...wholeTokens(light, dark, mode),
  });
  const tinted = {
    "data-tint": named ? name : "custom",
    "data-tint-dark": Object.keys(dark).length > 0 || undefined,
    style,
  };
  return { ...mode && { "data-color-scheme": mode }, ...style && tinted };
}
