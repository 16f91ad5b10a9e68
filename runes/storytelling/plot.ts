import {
  type Child,
  type Content,
  createComponentRenderable,
  defineRune,
  didYouMean,
  type Element,
  fillWord,
  h,
  type Node,
  plainText,
  type Rune,
  type RuneContext,
  runeOf,
} from "@refrakt/transform";
import type { CreativeWork } from "schema-dts";
import { beatsFromList } from "./beat.ts";
import { belowName, cardPart, tagList, takeName } from "./card.ts";
import { css } from "./plot.css.ts";
import { NAMED, registerName } from "./story.ts";

const TYPES = {
  arc: "Arc",
  quest: "Quest",
  subplot: "Subplot",
  campaign: "Campaign",
  episode: "Episode",
  act: "Act",
  chapter: "Chapter",
};
const STRUCTURES = { linear: "Linear", parallel: "Parallel", branching: "Branching", web: "Web" };

export const plot: Rune = defineRune({
  name: "plot",
  aliases: ["storyline", "arc"],
  description: "A storyline as a series of events, called beats. Each is complete, in progress, planned or abandoned.",
  category: "Storytelling",
  attributes: {
    title: { type: "string", required: true, description: "Its title." },
    type: {
      type: "string",
      matches: ["arc", "quest", "subplot", "campaign", "episode", "act", "chapter"],
      default: "arc",
      description: "What kind of storyline it is.",
    },
    structure: {
      type: "string",
      matches: ["linear", "parallel", "branching", "web"],
      default: "linear",
      description: "How its beats relate. Parallel sets their tracks side by side, and a web has no line through them.",
    },
    ...NAMED,
  },
  contentModel: {
    type: "custom",
    description:
      "An introduction, then beats as list items: [x] complete, [>] in progress, [ ] planned, [-] abandoned. " +
      "Bold text is the label, and an indented beat follows the one above it.",
  },
  words: { ...TYPES, ...STRUCTURES, progress: "{done} of {total} complete", after: "After" },
  transform({ body }, attributes, context) {
    const { title, type, structure, tags } = attributes;
    const { words } = context;
    const [name, nodes] = takeName(title, body, context);
    const content = belowName(name, renderBeats(nodes, context));
    const beats = content.filter(isBeat);
    linkFollowers(beats, context);

    const counted = beats.filter(({ props }) => props!.status !== "abandoned");
    const done = counted.filter(({ props }) => props!.status === "complete").length;
    const progress = beats.some(({ props }) => props!.status !== "planned") && counted.length > 0 && h(
      "label",
      { ref: "progress" },
      h("progress", { value: done, max: counted.length }),
      fillWord(words, "progress", { done, total: counted.length }),
    );
    const description = nodes[0]?.type === "paragraph" ? plainText(nodes[0]) : undefined;
    return createComponentRenderable({
      tag: "article",
      attributes: { id: registerName("plot", title, attributes, context), "data-story": "card" },
      properties: { plotType: type, typeLabel: words[type], structureLabel: words[structure] },
      schema: { "@type": "CreativeWork", name: title, genre: type, description, keywords: tags } satisfies CreativeWork,
      children: [name, arrange(content, structure === "parallel"), progress, tagList(tags)],
    });
  },
  identity: {
    modifiers: { plotType: {}, structure: {}, tags: { noBemClass: true } },
    structure: {
      badge: {
        tag: "div",
        before: true,
        children: [
          { tag: "span", ref: "type-badge", metaText: "typeLabel" },
          { tag: "span", ref: "structure-badge", metaText: "structureLabel" },
        ],
      },
    },
  },
  schemaOrg: { CreativeWork: [] },
  uses: [cardPart],
  css,
  authoringHints: "Write beat tags, with track and follows, when threads run side by side or join again.",
  examples: [{
    source: `{% plot title="Relight the Beacon" type="quest" %}
The winter fleet is nine days out.

- [x] **The empty lamp** — The lens is gone from the tower.
- [>] **Low tide** — Search the flooded market before the sea returns.
- [ ] **The climb** — Carry the lens up in a storm.
- [-] **A parley** — Buy it back from the thieves.
{% /plot %}`,
  }, {
    title: "Threads side by side",
    source: `{% plot title="The Long Night" type="act" structure="parallel" %}
{% beat label="The oil runs low" track="Ashore" status="complete" /%}
{% beat label="A false light" id="lure" track="Ashore" status="active" /%}
{% beat label="Fog comes down" track="At sea" status="complete" /%}
{% beat label="The pilot turns" track="At sea" follows="lure" description="He steers for the rocks." /%}
{% /plot %}`,
  }],
});

function isBeat(child: Child): child is Element {
  return runeOf(child) === "beat";
}

/** Renders the body, with each list as beats. An indented beat gets the one above it as `props.branchOf`. */
function renderBeats(nodes: Node[], { render }: Pick<RuneContext, "render">): Child[] {
  const positions = new Map<Node, number>();
  let count = 0;
  return nodes.flatMap((node) => node.type === "list" ? beatsFromList(node) : [{ node, after: undefined }])
    .flatMap(({ node, after }) => {
      const made = render(node);
      for (const beat of made.filter(isBeat)) {
        if (after) beat.props!.branchOf = positions.get(after);
        positions.set(node, count++);
      }
      return made;
    });
}

/** Says on each beat which beats lead to it, as links. */
function linkFollowers(beats: Element[], context: RuneContext<"after">): void {
  const named = new Map<string, Element>();
  for (const key of ["label", "id"]) {
    for (const beat of beats) if (beat.props![key]) named.set(String(beat.props![key]).toLowerCase(), beat);
  }
  const link = (to: Element): Element =>
    h("a", { href: `#${to.attributes.id ??= context.id("beat")}` }, String(to.props!.label));
  for (const beat of beats) {
    const { follows = [], branchOf } = beat.props as { follows?: string[]; branchOf?: number };
    const sources: Child[] = follows.map((name) => {
      const found = named.get(name.toLowerCase());
      if (found) return link(found);
      context.warn(`This beat follows "${name}", which is not in the plot.`, {
        at: beat,
        hint: didYouMean(name, named.keys()),
      });
      return name;
    });
    if (branchOf !== undefined) sources.push(link(beats[branchOf]));
    if (!sources.length) continue;
    const list = sources.map((source, at) => [at > 0 && ", ", source]);
    beat.children.push(h("div", { ref: "follows", "data-autolink": "false" }, `${context.words.after} `, list));
  }
}

/** Puts each run of beats in a list. Their tracks become columns, or else a label on each beat. */
function arrange(content: Child[], inColumns: boolean): Content {
  const runs: (Child | Element[])[] = [];
  for (const child of content) {
    const last = runs.at(-1);
    if (!isBeat(child)) runs.push(child);
    else if (Array.isArray(last)) last.push(child);
    else runs.push([child]);
  }
  const list = (beats: Element[]): Element => h("ol", { ref: "beats" }, beats);
  return runs.map((run) => {
    if (!Array.isArray(run)) return run;
    const tracks = [...Map.groupBy(run, ({ props }) => props!.track as string | undefined)];
    if (inColumns) {
      const columns = tracks.map(([name, beats]) =>
        h("div", {}, name && h("div", { ref: "track" }, name), list(beats))
      );
      return h("div", { ref: "tracks" }, columns);
    }
    for (const [name, beats] of tracks) {
      for (const beat of name ? beats : []) {
        (beat.children[1] as Element).children.push(" ", h("span", { ref: "track" }, name));
      }
    }
    return list(run);
  });
}
