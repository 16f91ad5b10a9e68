/**
 * Pieces that many runes share. The built-in packages use nothing that a community package cannot.
 *
 * ```ts
 * import { render } from "@refrakt/refrakt";
 * import { facts, factsPart } from "@refrakt/runes/kit";
 * import { defineRune, h } from "@refrakt/transform";
 * import { assertStringIncludes } from "@std/assert";
 *
 * const tea = defineRune({
 *   name: "tea",
 *   description: "A tea, and where it grows.",
 *   attributes: { origin: { type: "string" } },
 *   transform: ({ body }, { origin }, { render }) => h("section", {}, facts([["Origin", origin]]), render(body)),
 *   uses: [factsPart],
 * });
 * const { html } = await render('{% tea origin="Assam" /%}', { packages: [{ name: "teas", runes: [tea] }] });
 * assertStringIncludes(html, "Assam</dd>");
 * ```
 * @module
 */
export { actions, actionsPart } from "./actions.ts";
export { CAPTION, CARD, numberDisc, PILL, pillTone } from "./card.css.ts";
export { carousel, CAROUSEL_WORDS, carouselPart } from "./carousel.ts";
export { headingsAsRunes, itemAsRune, listRuns } from "./entries.ts";
export { entityAddress, matchXref } from "./entity-address.ts";
export { type Fact, facts, factsPart } from "./facts.ts";
export { strokeIcon } from "./icons.ts";
export { leftOut, picturesIn, reportLeftOut } from "./left-out.ts";
export { DASH, firstLine, lineText, splitLine, takeElement, trimLine } from "./line.ts";
export { linkTerms, termHref } from "./link-terms.ts";
export { keepingOrder, textThenMedia } from "./media-zone.ts";
export { isInContent, namedAnchor } from "./named-anchor.ts";
export { DataError, parseData } from "./parse-data.ts";
export { type Preamble, preamble, preamblePart, takePreamble } from "./preamble.ts";
export { foldedGroups, reportFaults } from "./query-results.ts";
export { railPart } from "./rail.ts";
export { registerNamed } from "./register-named.ts";
export {
  blockOf,
  blocksAfterText,
  levelOf,
  type Run,
  runsAtHeadings,
  runsOf,
  SEPARATOR,
  takeLead,
  topLevel,
} from "./runs.ts";
export { exampleVariants, samplePicture } from "./samples.ts";
export { takeSchemas } from "./schemas.ts";
export { sliceText } from "./slice-text.ts";
export { layoutOf, split, splitLayout, splitPart, type SplitValues } from "./split.ts";
export { tabSet, tabSetPart } from "./tab-set.ts";
export { indexTerms, type Term, type TermIndex, termNamed } from "./term-index.ts";
export { tile, tilePart } from "./tile.ts";
export { dateAttribute, dateElement, isoDate, langOf, uploadDate, valueText } from "./values.ts";
