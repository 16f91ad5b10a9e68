import { FAILSAFE_SCHEMA, loadAll, type YAMLException } from "js-yaml";
import { parseDay } from "../text/dates.ts";
import { messageOf, type Report } from "../text/diagnostic.ts";
import { languageTag } from "../text/language.ts";
import { LIMITS } from "../text/limits.ts";
import { countLines } from "../text/lines.ts";
import { isRecord } from "../text/records.ts";
import { lookup } from "../text/names.ts";
import { FRONTMATTER_TYPES, SIDEBAR_TYPES } from "./frontmatter-types.ts";

/** A page's front matter. The fields that Refrakt reads have these types, however the author wrote them. */
export interface Frontmatter {
  /** The page's title. */
  title?: string;
  /** Its summary, for search engines and lists. */
  description?: string;
  /** Its address, from the root of the site. */
  slug?: string;
  /** Where readers are sent instead. */
  redirect?: string;
  /** Who wrote it. */
  author?: string;
  /** Its picture for link previews and lists. */
  image?: string;
  /** The theme layout that it gets. */
  layout?: string;
  /** Its language, if that is not the site's. */
  lang?: string;
  /** The direction of its text. The default is that of its language. */
  dir?: "ltr" | "rtl";
  /** When it was published. */
  date?: string;
  /** Leaves it out of a build. */
  draft?: boolean;
  /** Keeps it out of navigation, search and the sitemap. */
  unlisted?: boolean;
  /** Its place among its neighbours. Lower numbers come first. */
  order?: number;
  /** How the page shows in navigation. */
  sidebar?: { label?: string; badge?: string; order?: number; hidden?: boolean };
  /** Whether the content takes the outline's room too. */
  wide?: boolean;
  /** The icon on its card. */
  icon?: string;
  /** False keeps it out of the site's search. */
  search?: boolean;
  /** Whether search engines are asked to leave it out. */
  noindex?: boolean;
  /** The day of its last change. */
  modified?: string;
  /** The name of a tint for the whole page, or `none`. */
  tint?: string;
  /** The colour scheme that the page starts in: `auto`, `light` or `dark`. */
  "tint-mode"?: string;
  /** Whether readers cannot switch it. */
  "tint-lock"?: boolean;
  /** Old addresses that lead to it. */
  redirectFrom?: string[];
  /** Its topics. */
  tags?: string[];
  /** More words that find it in search. */
  keywords?: string[];
  /** Multiplies its score in search. */
  boost?: number;
  /** Any other field, as the author wrote it. */
  [key: string]: unknown;
}

