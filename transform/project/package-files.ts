import type { RunePackage } from "../contract/package.ts";
import { withIconFiles } from "./package-icons.ts";

/** Adds what a package keeps as files beside its code: style sheets, icons, fixtures and prompt notes. */
export function withPackageFiles(pack: RunePackage, files: Record<string, string>): RunePackage {
  const matching = (pattern: RegExp): string[] =>
    Object.keys(files).sort().filter((path) => pattern.test(path)).map((path) => files[path].trim());
  const ownCss = [pack, pack.theme, ...Object.values(pack.runes)].map((owner) => (owner as RunePackage)?.css).join(
    "\n",
  );
  // A package may import its own style sheet, which must not then be added again.
  const sheets = matching(/^(theme|styles)\/.*\.css$/).filter((css) => !ownCss.includes(css));
  const fixtures = Object.entries(files).flatMap(([path, text]) => {
    const name = /^fixtures\/(.+)\.md$/.exec(path)?.[1];
    return name ? [[name, text.trim()]] : [];
  });
  return {
    ...withIconFiles(pack, files),
    css: [pack.css, ...sheets].filter(Boolean).join("\n") || undefined,
    fixtures: { ...Object.fromEntries(fixtures), ...pack.fixtures },
    prompt: pack.prompt ?? (matching(/^prompt\/.*\.md$/).join("\n\n") || undefined),
  };
}
