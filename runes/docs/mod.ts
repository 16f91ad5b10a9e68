/**
 * API references and changelogs.
 * @module
 */
import type { RunePackage } from "@refrakt/transform";
import { api } from "./api.ts";
import { changelog, changelogRelease } from "./changelog.ts";
import { apiOperation } from "./openapi/operation.ts";
import { apiOverview } from "./openapi/overview.ts";
import { openApiPipeline } from "./openapi/pages.ts";
import { symbol, symbolGroup, symbolMember } from "./symbol.ts";

/** API references and changelogs. */
export const docs: RunePackage = {
  name: "docs",
  displayName: "Docs",
  description: "API references and changelogs.",
  pipeline: openApiPipeline,
  runes: [api, apiOperation, apiOverview, symbol, symbolGroup, symbolMember, changelog, changelogRelease],
};