const LOOKS_LIKE_YAML = /^---[ \t]*\n(?:(?:#[^\n]*|[ \t]*)\n)*[ \t]*["']?[\w-]+["']?[ \t]*:/;

type Split = { frontmatter: Frontmatter; body: string };

/**
 * Splits off front matter, which may follow blank lines or a comment. The body keeps it as blank lines, so that line
 * numbers stay true.
 */
export function splitFrontmatter(source: string, report: Report): Split {
  const lead = /^\s*(?:<!--(?:(?!-->)[^]){0,2000}-->\s*)?(?<=\n)/.exec(source.slice(0, 4000))?.[0];
  if (!lead || !LOOKS_LIKE_YAML.test(source.slice(lead.length))) return splitAtStart(source, report);
  const lines = countLines(lead);
  const { frontmatter, body } = splitAtStart(
    source.slice(lead.length),
    (level, id, line, ...said) => report(level, id, line + lines, ...said),
  );
  return { frontmatter, body: "\n".repeat(lines) + body };
}

function splitAtStart(source: string, report: Report): Split {
  const none = { frontmatter: {}, body: source };
  if (/^\+\+\+[ \t]*\n/.test(source)) {
    report(
      "warning",
      "frontmatter-toml",
      1,
      "TOML front matter shows as text.",
      "Write it as YAML, between --- lines.",
    );
  }
  if (!/^---[ \t]*\n/.test(source)) return none;
  const closer = /\n(?:---|\.\.\.)[ \t]*(?=\n|$)/.exec(source);
  if (!closer) {
    if (LOOKS_LIKE_YAML.test(source)) {
      report("error", "frontmatter-syntax", 1, "The front matter does not end.", "Add a line of --- after it.");
    }
    return none;
  }

  const yaml = source.slice(source.indexOf("\n") + 1, closer.index + 1);
  const lastLine = countLines(yaml) + 1;
  const body = "\n".repeat(lastLine) + source.slice(closer.index + closer[0].length);
  try {
    const fields = loadAll(yaml)[0] ?? {};
    if (typeof fields !== "object" || Array.isArray(fields)) throw new Error("it has no fields");
    return { frontmatter: settleTypes(asJson(fields), yaml, report), body };
  } catch (error) {
    // Prose between two rules is Markdown.
    if (!LOOKS_LIKE_YAML.test(source) && !/^\s*[\w-]+:\s/m.test(yaml)) return none;
    const { reason = messageOf(error).split("\n")[0], mark } = error as Partial<YAMLException>;
    const hint = 'Write each field as name: value, and put "quotes" around a value that has : [ ] { } # or @ in it.';
    const line = Math.min((mark?.line ?? 0) + 2, lastLine);
    report("error", "frontmatter-syntax", line, `The front matter is not valid YAML: ${reason}.`, hint);
    return { frontmatter: {}, body };
  }
}

/** Whether a file's front matter says that it is a draft. */
export function isDraft(source: string): boolean {
  return splitFrontmatter(source.replace(/\r\n?/g, "\n"), () => {}).frontmatter.draft === true;
}

/** Aliases let a few lines stand for a huge or an endless value. */
function asJson(fields: object): Record<string, unknown> {
  let size = 0;
  return JSON.parse(JSON.stringify(fields, (_, value) => {
    size += typeof value === "string" ? value.length + 16 : 16;
    if (size > LIMITS.fileSize) throw new Error("its aliases make it too large");
    return value;
  }));
}

/** Text from a scalar, a list of them, or an object such as `{ name: Ada }`. */
function asText(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(asText).filter(Boolean).join(", ");
  if (typeof value !== "object") return value === undefined ? undefined : String(value).trim();
  const { name, src, url } = (value ?? {}) as Record<string, unknown>;
  return asText(name ?? src ?? url);
}

const TRUTH: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};

function asBoolean(value: unknown): boolean | undefined {
  return lookup(TRUTH, asText(value)?.toLowerCase() ?? "");
}

/** What a field of each type must be, and how to read it. Nothing means that it cannot be read so. */
const READERS: Record<string, [expected: string, read: (value: unknown) => unknown]> = {
  string: ["text", asText],
  boolean: ["true or false", asBoolean],
  number: ["a number", (value) => Number.isFinite(Number(asText(value))) ? Number(asText(value)) : undefined],
  array: ["a list", (value) => (Array.isArray(value) ? value : asText(value)?.split(","))?.map(asText).filter(Boolean)],
};

function settleTypes(fields: Record<string, unknown>, yaml: string, report: Report): Frontmatter {
  const warn = (name: string, problem: string, hint?: string): void => {
    const line = countLines(yaml, 0, Math.max(0, yaml.search(new RegExp(`^["']?${name}\\b`, "m")))) + 2;
    report("warning", "frontmatter-value", line, `"${name}" ${problem}.`, hint);
  };
  // Unlike any other empty field, this one says something: that the tint of a layout does not apply.
  if (fields.tint === null) fields.tint = "none";
  for (const [name, type] of Object.entries(FRONTMATTER_TYPES)) {
    const [expected, read] = READERS[type];
    let value = fields[name];
    // `title: 1.10` is the text 1.10, not the number 1.1.
    if (expected === "text" && typeof value === "number") {
      value = (loadAll(yaml, { schema: FAILSAFE_SCHEMA })[0] as Frontmatter)[name];
    }
    const isEmpty = value === undefined || value === null || asText(value) === "";
    const settled = isEmpty ? undefined : read(value);
    if (settled !== undefined) fields[name] = settled;
    else delete fields[name];
    if (settled === undefined && !isEmpty) warn(name, `must be ${expected}, so it is ignored`);
  }
  const settle = (name: string, value: string | undefined, expected: string): void => {
    fields[name] = value;
    if (value) return;
    delete fields[name];
    warn(name, `must be ${expected}, so it is ignored`);
  };
  if (fields.lang) settle("lang", languageTag(String(fields.lang)), "a language tag such as en or pt-BR");
  if (fields.dir) settle("dir", /^(ltr|rtl)$/.exec(String(fields.dir).toLowerCase())?.[0], "ltr or rtl");
  if (isRecord(fields.sidebar)) settleSidebar(fields.sidebar, (problem) => warn("sidebar", problem));
  if (fields.date && !parseDay(String(fields.date))) {
    warn("date", `is not a clear date: ${fields.date}`, "Write it as YYYY-MM-DD.");
  }
  return fields;
}

function settleSidebar(sidebar: Record<string, unknown>, warn: (problem: string) => void): void {
  // Starlight also writes a badge as { text, variant }.
  if (isRecord(sidebar.badge)) sidebar.badge = sidebar.badge.text;
  for (const [name, type] of Object.entries(SIDEBAR_TYPES)) {
    const [expected, read] = READERS[type];
    const isEmpty = (sidebar[name] ?? "") === "";
    const settled = isEmpty ? undefined : read(sidebar[name]);
    if (settled !== undefined) sidebar[name] = settled;
    else delete sidebar[name];
    if (settled === undefined && !isEmpty) warn(`needs ${expected} as its "${name}", so that is ignored`);
  }
}
