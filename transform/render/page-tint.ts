import { lookup } from "../text/names.ts";
import { didYouMean } from "../text/suggest.ts";
import type { Attributes } from "../tree/element.ts";
import type { RenderedContent } from "./content.ts";
import { tintAttributes } from "./tint.ts";

/** The attributes for `<html>` and `<body>` that give a whole page its colour scheme and its tint. */
export function pageTint({ engine, page, diagnostics }: RenderedContent): { html: Attributes; body: Attributes } {
  const { tint: name, "tint-mode": written, "tint-lock": isLocked } = page.frontmatter;
  const { tints } = engine.themeConfig;
  const warn = (message: string, hint?: string): void =>
    void diagnostics.push({ id: "frontmatter-value", level: "warning", file: page.file, line: 1, message, hint });

  const named = name ? lookup(tints, name) : undefined;
  if (name && name !== "none" && !named) {
    const names = Object.keys(tints);
    warn(`There is no tint named "${name}".`, didYouMean(name, names) ?? `There are: ${names.join(", ")}.`);
  }
  const asked = (["auto", "light", "dark"] as const).find((mode) => mode === written?.toLowerCase());
  if (written && !asked) warn(`"tint-mode" must be auto, light or dark, not "${written}".`);

  // A tint that is made for one scheme holds the page to it.
  const only = named?.mode === "auto" ? undefined : named?.mode;
  const mode = only ?? asked ?? engine.config.colorScheme;
  const { "data-color-scheme": _, ...body } = tintAttributes({ name, named });
  const scheme = mode === "auto" ? undefined : mode;
  return {
    html: { "data-color-scheme": scheme, "data-scheme": isLocked || only ? "locked" : scheme && "preset" },
    body,
  };
}
