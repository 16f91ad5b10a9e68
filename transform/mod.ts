/**
 * Refrakt's engine: load, compile, link and render, and all that a rune, a package or a theme is written with.
 * It names no rune, and uses only web-standard APIs.
 *
 * ```ts
 * import { h, renderToHtml } from "@refrakt/transform";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(renderToHtml(h("p", { class: "note" }, "1 < 2")), '<p class="note">1 &lt; 2</p>');
 * ```
 * @module
 */
export { type FontRole, type HeadTag, type Logo, logoOf, type SocialLink } from "./config/identity.ts";
export { mergePackages } from "./catalog/merge-packages.ts";
export { assembleThemeConfig } from "./catalog/theme-config.ts";
export { type ApiDescription, apiDescriptions } from "./config/api-descriptions.ts";
export type { EntityRoute, XrefPattern } from "./config/entity-settings.ts";
export { inlineNodes, markdownNode, matchesNode, plainText, tagNode } from "./compile/nodes.ts";
export type { Background, Gradient, SiteConfig, Tint } from "./config/types.ts";
export {
  type Attribute,
  type AttributePreset,
  type AttributeTable,
  type AttributeValues,
  registerAttributePreset,
  UNIVERSAL_ATTRIBUTES,
} from "./contract/attributes.ts";
export type { Catalog, CatalogRune } from "./contract/catalog.ts";
export type {
  ContentModel,
  CustomModel,
  DelimitedModel,
  Field,
  HeadingField,
  Section,
  SectionsModel,
  SequenceModel,
} from "./contract/content-model.ts";
export type { EngineOptions, Highlighter, ThemeConfig } from "./contract/engine.ts";
export type { Entity, EntityQueries, EntityRegistry, Relation } from "./contract/entities.ts";
export type { Modifier, RuneConfig, StructureEntry } from "./contract/identity.ts";
export type { Node } from "./contract/markdoc.ts";
export type { FileContext, GeneratedFile, GeneratedPage, OutputFile } from "./contract/output.ts";
export type {
  PackagePipelineHooks,
  PipelineContext,
  RunePackage,
  RunePackageEntry,
  TransformedPage,
} from "./contract/package.ts";
export type { Match, Query, QueryEngine, QueryFault, Selection, Tally } from "./contract/query.ts";
export type {
  BaseContext,
  FinishContext,
  Fragment,
  LoadContext,
  RuneContext,
  WarnOptions,
} from "./contract/rune-context.ts";
export {
  type Behavior,
  createComponentRenderable,
  defineRune,
  type Example,
  type Files,
  type Part,
  type Renderable,
  type Rune,
  type RuneDefinition,
} from "./contract/rune.ts";
export type {
  Alternate,
  Alternates,
  LinkResolver,
  LinkTarget,
  NavEntry,
  NavigationQueries,
  SiteIndex,
} from "./contract/site-index.ts";
export type { Heading, PageInfo, PageSummary } from "./contract/summary.ts";
export type { Layout, LayoutPage, SearchIndexer, Theme } from "./contract/theme.ts";
export type { Translations, Words } from "./contract/translations.ts";
export { type Clause, readFilter } from "./link/query-filter.ts";
export type { Frontmatter } from "./load/frontmatter.ts";
export { packageFile } from "./load/package-file.ts";
export { matchRouteRule } from "./load/page-urls.ts";
export type { FileFault, ProjectFile, ProjectText } from "./load/project-files.ts";
export { type Commit, type FileDates, type Located, memorySource, type Source } from "./load/source.ts";
export { createHighlightTransform } from "./render/highlight.ts";
export { createTransform } from "./render/identity.ts";
export type { RenderedPage } from "./render/page.ts";
export { type DocumentOptions, renderDocument, type RenderedDocument } from "./site/document.ts";
export { loadContent, type Site } from "./site/load-content.ts";
export { formatDay, parseDay } from "./text/dates.ts";
export { type Diagnostic, formatDiagnostic, type Level, type Place } from "./text/diagnostic.ts";
export { fillWord, pluralForms } from "./text/fill-word.ts";
export { type Language, languageOf } from "./text/language.ts";
export { kebabCase, lookup } from "./text/names.ts";
export { didYouMean } from "./text/suggest.ts";
export { toIsoTime } from "./text/time.ts";
export { type Moment, readDate, readDates } from "./text/values/dates.ts";
export {
  type Duration,
  type DurationOptions,
  formatDuration,
  isoDuration,
  readDuration,
} from "./text/values/durations.ts";
export { type Money, readAmounts } from "./text/values/money.ts";
export { type DecimalMark, decimalMarkOf, type Quantity, readNumber, readNumbers } from "./text/values/numbers.ts";
export { type Price, readPrices } from "./text/values/prices.ts";
export { readTime, type TimeOfDay } from "./text/values/times.ts";
export { codeBlock, type CodeMarks, type CodeOptions } from "./tree/code.ts";
export { styleOf } from "./tree/css.ts";
export {
  type Attributes,
  type Child,
  type Content,
  type Element,
  findAll,
  h,
  headingLevel,
  icon,
  isElement,
  runeOf,
  textOf,
  toChildren,
  walk,
} from "./tree/element.ts";
export { escapeHtml, renderToHtml } from "./tree/html.ts";
export { encodePath, folderOf, isExternalUrl, isSafeUrl, joinPath } from "./tree/url.ts";
export type { Locale, Version } from "./config/editions.ts";
export { fingerprint } from "./text/hash.ts";
export { readRanges } from "./tree/line-ranges.ts";
