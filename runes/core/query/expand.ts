import {
  type Child,
  defineRune,
  type Entity,
  type FinishContext,
  folderOf,
  h,
  headingLevel,
  isExternalUrl,
  joinPath,
  type Rune,
  walk,
} from "@refrakt/transform";
import { entityAddress } from "../../kit/mod.ts";
import { findTarget } from "../content/xref-target.ts";
import { SAMPLE_TEAS } from "./samples.ts";

interface Props {
  primary: string;
  type?: string;
  level?: number;
  canonical: boolean;
  label?: string;
}

export const expand: Rune = defineRune({
  name: "expand",
  description: "The content of another page or of a plan item, shown inside this page.",
  category: "Queries",
  extra: true,
  body: "none",
  outline: true,
  attributes: {
    primary: { type: "string", required: true, description: "An id or a name, as in xref." },
    type: { type: "string", description: "Looks only among entities of this type." },
    level: {
      type: "number",
      min: 1,
      max: 6,
      description: "Makes it part of this page's outline, with its top heading at this level.",
    },
    canonical: { type: "boolean", default: false, description: "Adds a link to the entity's own page." },
    label: { type: "string", description: "The text of that link." },
  },
  words: { canonical: "Open the original" },
  transform: () => h("section"),
  async finish(root, context) {
    const { primary, type, level: written, canonical, label } = root.props as unknown as Props;
    const entity = findTarget(primary, type, context);
    if (entity && !entity.place) {
      context.warn(`The ${entity.type} "${primary}" has no content of its own to show.`, {
        hint: "Link to it with xref.",
      });
    }
    if (!entity?.place) return void root.children.push(h("p", { ref: "missing" }, primary));

    const { file, line } = entity.place;
    // A plan's files are written for its commands, and one slip in them should not stop the site.
    const forgiving = file.startsWith("../");
    const content = await context.render({ file, line: entity.data.parentUrl ? undefined : line, forgiving });
    // On the page that was made for it, it is the page's own content and no quotation.
    const isHome = entity.sourceUrl === context.page.url && file !== context.page.file;
    const level = written ?? (isHome ? 1 : undefined);
    const scope = level ? undefined : entity.id.replace(/^\//, "").replace(/[^\p{L}\p{N}_-]+/gu, "-") || "home";
    placeHeadings(content, level, context);
    relink(content, entity, scope, context);

    const href = entityAddress(entity, context.config);
    Object.assign(root.attributes, {
      "data-entity-id": entity.id,
      "data-entity-type": entity.type,
      "data-outline-scope": scope,
      "data-canonical-href": href && context.href(href),
    });
    root.children = content;
    if (canonical && href) {
      root.children.push(h("a", { ref: "canonical-link", href }, label ?? context.words.canonical));
    }
  },
  css: /* css */ `
.rf-expand > :first-child { margin-block-start: 0; }
.rf-expand > :last-child { margin-block-end: 0; }
.rf-expand[data-outline-scope]:not(dialog *) { padding: clamp(1rem, 4vw, 1.5rem); border: 1px solid var(--rf-color-border); border-radius: var(--rf-radius-md); }
.rf-expand[data-outline-scope] h1 { font-size: var(--rf-font-size-2xl); }
.rf-expand[data-outline-scope] h2 { font-size: var(--rf-font-size-xl); }
.rf-expand__canonical-link { display: inline-block; margin-block-start: var(--rf-spacing-md); font-size: var(--rf-font-size-sm); }
.rf-expand__missing { color: var(--rf-color-muted); }
`,
  examples: [{ source: '{% expand "Sencha" canonical=true /%}', files: SAMPLE_TEAS }],
});

/** Moves headings down to `level`. Those of a quotation keep their look, and are announced as below the page's own. */
function placeHeadings(content: Child[], level: number | undefined, context: FinishContext): void {
  let isTooDeep = false;
  walk(content, (element) => {
    const own = headingLevel(element);
    if (!own || level === 1) return;
    const wanted = own + (level ? level - 1 : context.level);
    isTooDeep ||= wanted > 6 && !!level;
    if (level) element.name = `h${Math.min(6, wanted)}`;
    element.attributes["aria-level"] = level ? undefined : Math.min(6, wanted);
  });
  if (isTooDeep) context.warn(`At level=${level} some headings would be below level 6, so they stop there.`);
}

/** Keeps links working away from their file: those to its own headings, and those to the files of other entities. */
function relink(content: Child[], { id, place }: Entity, scope: string | undefined, context: FinishContext): void {
  const ids = new Set<unknown>();
  walk(content, ({ attributes }) => {
    // The page that it comes from has the anchor by which others find it.
    if (scope && attributes.id === id) delete attributes.id;
    ids.add(attributes.id);
  });
  walk(content, (element) => {
    const { href } = element.attributes;
    if (element.name !== "a" || typeof href !== "string" || isExternalUrl(href)) return;
    const [path, hash] = href.split("#");
    if (!path && scope && !ids.has(hash)) element.attributes.href = `#${scope}--${hash}`;
    const sourceFile = joinPath(folderOf(place!.file), path);
    if (!/\.md$/.test(path) || path[0] === "/" || !sourceFile.startsWith("../")) return;
    const [target] = context.site.select({ where: { sourceFile: [sourceFile] }, limit: 1 }).matches;
    if (!target) return;
    const address = entityAddress(target, context.config);
    element.name = address ? "a" : "span";
    element.attributes.href = address && address + (hash && !address.includes("#") ? `#${hash}` : "");
  });
}
