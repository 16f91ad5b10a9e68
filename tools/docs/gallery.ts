import type { RuneInfo } from "../../cli/reference/info.ts";
import { blocks } from "../../cli/reference/markdown.ts";
import { prose } from "./page.ts";

/** A card for each rune of a package, under its categories. `top` leads from the page to the catalog's folder. */
export function gallery(runes: RuneInfo[], folder: string, top: string, level: number): string {
  const groups = [...Map.groupBy(runes, ({ category }) => category)];
  const heading = (depth: number, text = ""): string => `${"#".repeat(level + depth)} ${text}`;
  const card = ({ name, description }: RuneInfo): string =>
    blocks(
      `{% card href="${top}/${folder}/${name}.md" %}\n![](${top}/pictures/${name}.svg)`,
      "---",
      heading(Number(groups.length > 1), name),
      `${prose(description)}\n{% /card %}`,
    );
  return blocks(groups.map(([category, own]) =>
    blocks(
      groups.length > 1 && heading(0, category),
      '{% grid mode="auto" min="min(13rem, 45%)" collapse="never" gap="tight" class="rune-gallery" %}',
      own.map(card).join("\n\n---\n\n"),
      "{% /grid %}",
    )
  ));
}
