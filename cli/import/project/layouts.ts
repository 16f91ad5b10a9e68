// Writes each `_layout.md`. A folder gets the sidebar that most of its pages had, and any other page has its own.
import { folderOf } from "@refrakt/transform";
import { convertHtml } from "../markdown/html.ts";
import { Document } from "../markdown/document.ts";
import { withoutGone } from "../markdown/lines.ts";
import { runeText, tagText } from "../markdown/tag-text.ts";
import { generatedPage } from "../read/pages.ts";
import type { Edition, Frame, Page, Sidebar } from "../site.ts";
import { navText } from "./nav.ts";
import type { NewProject } from "./new-project.ts";

/** A file that shows a sidebar: a folder's layout, or one page. */
type Holder = { path: string; edition: Edition; sidebar: Sidebar };

/** Adds the layouts, once the pages are written. `config` is the old site's. */
export function addLayouts(project: NewProject, config: string): void {
  const { site, files } = project;
  const documentAt = (path: string, edition: Edition): Document =>
    new Document(project, { ...generatedPage(config, "/", {}, "", edition), path });
  const regions = new Map<string, string[]>();
  const add = (path: string, region: string): unknown => regions.set(path, [...regions.get(path) ?? [], region]);

  const holders = holdersOf(site.pages, site.sidebars);
  const frames = site.frames ?? [];
  const editions = new Map([...frames, ...holders].map(({ edition }) => [edition.folder, edition]));
  for (const [folder, edition] of editions) {
    // An edition's own layout replaces the one that it would inherit, so it needs the header and the footer too.
    const frame = frames.find((each) => each.edition.folder === folder) ?? frames[0];
    const path = `${folder}/_layout.md`;
    for (const region of frame ? frameRegions(frame, documentAt(path, edition)) : []) add(path, region);
  }
  for (const [sidebar, group] of Map.groupBy(holders, ({ sidebar }) => sidebar)) {
    for (const [folder, members] of Map.groupBy(group, ({ edition }) => edition.folder)) {
      // A sidebar that is needed in several places is written once.
      const shared = members.length > 1 ? project.addText(`${folder}/_partials/sidebar.md`, "") : undefined;
      const nav = navText(sidebar.items, documentAt(shared ?? members[0].path, members[0].edition));
      if (shared) files.set(shared, `${nav}\n`);
      const content = shared ? tagText("partial", { file: shared.split("/").at(-1) }, true) : nav;
      for (const { path } of members) add(path, runeText("region", { name: "nav" }, content));
    }
  }
  for (const [path, texts] of regions) {
    const page = files.get(path);
    const text = texts.join("\n\n");
    files.set(path, typeof page === "string" ? `${page.trimEnd()}\n\n${text}\n` : `${runeText("layout", {}, text)}\n`);
  }
}

function frameRegions({ banner, header, footer, copyright }: Frame, document: Document): string[] {
  const markdown = (html?: string): string | undefined =>
    html &&
    document.shelf.restore(
      withoutGone(convertHtml(html.trim().replace(/\s*\n\s*/g, " ").replaceAll("{%", "\\{%"), document)),
    );
  const columns = footer?.length
    ? navText(footer, document, footer.some(({ items }) => items) ? "columns" : "strip")
    : "";
  const contents = {
    banner: markdown(banner),
    header: header?.length ? navText(header, document, "menubar") : "",
    footer: [columns, markdown(copyright)].filter(Boolean).join("\n\n"),
  };
  return Object.entries(contents).flatMap(([name, content]) => content ? runeText("region", { name }, content) : []);
}

function holdersOf(pages: Page[], sidebars: Sidebar[]): Holder[] {
  const shown = new Map(sidebars.toReversed().flatMap((sidebar) => sidebar.pages.map((page) => [page, sidebar])));
  const holders: Holder[] = [];

  function visit(folder: string, members: Page[], inherited?: Sidebar): void {
    // Folders below can have layouts of their own, so the pages directly in this one decide.
    const direct = members.filter(({ path }) => folderOf(path) === folder);
    const counts = [...Map.groupBy(direct.length ? direct : members, (page) => shown.get(page)!)].sort((a, b) =>
      b[1].length - a[1].length
    );
    const sidebar = counts[0][0];
    if (sidebar !== inherited) holders.push({ path: `${folder}/_layout.md`, edition: members[0].edition, sidebar });
    const below = Map.groupBy(members, ({ path }) => /^[^/]*\/?/.exec(path.slice(folder.length + 1))![0]);
    for (const [name, [page, ...others]] of below) {
      if (name.endsWith("/")) visit(folderOf(`${folder}/${name}`), [page, ...others], sidebar);
      else if (shown.get(page) !== sidebar) {
        holders.push({ path: page.path, edition: page.edition, sidebar: shown.get(page)! });
      }
    }
  }

  const listed = pages.filter((page) => shown.get(page)?.items.length);
  for (const [folder, members] of Map.groupBy(listed, ({ edition }) => edition.folder)) visit(folder, members);
  return holders;
}
