import { type Content, defineRune, h, type Rune } from "@refrakt/transform";
import { TYPES } from "../model/kinds.ts";
import type { Entry } from "./entries.ts";
import { dayLabel, emptyNote, itemRows, piecesPart } from "./pieces.ts";
import { selectItems } from "./query.ts";
import { SAMPLE_PLAN } from "./samples.ts";
import { VALUE_WORDS } from "./value-words.ts";

export const planActivity: Rune = defineRune({
  name: "plan-activity",
  description: "The plan items that changed most recently.",
  category: "Plan",
  body: "none",
  attributes: {
    limit: { type: "number", min: 1, default: 10, description: "How many items to list." },
    filter: { type: "string", description: "Lists only the items that match, as in backlog." },
  },
  words: { ...VALUE_WORDS, empty: "No item has a date yet." },
  transform: () => h("div"),
  finish(root, context) {
    const { limit, filter } = root.props as { limit: number; filter?: string };
    const { entries } = selectItems({ types: TYPES, filter, sort: "-changed,-id", limit }, context);
    const recent = entries.filter(({ changed }) => changed);
    const day = ({ changed }: Entry): Content => dayLabel(changed!, context.config.lang);
    root.children.push(recent.length ? itemRows(recent, day, "ol", context.words) : emptyNote(context.words.empty));
  },
  uses: [piecesPart],
  authoringHints: "An item's date is its modified attribute, or else the day of the last commit to its file.",
  examples: [{ source: '{% plan-activity filter="tags:lending" limit=4 /%}', files: SAMPLE_PLAN }],
});
