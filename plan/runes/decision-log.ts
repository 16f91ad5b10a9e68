import { type Content, defineRune, h, type Rune } from "@refrakt/transform";
import type { Entry } from "./entries.ts";
import { dayLabel, emptyNote, itemRows, piecesPart } from "./pieces.ts";
import { selectItems, sortBy } from "./query.ts";
import { SAMPLE_PLAN } from "./samples.ts";
import { VALUE_WORDS } from "./value-words.ts";

export const decisionLog: Rune = defineRune({
  name: "decision-log",
  description: "The site's decisions, newest first.",
  category: "Plan",
  body: "none",
  attributes: {
    filter: {
      type: "string",
      default: "",
      description:
        "Lists only the decisions that match. Write field:value pairs with spaces between, such as status:accepted.",
    },
    sort: { type: "string", matches: ["date", "id"], default: "date", description: "The field to order by." },
    limit: { type: "number", description: "How many to show. The default is all." },
  },
  words: { ...VALUE_WORDS, empty: "No decisions match." },
  transform: () => h("div"),
  finish(root, context) {
    const { filter, sort } = root.props as Record<string, string>;
    const limit = Number(root.props!.limit) > 0 ? Number(root.props!.limit) : undefined;
    const entries = selectItems({ types: ["decision"], filter, sort: sortBy(sort) }, context).entries.slice(0, limit);
    const day = ({ day }: Entry): Content => day && dayLabel(day, context.config.lang);
    root.children.push(entries.length ? itemRows(entries, day, "ol", context.words) : emptyNote(context.words.empty));
  },
  uses: [piecesPart],
  examples: [{ source: '{% decision-log filter="tags:lending" /%}', files: SAMPLE_PLAN }],
});
