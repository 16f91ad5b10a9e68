// Matches the style sheets that a rune's page loads against the markup that the rune really makes.
import { type CatalogRune, type Element, kebabCase, renderToHtml } from "@refrakt/transform";
import type { Engine } from "@refrakt/transform/stages";
import { compile, selectAll } from "css-select";
import { parseDocument } from "htmlparser2";
import { choicesOf, editableFixture } from "./fixture.ts";
import { combinations } from "./markup.ts";
import { bemClassesIn, blockOf, renderExamples, renderSample, renderVariants, type Sample } from "./samples.ts";
import { selectorsIn } from "./selectors.ts";

/** How much of a rune is styled. */
export interface Coverage {
  rune: string;
  package: string;
  /** `no-markup` is a rune with no element of its own, such as one that changes its parent. */
  status: "complete" | "partial" | "not-started" | "no-markup";
  styled: string[];
  unstyled: string[];
  /** The packages whose extensions added some of the unstyled selectors. */
  extendedBy: string[];
}

interface Rule {
  selector: string;
  /** From a sheet that every page loads, where a rule counts only if it names the rune. */
  isShared: boolean;
  matches(element: unknown): boolean;
}

function rulesOf(css: string, isShared: boolean): Rule[] {
  return selectorsIn(css).flatMap((selector) => {
    try {
      return { selector, isShared, matches: compile(selector, { relativeSelector: false }) };
    } catch {
      // A selector that only a browser can judge.
      return [];
    }
  });
}

function mentions(selector: string, name: string): boolean {
  return selector.split(`.${name}`).slice(1).some((after) => !/^[\w-]/.test(after));
}

/** Whether a modifier class has rules, or needs none. Nothing, for one that holds an author's free text. */
function modifierIsStyled(
  engine: Engine,
  rune: CatalogRune,
  name: string,
  root: Element,
  rules: Rule[],
): boolean | undefined {
  if (rules.some(({ selector }) => mentions(selector, name))) return true;
  const suffix = name.slice(name.indexOf("--") + 2);
  for (const [key, modifier] of Object.entries(engine.themeConfig.runes[rune.name].modifiers ?? {})) {
    const data = `data-${kebabCase(key)}`;
    const value = String(root.attributes[data]);
    if (kebabCase(value === "true" ? key : value) !== suffix) continue;
    const rule = [rune.accepts[key], ...Object.values(rune.attributes ?? {})].find((each) =>
      each && choicesOf(each).includes(value)
    );
    if (!rule) return undefined;
    const isDefault = value === (modifier.default ?? String(rule.default));
    const byData = (selector: string): boolean =>
      [`[${data}]`, `[${data}=${value}]`].some((form) => selector.replace(/["']/g, "").includes(form));
    return isDefault || rules.some(({ selector, isShared }) => !isShared && byData(selector));
  }
  return suffix === "tinted" ? undefined : false;
}

function extendersOf({ catalog }: Engine, rune: CatalogRune, unstyled: string[]): string[] {
  return catalog.packages.filter(({ name, extends: added = {}, theme = {} }) => {
    const [tag] = Object.keys(added).filter((each) => catalog.find(each) === rune);
    if (name === rune.package || !tag) return false;
    const words = new Set(JSON.stringify([added[tag], theme]).match(/[\w-]+/g));
    return unstyled.some((selector) => words.has(selector.split(/__|--/)[1]));
  }).map(({ name }) => name);
}

/** Makes a function that audits a rune, with some more style sheets beside the site's. */
export function createAuditor(
  engine: Engine,
  extraCss: string[] = [],
): (rune: CatalogRune, attributes?: Record<string, string>) => Promise<Coverage> {
  const parsed = new Map<string, Rule[]>();
  const extra = extraCss.flatMap((css) => rulesOf(css, true));
  async function rulesFor({ sheets }: Sample): Promise<Rule[]> {
    for (const path of sheets.filter((each) => !parsed.has(each))) {
      parsed.set(path, rulesOf(String(await engine.assets.load(path)), engine.assets.shared().includes(path)));
    }
    return [...sheets.flatMap((path) => parsed.get(path)!), ...extra];
  }

  return async (rune, attributes = {}) => {
    const block = blockOf(engine, rune);
    const samples = [...await renderExamples(engine, rune), ...await renderVariants(engine, rune)];
    for (const set of Object.keys(attributes).length ? combinations(rune, attributes) : []) {
      samples.push(await renderSample(engine, rune, editableFixture(engine.catalog, rune), set));
    }

    const verdicts = new Map<string, boolean>();
    let hasRules = false;
    for (const sample of samples) {
      const open = [...bemClassesIn(sample.roots, block)].filter(([name]) => !verdicts.get(name));
      if (!open.length) continue;
      const rules = await rulesFor(sample);
      const document = parseDocument(renderToHtml(sample.tree));
      for (const [name, first] of open) {
        if (name.startsWith(`${block}--`)) {
          const verdict = modifierIsStyled(engine, rune, name, first, rules);
          if (verdict !== undefined) verdicts.set(name, verdict);
          continue;
        }
        // An element needs no rule of its own if it is the root, or if a rule names it to reach what is inside.
        const [own, inside] = ["", " *"].map((below) => selectAll(`[class~="${name}"]${below}`, document));
        const classes = [block, name, ...String(first.attributes.class).split(" ")];
        const namesIt = (selector: string): boolean =>
          classes.some((each) => mentions(selector, each)) || /\[data-rune=/.test(selector);
        const isStyled = rules.some(({ selector, isShared, matches }) => {
          if (isShared && !namesIt(selector)) return false;
          if (name === block && !isShared && selector.includes(`.${block}--`)) return true;
          return own.some(matches) || ((name === block || mentions(selector, name)) && inside.some(matches));
        });
        verdicts.set(name, isStyled);
        hasRules ||= isStyled;
      }
    }

    const having = (verdict: boolean): string[] =>
      [...verdicts].flatMap(([name, isStyled]) => (isStyled && hasRules) === verdict ? `.${name}` : []).sort();
    const styled = having(true);
    const unstyled = having(false);
    const status = !verdicts.size ? "no-markup" : !hasRules ? "not-started" : unstyled.length ? "partial" : "complete";
    return {
      rune: rune.name,
      package: rune.package,
      status,
      styled,
      unstyled,
      extendedBy: extendersOf(engine, rune, unstyled),
    };
  };
}
