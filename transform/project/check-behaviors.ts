// A behavior ships as its source text, so whatever it names outside itself is missing in the browser.
import type { RunePackage } from "../contract/package.ts";
import type { Part, Rune } from "../contract/rune.ts";
import type { Theme } from "../contract/theme.ts";
import { packageModule } from "../load/package-code.ts";
import { functionSource } from "../render/scripts.ts";
import { type Diagnostic, messageOf } from "../text/diagnostic.ts";

/** A function that runs in the browser, and what it belongs to. */
type Shipped = [owner: string, code: unknown];

/** What `acorn-globals` does: lists the names that a script uses and does not declare. */
type FindNames = (source: string) => { name: string; nodes: { parents: { operator?: string }[] }[] }[];

function inPart({ name, behavior, beforePaint, includes = [] }: Part): Shipped[] {
  return [[name, behavior], [name, beforePaint], ...includes.flatMap(inPart)];
}

function inRune(name: string, { behavior, uses = [], transform }: Partial<Rune>): Shipped[] {
  // A package entry holds its rune as `transform`.
  return [[name, behavior], ...uses.flatMap(inPart), ...typeof transform === "object" ? inRune(name, transform) : []];
}

/** The browser code of a package. */
export function behaviorsOfPackage({ runes, behaviors = {} }: RunePackage): Shipped[] {
  const named = Object.entries(runes as Record<string, Rune>);
  const own = named.flatMap(([key, rune]) => inRune(Array.isArray(runes) ? rune.name : key, rune));
  return [...own, ...Object.entries(behaviors)];
}

/** The browser code of a theme. */
export function behaviorsOfTheme({ name, beforePaint, parts = [] }: Theme): Shipped[] {
  return [[name, beforePaint], ...parts.flatMap(inPart)];
}

async function loadFinder(): Promise<(source: string) => string[]> {
  const [{ default: find }, { default: globals }] = await Promise.all([
    packageModule<{ default: FindNames }>("npm:acorn-globals@7.0.1"),
    packageModule<{ default: Record<string, object> }>("npm:globals@17.14.0"),
  ]);
  const known = new Set(["this", ...Object.keys({ ...globals.builtin, ...globals.browser })]);
  return (source) =>
    find(source).filter(({ name, nodes }) =>
      // Code that asks `typeof` about a name knows that it may be missing.
      !known.has(name) && !nodes.some(({ parents }) => parents.at(-2)?.operator === "typeof")
    ).map(({ name }) => name);
}

/** Warnings about the browser code that cannot run by itself, leaving out any that is known to be sound. */
export async function checkBehaviors(all: Shipped[], sound: Shipped[] = []): Promise<Diagnostic[]> {
  const owners = new Map(all.filter(([, code]) => typeof code === "function").map(([owner, code]) => [code, owner]));
  for (const [, code] of sound) owners.delete(code);
  if (!owners.size) return [];

  const place = { file: "refrakt.config.json", line: 1 };
  let outsideNames: (source: string) => string[];
  try {
    outsideNames = await loadFinder();
  } catch (error) {
    const message = `Behaviors are not checked, since a library did not load: ${messageOf(error).split("\n")[0]}`;
    return [{ id: "behavior-unchecked", level: "note", ...place, message }];
  }
  return [...owners].flatMap(([code, owner]): Diagnostic[] => {
    const warn = (problem: string, hint: string): Diagnostic[] => [
      { id: "behavior-broken", level: "warning", ...place, message: `The behavior of "${owner}" ${problem}`, hint },
    ];
    try {
      const names = outsideNames(functionSource(code as () => void)).map((name) => `"${name}"`).join(", ");
      if (!names) return [];
      return warn(
        `uses ${names} from outside itself, so it fails in the browser.`,
        "Only its own source text is shipped. Move helpers inside it, and reach a page's globals through globalThis.",
      );
    } catch {
      return warn("has no source text that a browser can run.", "Write it as a plain function, without bind().");
    }
  });
}
