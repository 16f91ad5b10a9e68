import { defineRune, h, type Rune } from "@refrakt/transform";
import { termNamed } from "../kit/mod.ts";
import { drawBonds } from "./bond-drawing.ts";
import { BOND_WORDS, tie } from "./bond-list.ts";
import { cardPart } from "./card.ts";
import { nameLink, storyOf } from "./story.ts";

export const relationshipMap: Rune = defineRune({
  name: "relationship-map",
  description: "A drawing of who is related to whom, made from the bond runes on every page.",
  category: "Storytelling",
  body: "none",
  attributes: {
    of: { type: "list", description: "Shows only the bonds of these names." },
    type: { type: "list", description: "Shows only bonds of these types." },
  },
  words: { ...BOND_WORDS, list: "As a list" },
  transform: () => h("div", { "data-autolink": "false" }),
  finish(root, { site, page, words, warn }) {
    const { of, type } = root.props as { of?: string[]; type?: string[] };
    const story = storyOf(site);
    const keys = of?.map((name) => {
      const term = termNamed(story.names, name);
      return term ? `${term.url}#${term.anchor}` : name.toLowerCase();
    });
    const bonds = story.bonds.filter((bond) =>
      (!keys || keys.includes(bond.from.key) || keys.includes(bond.to.key)) &&
      (!type || type.some((wanted) => wanted.toLowerCase() === bond.type?.toLowerCase()))
    );
    if (!bonds.length) {
      const hint = story.bonds.length ? "No bond fits its attributes." : "Add a bond rune to any page.";
      return warn("relationship-map has no bonds to show.", { hint });
    }
    const items = bonds.map((bond) => {
      const [from, to] = [bond.from, bond.to].map((end) => h("span", {}, nameLink(end, page.url)));
      return h("li", {}, from, " ", tie(bond, bond.bidirectional ? "both" : "towards", words), " ", to);
    });
    root.children.push(
      h("div", { ref: "drawing", tabindex: 0 }, drawBonds(bonds, page.url)),
      h("details", { ref: "list" }, h("summary", {}, words.list), h("ul", { "data-story": "bonds" }, items)),
    );
  },
  uses: [cardPart],
  css: /* css */ `
.rf-relationship-map { border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-lg); }
.rf-relationship-map__drawing { overflow-x: auto; border-radius: inherit; }
.rf-relationship-map__drawing > svg { display: block; height: auto; margin-inline: auto; direction: ltr; }
.rf-relationship-map__drawing text { paint-order: stroke; stroke: var(--rf-color-bg); stroke-width: 6px; stroke-linejoin: round; }
.rf-relationship-map__edge { color: var(--rf-color-primary); }
.rf-relationship-map__edge:not([data-status="active"]) { color: var(--rf-color-muted); stroke-dasharray: 5 4; }
.rf-relationship-map__edge[data-status="broken"] { color: var(--rf-color-danger); }
.rf-relationship-map__edge > path { fill: none; stroke: currentColor; stroke-width: 1.5; }
.rf-relationship-map__edge > polygon { fill: currentColor; }
.rf-relationship-map__label { fill: var(--rf-color-muted); font-size: 13px; }
.rf-relationship-map__node { fill: var(--rf-color-heading); font-size: 15px; font-weight: 600; text-decoration: none; }
.rf-relationship-map__node > circle { fill: var(--rf-color-bg); stroke: var(--rf-color-border-strong); stroke-width: 2; }
a.rf-relationship-map__node > circle { fill: var(--rf-color-primary); stroke: var(--rf-color-primary); }
a.rf-relationship-map__node:hover { fill: var(--rf-color-primary); }
.rf-relationship-map__list { margin: 0; padding: 0.625rem 1.25rem; border: 0; border-block-start: 1px solid var(--rf-color-border); border-radius: 0; background: none; font-size: var(--rf-font-size-sm); }
@media print { .rf-relationship-map__list::details-content { content-visibility: visible; } }
`,
  examples: [{
    source: '{% relationship-map of="Marta, The Ferrymen" /%}',
    files: {
      "harbour-bonds.md": `{% character name="Marta" /%}
{% faction name="The Ferrymen" /%}

{% bond from="Marta" to="Corvin" type="rivalry" /%}
{% bond from="Tam" to="Marta" type="debt" bidirectional=false /%}
{% bond from="Corvin" to="The Ferrymen" type="leads" bidirectional=false /%}
{% bond from="Tam" to="The Ferrymen" type="oath" status="broken" /%}
{% bond from="Marta" to="Wren" type="sisters" /%}`,
    },
  }],
});
