import type { Entity, SiteConfig } from "@refrakt/transform";
import { entityAddress } from "../../kit/mod.ts";

/** An entity as a template reads it, under `$item`. */
export function itemOf(entity: Entity, config: SiteConfig): Record<string, unknown> {
  const { id, type, data } = entity;
  return { id, identifier: id, type, url: entityAddress(entity, config) ?? "", data, sentiment: data.sentiment ?? "" };
}

/** A key as words for a reader: `in-progress` and `inProgress` give `In Progress`. */
export function humanize(key: string): string {
  // A date, a version or an id such as WORK-12 is no phrase.
  if (/\d[-.]\d|^[A-Z]+-\d+$/.test(key)) return key;
  return key.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/[-_\s]+/g, " ").trim()
    .replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
}
