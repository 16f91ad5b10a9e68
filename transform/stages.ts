/**
 * The site and its stages, for Refrakt's own front ends: the CLI and the adapters. They are released together with
 * this package, and this module may change in any release. Others use `loadContent`.
 * @module
 */
export { type CompiledPage, compilePage } from "./compile/page.ts";
export type { Engine } from "./contract/engine.ts";
export { createManifest } from "./edge/create-manifest.ts";
export { MANIFEST_FILE, STORE_FOLDER } from "./edge/manifest.ts";
export { htmlPath, type Route, type SitePage } from "./link/route-table.ts";
export { splitFrontmatter } from "./load/frontmatter.ts";
export { FRONTMATTER_FIELDS } from "./load/frontmatter-fields.ts";
export { defaultUrls } from "./load/page-urls.ts";
export { isMarkdownPath, isPagePath } from "./load/paths.ts";
export { fileUrl, type Reader, withTexts } from "./load/source.ts";
export { isAllowedAttribute, isAllowedElement } from "./parse/html-allowlist.ts";
export { tagEnd } from "./parse/tag-syntax.ts";
export { renderContent } from "./render/content.ts";
export { buildSeoHead } from "./render/head.ts";
export { codeToHighlight } from "./render/highlight.ts";
export { layoutTransform } from "./render/layout.ts";
export { renderPage } from "./render/page.ts";
export { createEngine } from "./site/engine.ts";
export { addExcerpts } from "./site/excerpts.ts";
export { LinkedSite, type PageTrace } from "./site/linked-site.ts";
export { mediaTypeOf } from "./site/media-types.ts";
export { Pipeline } from "./site/pipeline.ts";
export { headersFor, respondWithStream } from "./site/responses.ts";
export { decodePath, encodePath } from "./tree/url.ts";
export { editionsOf } from "./load/editions.ts";
export { isDraft } from "./load/frontmatter.ts";
export { parseCopyPath } from "./pictures/copies.ts";
export { isMadePicture, producePictures } from "./site/produce-pictures.ts";
