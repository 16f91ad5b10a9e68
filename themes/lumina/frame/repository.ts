import { encodePath, joinPath, type PageInfo, type SiteConfig } from "@refrakt/transform";

/** Where each kind of host edits a file. Any other is taken to be like GitHub. */
const EDITORS: [host: RegExp, path: string][] = [
  [/\bgitlab\./, "-/edit/{file}"],
  [/\b(codeberg|gitea|forgejo)\./, "_edit/{file}"],
  [/\bbitbucket\./, "src/{file}?mode=edit"],
];

/** The repository's own page, even if the config has the address that it is cloned from. */
export function repositoryUrl({ repoUrl }: SiteConfig): string | undefined {
  return repoUrl?.replace(/(\.git)?\/*$/, "");
}

/** Where a page's source can be edited. A page that a package made has none, nor has one from a Git ref. */
export function editUrl(config: SiteConfig, page: PageInfo): string | undefined {
  const { editUrl: pattern, repoBranch = "main", repoDir = "", contentDir = "" } = config;
  const path = page.source ?? page.file;
  const isFrozen = config.versions?.some(({ ref, dir }) => ref && path.startsWith(`${dir}/`));
  if (page.generated || isFrozen || pattern === false) return undefined;
  if (typeof pattern === "string") {
    const whole = pattern.includes("{path}") ? pattern : pattern.replace(/\/?$/, "/{path}");
    return whole.replaceAll("{path}", () => encodePath(path));
  }
  const repository = repositoryUrl(config);
  if (!repository) return undefined;
  const [, editor = "edit/{file}"] = EDITORS.find(([host]) => host.test(URL.parse(repository)?.host ?? "")) ?? [];
  const file = encodePath(`${repoBranch}/${joinPath(repoDir, contentDir, path)}`);
  return `${repository}/${editor.replace("{file}", () => file)}`;
}
