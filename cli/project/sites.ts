import { locateSite, type SiteSpec } from "@refrakt/transform/project";
import { existsSync } from "@std/fs";
import { dirname, join, resolve } from "@std/path";
import { disk } from "../disk/file-system.ts";
import { isWithin, mayRead } from "../disk/paths.ts";
import { CONFIG_FILE, findRoot, projectAt } from "./find.ts";
import { chooseSite } from "./site.ts";

/** One of a project's sites, or its plan read as one. */
export type ProjectSite = SiteSpec & { isPlan?: true };

/** Every site of the project or bare folder at `root`. A plan that is in none of them counts as one more. */
export async function sitesAt(root: string): Promise<ProjectSite[]> {
  const project = await projectAt(root, root);
  const { sites: configs, plan } = project.config;
  const context = { cwd: root, resolvePath: (path: string) => Promise.resolve(resolve(root, path)) };
  const names = Object.keys(configs).length || plan ? Object.keys(configs) : [undefined];
  const sites: ProjectSite[] = await Promise.all(names.map((site) => chooseSite({ dir: root, site }, context)));
  const planDir = resolve(root, plan?.dir ?? "plan");
  if (plan && existsSync(planDir, { isDirectory: true }) && !siteHolding(sites, planDir)) {
    sites.push({ ...locateSite(disk, project, { contentDir: planDir }, root), beside: [], isPlan: true });
  }
  return sites;
}

/** The site whose content folder is nearest around a path, or else one that has it among its static files. */
export function siteHolding(sites: SiteSpec[], path: string): SiteSpec | undefined {
  return sites.toSorted((a, b) => b.contentDir.length - a.contentDir.length)
    .find(({ contentDir }) => isWithin(path, contentDir)) ??
    sites.find(({ contentDir, beside }) => beside.some((folder) => isWithin(path, join(contentDir, folder))));
}

/** The project that a path is in. Without a config above it, that is `fallback` if the path is in there, or its folder. */
export function rootOf(path: string, fallback: string): string {
  const folder = mayRead(path) && existsSync(path, { isDirectory: true }) ? path : dirname(path);
  const root = findRoot(folder);
  if (mayRead(root) && existsSync(join(root, CONFIG_FILE))) return root;
  return isWithin(path, fallback) ? fallback : folder;
}
