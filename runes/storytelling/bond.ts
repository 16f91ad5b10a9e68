import { createComponentRenderable, defineRune, didYouMean, findAll, h, type Rune } from "@refrakt/transform";
import { termNamed } from "../kit/mod.ts";
import { BOND_WORDS, bondLabel } from "./bond-list.ts";
import { css } from "./bond.css.ts";
import { nameLink, storyOf } from "./story.ts";

export const bond: Rune = defineRune({
  name: "bond",
  aliases: ["relationship"],
  description: "A relationship between two characters, factions or realms. It also shows on their cards.",
  category: "Storytelling",
  attributes: {
    from: { type: "string", required: true, description: "The name of a character, faction or realm." },
    to: { type: "string", required: true, description: "The name at the other end." },
    type: { type: "string", description: 'What kind it is, such as "rivalry".' },
    status: { type: "string", default: "active", description: 'How it stands, such as "dormant" or "broken".' },
    bidirectional: { type: "boolean", default: true, description: "False makes it run one way." },
    secret: {
      type: "boolean",
      default: false,
      description: "Keeps it off cards and maps. A bond inside a spoiler is secret unless you say otherwise.",
    },
  },
  words: { both: BOND_WORDS.both, towards: BOND_WORDS.towards },
  transform({ body }, { from, to, type, status, bidirectional, secret }, { render, register, words }) {
    const data = { from, to, type, status, bidirectional };
    if (!secret) register({ type: "bond", id: `${from}→${to}`, data });
    const connector = h(
      "span",
      { ref: "connector" },
      h("span", { ref: "type" }, bondLabel(data)),
      h("span", { class: "rf-sr-only" }, ` ${bidirectional ? words.both : words.towards}`),
      h("span", { ref: "arrow" }),
    );
    const ends = [h("span", { ref: "from" }, from), " ", connector, " ", h("span", { ref: "to" }, to)];
    return createComponentRenderable({
      properties: { bondType: type },
      children: [
        h("div", { ref: "header", "data-autolink": "false" }, ends),
        body.length > 0 && h("div", { ref: "body" }, render(body)),
      ],
    });
  },
  finish(root, { site, page, warn }) {
    const { names } = storyOf(site);
    // A site that describes no one has nothing for a name to be missing from.
    if (!names) return;
    for (const end of ["from", "to"]) {
      const name = String(root.props![end]);
      const place = termNamed(names, name);
      findAll(root, ({ attributes }) => attributes["data-name"] === end)[0].children = [
        nameLink({ name, place }, page.url),
      ];
      if (place) continue;
      const known = ["character", "faction", "realm"].flatMap((type) => site.getAll(type)).map(({ id }) => id);
      warn(`No character, faction or realm is named "${name}", so this end of the bond is not a link.`, {
        level: "note",
        hint: didYouMean(name, known),
      });
    }
  },
  identity: { modifiers: { bondType: {}, status: {}, bidirectional: {} } },
  css,
  authoringHints: "Write each bond once, on any page. An alias finds the same character as the name does.",
  examples: [{
    source: `{% bond from="Ines Vale" to="Captain Rook" type="rivalry" %}
They learned to sail in the same boat, and have not agreed on a course since.
{% /bond %}

{% bond from="Pip" to="Ines Vale" type="debt" status="dormant" bidirectional=false /%}`,
  }],
});
