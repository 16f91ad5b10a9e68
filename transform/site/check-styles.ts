import type { Engine } from "../contract/engine.ts";
import type { RouteTable } from "../link/route-table.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { cssUrls } from "../tree/css-urls.ts";
import { decodePath, folderOf, isExternalUrl, joinPath } from "../tree/url.ts";

/** The addresses in the site's own style sheets, each with the path in the published site that it leads to. */
export function styleTargets({ styles, styleFiles, urls }: Engine): { url: string; path: string }[] {
  const imported = Object.entries(styleFiles).flatMap(([path, css]) =>
    typeof css === "string" ? [[folderOf(path), css]] : []
  );
  return [...styles.map((css) => ["_refrakt", css]), ...imported].flatMap(([folder, css]) =>
    cssUrls(css).filter((url) => !isExternalUrl(url) && url[0] !== "#").map((url) => {
      const path = decodePath(url.replace(/[?#].*/s, ""));
      return { url, path: path[0] === "/" ? joinPath(path.slice(urls.basePath.length)) : joinPath(folder, path) };
    })
  );
}

/** Warnings about the files that the site's style sheets name and the site lacks. */
export function checkStyles(engine: Engine, routes: RouteTable): Diagnostic[] {
  return styleTargets(engine).filter(({ path }) => !routes.get(path)).map(({ url }) => ({
    id: "link-broken",
    level: "warning",
    file: "refrakt.config.json",
    line: 1,
    message: `A style sheet in "css" names ${url}, but there is no such font, picture or style sheet.`,
    hint: "Write its path from the style sheet, or from the site's root with a slash at the start.",
  }));
}
