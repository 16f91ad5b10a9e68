import { findNodeAtLocation, getNodeValue, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type { Diagnostic, Level } from "../text/diagnostic.ts";
import { languageTag, withLanguageTag } from "../text/language.ts";
import { countLines, excerpts } from "../text/lines.ts";
import { kebabCase } from "../text/names.ts";
import { checkIdentity } from "./check-identity.ts";
import { checkEditions } from "./editions.ts";
import { checkXrefs } from "./entity-settings.ts";
import { checkSchema, type SchemaFault } from "./json-schema.ts";
import { withOwnNames, type WrittenSite } from "./other-names.ts";
import { CONFIG_SHAPE, SITE_FIELDS } from "./schema.ts";
import type { ProjectConfig, SiteConfig } from "./types.ts";

type Written = Omit<ProjectConfig, "sites"> & { site?: WrittenSite; sites?: Record<string, WrittenSite> };

/** Reads and checks a config file, which may have comments and trailing commas. After an error it has no sites. */
export function parseConfig(
  source: string,
  file = "refrakt.config.json",
): { config: ProjectConfig; diagnostics: Diagnostic[] } {
  const text = source.replace(/\r\n?/g, "\n");
  const diagnostics: Diagnostic[] = [];
  const report = (level: Level, id: string, offset: number, message: string, hint?: string): void => {
    const line = countLines(text, 0, offset) + 1;
    diagnostics.push({ id, level, file, line, message, hint, excerpt: excerpts(text)(line) });
  };

  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length) {
    const { error, offset, length } = errors[0];
    const quote = /[“”‘’']/.exec(text.slice(offset, offset + length))?.[0];
    const reason = quote
      ? `it has ${quote === "'" ? "single" : "typographic"} quotes (${quote})`
      : kebabCase(printParseErrorCode(error)).replaceAll("-", " ");
    report(
      "error",
      "config-syntax",
      offset,
      `The config is not valid JSON: ${reason}.`,
      quote && 'Use straight double quotes (").',
    );
    return { config: { sites: {} }, diagnostics };
  }

  const written: Written = tree ? JSON.parse(JSON.stringify(getNodeValue(tree))) : {};
  const faults = checkSchema(CONFIG_SHAPE, written);
  if (faults.every(({ kind }) => kind === "unknown")) faults.push(...checkShape(written));
  for (const { kind, path, problem, hint } of faults) {
    const node = tree && (findNodeAtLocation(tree, path) ?? findNodeAtLocation(tree, path.slice(0, -1)));
    const name = path.length ? `"${path.join(".")}"` : "The config";
    report(kind === "unknown" ? "warning" : "error", `config-${kind}`, node?.offset ?? 0, `${name} ${problem}.`, hint);
  }
  if (diagnostics.some(({ level }) => level === "error")) return { config: { sites: {} }, diagnostics };
  return { config: { sites: sitesOf(written), plugins: written.plugins, plan: written.plan }, diagnostics };
}

function flatFields(written: Written): [string, unknown][] {
  return Object.entries(written).filter(([key]) => Object.hasOwn(SITE_FIELDS, key));
}

function sitesOf(written: Written): Record<string, SiteConfig> {
  const flat = Object.fromEntries(flatFields(written));
  const named = written.sites ?? (written.site || Object.keys(flat).length ? { default: written.site } : {});
  // Settings at the top level beside `site` or `sites` are shared by every site.
  return Object.fromEntries(
    Object.entries(named).map(([name, site]) => [name, withLanguageTag(withOwnNames({ ...flat, ...site }))]),
  );
}

function checkShape(written: Written): SchemaFault[] {
  if (written.site && written.sites) {
    return [{ kind: "invalid", path: ["sites"], problem: 'cannot stand beside "site"', hint: "Keep one of the two." }];
  }
  return Object.entries(sitesOf(written)).flatMap(([name, site]) => {
    const at = written.sites ? ["sites", name] : written.site ? ["site"] : [];
    return checkSite(site).map((fault) => ({ ...fault, path: [...at, ...fault.path] }));
  });
}

/** The faults in a site's settings that a JSON Schema cannot express. */
export function checkSite(site: SiteConfig): SchemaFault[] {
  const { baseUrl, lang, locales, versions } = site;
  const faults = [...checkEditions(locales, versions), ...checkIdentity(site), ...checkXrefs(site.xrefs)];
  for (const [index, { layout, entity }] of (site.routeRules ?? []).entries()) {
    if (!layout && !entity) {
      faults.push({ kind: "missing", path: ["routeRules", index, "layout"], problem: "is required" });
    }
  }
  if (baseUrl && !(/^https?:\/\//.test(baseUrl) ? URL.canParse(baseUrl) : /^\/(?!\/)/.test(baseUrl))) {
    const hint = "Write it like https://example.com/docs/ or /docs/.";
    faults.push({ kind: "invalid", path: ["baseUrl"], problem: `must be a URL or a path, not "${baseUrl}"`, hint });
  }
  if (lang !== undefined && !languageTag(lang)) {
    faults.push({
      kind: "invalid",
      path: ["lang"],
      problem: `must be a language tag such as en or pt-BR, not "${lang}"`,
    });
  }
  return faults;
}
