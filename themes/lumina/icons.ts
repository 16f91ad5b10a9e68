import { kebabCase, lookup, packageFile } from "@refrakt/transform";

interface IconSet {
  icons: Record<string, { body: string; hidden?: boolean }>;
  aliases: Record<string, { parent: string }>;
}

const STROKE = 'fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"';
/** The set repeats these on its shapes. On the root alone, a style sheet can change them. */
const REPEATED = new RegExp(STROKE.split(" ").map((attribute) => ` ${attribute}`).join("|"), "g");

/** The compact set lacks these. Lucide's own package has them, and at 77 MB it is fetched only for them. */
const NOT_IN_SET = `big-wave calendar-rss camcorder camcorder-off circle-dollar-sign-off circle-small-off
  circles-small clock-x duck egg-crack folder-box grid-3-x-2 grid-3-x-3-off hammer-ball-peen house-crack-ground
  ice-hockey image-exclamation-point leather mail-alert message-circle-alert message-square-alert printer-3-d
  shield-arrow-right-enter table-dictionary trowel user-question-mark user-round-question-mark volcano wardrobe`
  .split(/\s+/);

/** A Lucide icon as SVG, by its name or a name it once had; or a brand's, as `brand/<name>`. */
export async function loadIcon(written: string): Promise<string | undefined> {
  if (written.startsWith("brand/")) return brandIcon(written.slice("brand/".length));
  const { icons, aliases } = await lucide();
  const [icon] = [written, kebabCase(written)].flatMap((name) =>
    lookup(icons, lookup(aliases, name)?.parent ?? name) ?? []
  );
  const shapes = icon?.body.replace(REPEATED, "").replace(/^<g>(.*)<\/g>$/, "$1") ??
    await rareShapes(kebabCase(written));
  return shapes && `<svg viewBox="0 0 24 24" ${STROKE}>${shapes}</svg>`;
}

/** The current name of every Lucide icon. */
export async function iconNames(): Promise<string[]> {
  return Object.entries((await lucide()).icons).flatMap(([name, { hidden }]) => hidden ? [] : name);
}

async function brandIcon(name: string): Promise<string | undefined> {
  const { paths } = (await import("./brand-icons.json", { with: { type: "json" } })).default;
  const path = lookup<string>(paths, name);
  // Lucide draws the brands that Simple Icons has dropped.
  return path ? `<svg viewBox="0 0 24 24" fill="currentColor"><path d="${path}"/></svg>` : loadIcon(name);
}

async function rareShapes(name: string): Promise<string | undefined> {
  if (!NOT_IN_SET.includes(name)) return undefined;
  const svg = await packageFile(`npm:lucide-static@1.94.0/icons/${name}.svg`)().catch(() => "");
  return /<svg[^>]*>([^]*)<\/svg>/.exec(svg)?.[1].trim().replace(/\s*\n\s*/g, "");
}

async function lucide(): Promise<IconSet> {
  return (await import("@iconify-json/lucide/icons.json", { with: { type: "json" } })).default;
}
