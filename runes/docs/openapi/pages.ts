// The pages of an API reference: an overview, one for each group, and one for each operation.
import {
  apiDescriptions,
  type GeneratedPage,
  joinPath,
  matchRouteRule,
  type PackagePipelineHooks,
  type SiteConfig,
} from "@refrakt/transform";
import type { Group, Operation, Reference, Shape, ShapeId, Shapes } from "./model.ts";
import type { OperationPage } from "./operation.ts";
import type { Overview } from "./overview.ts";

/** More than a page can show. In some APIs every schema leads to every other. */
const MOST_SHAPES = 2000;

const TITLE = "# {% $frontmatter.title %}\n\n";
const OVERVIEW = `${TITLE}{% api-overview of=$overview /%}`;
const OPERATION = `${TITLE}{% api method=$method path=$path %}\n{% api-operation of=$operation /%}\n{% /api %}`;

/** The schemas that an operation leads to, the nearest first. */
function shapesNear({ parameters, body, replies }: Operation, all: Shape[]): Shapes {
  const holders = [...parameters, body, ...replies.flatMap((reply) => [...reply.headers, reply.body])];
  const ids = new Set<ShapeId | undefined>(holders.map((holder) => holder?.shape));
  const near: Record<ShapeId, Shape> = {};
  for (const id of ids) {
    if (id === undefined) continue;
    const { fields = [], choices = [], items, values } = near[id] = all[id];
    if (ids.size > MOST_SHAPES) continue;
    for (const inner of [...fields.map(({ shape }) => shape), ...choices, items, values]) ids.add(inner);
  }
  return near;
}

/** The first sentence of some Markdown, as plain text. */
function leadOf(markdown = ""): string | undefined {
  const paragraph = markdown.split(/\n\s*\n/).find((block) => /^[^#>|<`~\s-]|^`[^`]/.test(block)) ?? "";
  const plain = paragraph.slice(0, 1000).replace(/!?\[([^\]]*)\]\([^)]*\)/g, "$1").replace(/[*`]|<[^<>]*>/g, "")
    .replace(/\s+/g, " ").trim();
  const sentence = /^.{20,}?[.!?](?= |$)/.exec(plain)?.[0] ?? plain;
  return (sentence.length > 160 ? `${sentence.slice(0, 159).replace(/\s+\S*$/, "").toWellFormed()}…` : sentence) ||
    undefined;
}

function pagesOf(reference: Reference, { routeRules = [] }: SiteConfig): GeneratedPage[] {
  const { file, title, version, description, servers, schemes, groups, shapes } = reference;
  const urlOf = (...slugs: string[]): string => `/${joinPath(reference.url, ...slugs)}`;
  const rules = routeRules.filter(({ pattern }) => !/^\/?\*\*$/.test(pattern));
  const page = (url: string, folder: string, frontmatter: GeneratedPage["frontmatter"]): GeneratedPage => ({
    url,
    // It gets the layouts of the content folder that has its address.
    file: joinPath(folder, `(${url.split("/").at(-1)})`),
    frontmatter: { layout: matchRouteRule(url, rules) ?? "docs", ...frontmatter },
  });
  const overviewPage = (url: string, title: string, overview: Overview, order?: number): GeneratedPage => ({
    ...page(url, url, { title, description: leadOf(overview.description), order }),
    source: OVERVIEW,
    variables: { overview },
    fallback: true,
  });

  const groupPages = ({ slug, title, description, operations }: Group, order: number): GeneratedPage[] => {
    const entries = operations.map(({ title, method, path, deprecated, slug: own }) => ({
      url: urlOf(slug, own),
      title,
      method,
      path,
      deprecated,
    }));
    return [
      overviewPage(urlOf(slug), title, { file, description, entries }, order),
      ...operations.map((operation, order) => {
        const { title, method, path, description } = operation;
        const frontmatter = { title, description: leadOf(description), order, wide: true, sidebar: { badge: method } };
        const variables = {
          method,
          path,
          // Worked out when the page is compiled, so that linking a large site stays quick.
          get operation(): OperationPage {
            return { ...operation, file, shapes: shapesNear(operation, shapes) };
          },
        };
        return { ...page(entries[order].url, urlOf(slug), frontmatter), source: OPERATION, variables };
      }),
    ];
  };
  const entries = groups.map(({ slug, title, description }) => ({
    url: urlOf(slug),
    title,
    summary: leadOf(description),
  }));
  return [
    overviewPage(urlOf(), title, { file, version, description, servers, schemes, entries }),
    ...groups.flatMap(groupPages),
  ];
}

/** Turns the site's `openapi` setting into pages. */
export const openApiPipeline: PackagePipelineHooks = {
  async load(context) {
    const descriptions = apiDescriptions(context.config);
    if (!descriptions.length) return undefined;
    const { readReference } = await import("./read-reference.ts");
    const references: (Reference | undefined)[] = [];
    for (const description of descriptions) references.push(await readReference(description, context));
    return references.filter(Boolean);
  },
  pages: (_site, { loaded = [], config }) => (loaded as Reference[]).flatMap((reference) => pagesOf(reference, config)),
};
