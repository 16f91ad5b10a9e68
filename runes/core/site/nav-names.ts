import {
  didYouMean,
  type Element,
  encodePath,
  findAll,
  type FinishContext,
  folderOf,
  h,
  isElement,
  type PageInfo,
} from "@refrakt/transform";

/** Turns the names of pages in a nav into links. */
export function linkNames(nav: Element, context: FinishContext): void {
  const file = nav.place?.file ?? context.page.file;
  for (const group of nav.children) if (isElement(group)) linkGroup(group, file, context);
}

/** The pages that a name may mean: those whose URL ends with it, or else the one at that path. */
export function pagesNamed(slug: string, file: string, { site, page }: FinishContext): PageInfo[] {
  const named = slug[0] === "/" ? [] : site.findPages(slug.replace(/\/$/, ""));
  const exact = named.length ? undefined : site.page(site.resolveLink(slug, file, page.url).path ?? "");
  return exact ? [exact] : named;
}

/** What a page is called in navigation. */
export function labelOf({ title, frontmatter }: PageInfo): string {
  return frontmatter.sidebar?.label ?? title;
}

/** A name that several pages have means the one among its group's other pages, or else the one nearest the file. */
function linkGroup(group: Element, file: string, context: FinishContext): void {
  const { site, warn } = context;
  const entries = findAll(group, ({ props }) => props?.slug !== undefined).map((element) => {
    const slug = String(element.props!.slug);
    return { element, slug, candidates: pagesNamed(slug, file, context) };
  });
  const settled = entries.flatMap(({ candidates }) => candidates.length === 1 ? folderOf(candidates[0].url) : []);
  const score = ({ url, file: own }: PageInfo): number => {
    const isBelow = `/${own}`.startsWith(`/${folderOf(file)}/`);
    const neighbours = settled.filter((folder) => folder === folderOf(url) || folder === url).length;
    return (isBelow ? 1000 : 0) + neighbours * 10 - url.split("/").length;
  };

  for (const { element, slug, candidates } of entries) {
    const [best] = candidates.toSorted((a, b) => score(b) - score(a));
    const { heads } = element.props!;
    // The name of a group stays its name, even if it is also that of a page that the engine made for its folder.
    if (best && !(heads && best.generated)) {
      Object.assign(element, h("a", { href: encodePath(best.url) }, labelOf(best), element.children.slice(1)));
    } else if (!heads) {
      const names = site.pages("/").map(({ url }) => url.slice(url.lastIndexOf("/") + 1));
      warn(`nav lists "${slug}", but no page has an address that ends with it.`, {
        id: "link-broken",
        at: element,
        hint: didYouMean(slug, names),
      });
    }
    delete element.props;
  }
}
