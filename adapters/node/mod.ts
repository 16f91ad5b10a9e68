/**
 * Refrakt on Node: loads a project's site from disk, or renders one document.
 * @module
 */
import process from "node:process";
import "./polyfills.ts";
import { chooseSite, type SiteOptions } from "./project.ts";
import { type LoadedSite, openSite } from "./site.ts";

export { type Diagnostic, formatDiagnostic, render, type RenderedDocument } from "@refrakt/refrakt";
export type { Page } from "../common/page.ts";
export type { LoadedSite, SiteOptions };

/** Compiles and links a project's site. It rejects for a fault in the config; those in the content are diagnostics. */
export async function loadSite(options: SiteOptions & { drafts?: boolean } = {}): Promise<LoadedSite> {
  const cwd = process.cwd();
  return await openSite(chooseSite(options, cwd), { cwd, drafts: options.drafts });
}
