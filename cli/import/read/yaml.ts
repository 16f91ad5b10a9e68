import { CommandError } from "@refrakt/transform/command";
import { messageOf } from "@refrakt/transform/text";
import {
  CORE_SCHEMA,
  defineMappingTag,
  defineScalarTag,
  defineSequenceTag,
  loadAll,
  mapTag,
  mergeTag,
  type YAMLException,
} from "js-yaml";
import type { OldProject } from "./old-project.ts";

/** Python's tags become the names that they hold, and `!ENV [NAME, fallback]` is its fallback. */
const SCHEMA = CORE_SCHEMA.withTags(
  mergeTag,
  ["!", "tag:yaml.org,2002:python/"].flatMap((prefix) => [
    defineScalarTag(prefix, {
      matchByTagPrefix: true,
      resolve: (text, _explicit, tag) => tag === "!ENV" ? null : text || tag.slice(prefix.length),
      identify: () => false,
    }),
    defineSequenceTag<unknown[], unknown>(prefix, {
      matchByTagPrefix: true,
      create: () => [],
      addItem: (items, item) => void items.push(item),
      finalize: (items) => items.length > 1 ? items.at(-1) : null,
      identify: () => false,
    }),
    defineMappingTag(prefix, { ...mapTag, matchByTagPrefix: true, identify: () => false }),
  ]),
);

/** Reads YAML or JSON as leniently as other tools do. */
export function parseYaml(text: string): unknown {
  return loadAll(text, { schema: SCHEMA, json: true })[0];
}

/** Reads a file of settings. One that is broken stops the import, since all else depends on it. */
export function readYaml(old: OldProject, file: string): unknown {
  try {
    // Zero-width spaces come with settings that were copied from a web page.
    return parseYaml((old.read(file) ?? "").replaceAll("\u200b", ""));
  } catch (error) {
    const { reason = messageOf(error), mark } = error as Partial<YAMLException>;
    throw brokenConfig(file, (mark?.line ?? 0) + 1, reason);
  }
}

/** The failure for a file of settings that does not parse. */
export function brokenConfig(file: string, line: number, reason: string): CommandError {
  return new CommandError("INVALID_CONFIG", `${file}:${line}: error: This file cannot be read: ${reason}`, {
    hint: "Mend it, and import again. Nothing was written.",
  });
}
