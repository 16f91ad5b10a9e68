import { isSafeUrl } from "../tree/url.ts";
import { isHexColor } from "./identity.ts";
import type { SchemaFault } from "./json-schema.ts";
import type { SiteConfig } from "./types.ts";

/** The faults in a site's brand and repository settings that a JSON Schema cannot express. */
export function checkIdentity({ brandColor, repoUrl, editUrl, social = [] }: SiteConfig): SchemaFault[] {
  const faults: SchemaFault[] = [];
  const invalid = (path: SchemaFault["path"], expected: string, value: string, hint?: string): void => {
    faults.push({ kind: "invalid", path, problem: `must be ${expected}, not "${value}"`, hint });
  };
  if (brandColor !== undefined && !isHexColor(brandColor)) {
    const hint = isHexColor(`#${brandColor}`) ? `Did you mean "#${brandColor}"?` : "Write it like #0f766e.";
    invalid(["brandColor"], "a colour in hex digits", brandColor, hint);
  }
  if (repoUrl && !isWebUrl(repoUrl)) {
    invalid(["repoUrl"], "the repository's web address", repoUrl, "Write it like https://github.com/you/site.");
  }
  if (typeof editUrl === "string" && !isWebUrl(editUrl)) {
    invalid(["editUrl"], "a URL", editUrl, "Write it like https://git.example.com/site/edit/main/docs/{path}.");
  }
  social.forEach((link, index) => {
    const href = typeof link === "string" ? link : link.href;
    if (isSafeUrl(href) && (URL.canParse(href) || href[0] === "/")) return;
    invalid(["social", index], "a URL or a path in the site", href, "Write it like https://github.com/you.");
  });
  return faults;
}

function isWebUrl(text: string): boolean {
  return /^https?:\/\//.test(text) && URL.canParse(text);
}
