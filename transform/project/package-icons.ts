import type { RunePackage } from "../contract/package.ts";
import { CommandError } from "../text/command-error.ts";

/** Icons by group and name. Those in the group `global` are named without it. */
type IconGroups = Record<string, Record<string, string>>;

/** Adds the files in `assets/icons/` to a package's theme. The icons that its code names win. */
export function withIconFiles(pack: RunePackage, files: Record<string, string>): RunePackage {
  const groups: IconGroups = { global: {}, [pack.name]: {} };
  for (const [path, text] of Object.entries(files)) {
    const name = /^assets\/icons\/(.+)\.svg$/i.exec(path)?.[1];
    if (!name) continue;
    // Drawing programs put a declaration, a doctype and comments first, which do not belong inside a page.
    const svg = /<svg[\s>][^]*/.exec(text.replace(/<!--[^]*?-->/g, ""))?.[0].trim();
    if (!svg) throw new CommandError("PACKAGE_INVALID", `${path} in the package "${pack.specifier}" is not an SVG.`);
    groups.global[name] = svg;
    groups[pack.name][name] = svg;
  }
  if (!Object.keys(groups.global).length) return pack;

  const own = (pack.theme?.icons ?? {}) as Record<string, IconGroups[string] | string>;
  const merged = Object.entries(own).map((
    [group, icons],
  ) => [group, typeof icons === "string" ? icons : { ...groups[group], ...icons }]);
  return { ...pack, theme: { ...pack.theme, icons: { ...groups, ...Object.fromEntries(merged) } } };
}
