// Writes Lumina's brand icons from Simple Icons, which is too large to load whole: deno run -A tools/brand-icons.ts
import { BRANDS } from "../themes/lumina/frame/brands.ts";

const SET = "npm:@iconify-json/simple-icons@1.2.106/icons.json";
const { icons } = (await import(SET, { with: { type: "json" } })).default;
// An icon is hidden when its owner has asked for it to go.
const paths = Object.keys(BRANDS).filter((name) => icons[name] && !icons[name].hidden)
  .map((name) => [name, / d="([^"]+)"/.exec(icons[name].body)![1]]);
const file = { credit: "Simple Icons (https://simpleicons.org), CC0 1.0", paths: Object.fromEntries(paths) };
await Deno.writeTextFile(
  new URL("../themes/lumina/brand-icons.json", import.meta.url),
  `${JSON.stringify(file, null, 2)}\n`,
);
