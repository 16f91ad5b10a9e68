/**
 * Syntax highlighting with Shiki, from the grammars and the regex engine that the caller chooses.
 * @module
 */
import type { Highlighter } from "../contract/engine.ts";
import { escapeHtml } from "../tree/html.ts";
import { restoreEnvironment } from "./debug-flag.ts";
import { MARKDOC_GRAMMAR } from "./markdoc-grammar.ts";
import { CLASS_BY_COLOUR, paletteTheme } from "./palette.ts";
import { codeToTokensWithThemes, createShikiPrimitive, type ShikiPrimitive } from "shiki/core";

restoreEnvironment();

/**
 * A grammar, as Shiki has it.
 * @internal
 */
type LanguageRegistration = import("shiki/core").LanguageRegistration;

/**
 * A regex engine, as Shiki has it.
 * @internal
 */
type RegexEngine = import("shiki/core").RegexEngine;

/**
 * A colour theme, as Shiki has it.
 * @internal
 */
type ThemeRegistration = import("shiki/core").ThemeRegistration;

/** What a highlighter is made from. */
export interface HighlighterOptions {
  /** A regex engine, or a function that picks one for each grammar. */
  engine: RegexEngine | ((grammars: LanguageRegistration[]) => Promise<RegexEngine>);
  /** The grammar of a language, after those it embeds, as Shiki's language modules export it. */
  loadGrammar(language: string): Promise<LanguageRegistration[] | undefined> | LanguageRegistration[] | undefined;
  /** Without themes, tokens get classes such as `tk-keyword`, which the site's theme colours. */
  themes?: { light: ThemeRegistration; dark: ThemeRegistration };
}

/** Longer lines, such as minified code, can take a grammar seconds. They stay plain. */
const LONGEST_LINE = 2000;

/** Makes a highlighter that loads each grammar on its first use. */
export function createHighlighter({ engine, loadGrammar, themes }: HighlighterOptions): Highlighter {
  const instances = new Map<string, ShikiPrimitive>();

  async function load(language: string): Promise<{ shiki: ShikiPrimitive; name: string } | undefined> {
    const langs = /^(markdoc|mdoc)$/.test(language) ? [MARKDOC_GRAMMAR] : await loadGrammar(language);
    if (!langs) return undefined;
    const { name } = langs.findLast((lang) => lang.name === language || lang.aliases?.includes(language)) ??
      langs.at(-1)!;
    const picked = typeof engine === "function" ? await engine(langs) : engine;
    // Grammars that share an instance inject into one another, which would make colours depend on the order of pages.
    if (!instances.has(name)) {
      const loaded = themes ? [themes.light, themes.dark] : [paletteTheme()];
      instances.set(name, createShikiPrimitive({ engine: picked, langs, themes: loaded, warnings: false }));
    }
    return { shiki: instances.get(name)!, name };
  }

  const languages = new Map<string, ReturnType<typeof load>>();
  const colour = (key: "editor.background" | "editor.foreground"): string | undefined => {
    const [light, dark] = [themes?.light, themes?.dark].map((theme) => theme?.colors?.[key]);
    return light && dark && `light-dark(${light},${dark})`;
  };
  const style = themes &&
    `background:${colour("editor.background") ?? "none"};color:${colour("editor.foreground") ?? "inherit"}`;

  return async (code, language) => {
    if (!languages.has(language)) languages.set(language, load(language));
    const found = await languages.get(language);
    if (!found) return style ? { lines: escapeHtml(code).split("\n"), style } : undefined;
    return {
      lines: themes ? withThemes(found.shiki, found.name, code, themes) : withClasses(found.shiki, found.name, code),
      style,
    };
  };
}

function withClasses(shiki: ShikiPrimitive, language: string, code: string): string[] {
  const { colorMap } = shiki.setTheme("refrakt");
  const grammar = shiki.getLanguage(language);
  let stack: Parameters<typeof grammar.tokenizeLine2>[1] = null;
  return code.split("\n").map((line) => {
    if (line.length > LONGEST_LINE) return escapeHtml(line);
    const { tokens, ruleStack } = grammar.tokenizeLine2(line, stack);
    stack = ruleStack;
    let html = "";
    let open: string | undefined;
    for (let index = 0; index < tokens.length; index += 2) {
      const text = line.slice(tokens[index], tokens[index + 2]);
      // TextMate packs a token's colour into bits 15 to 23 of its metadata.
      const kind = text.trim() ? CLASS_BY_COLOUR.get(colorMap[(tokens[index + 1] >>> 15) & 0x1ff]) : open;
      if (kind !== open) html += (open ? "</span>" : "") + (kind ? `<span class="${kind}">` : "");
      open = kind;
      html += escapeHtml(text);
    }
    return open ? `${html}</span>` : html;
  });
}

function withThemes(
  shiki: ShikiPrimitive,
  lang: string,
  code: string,
  { light, dark }: Required<HighlighterOptions>["themes"],
): string[] {
  const options = {
    lang,
    themes: { light: light.name!, dark: dark.name! },
    tokenizeMaxLineLength: LONGEST_LINE,
    tokenizeTimeLimit: 0,
  };
  return codeToTokensWithThemes(shiki, code, options).map((line) =>
    line.map(({ content, variants }) => {
      const first = variants.light.color;
      const second = variants.dark.color;
      if (!first || !second || !content.trim()) return escapeHtml(content);
      return `<span style="color:${escapeHtml(first === second ? first : `light-dark(${first},${second})`)}">${
        escapeHtml(content)
      }</span>`;
    }).join("")
  );
}
