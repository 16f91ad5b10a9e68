import lucide from "@iconify-json/lucide/icons.json" with { type: "json" };
import { lookup } from "@refrakt/transform";
import type { Document } from "./document.ts";

/** Words that other icon sets use, and Lucide's for them. */
const SYNONYMS: Record<string, string> = {
  account: "user",
  add: "plus",
  "add-document": "file-plus",
  alert: "triangle-alert",
  api: "braces",
  approve: "circle-check",
  bars: "menu",
  cancel: "ban",
  "check-all": "check-check",
  "checkbox-marked": "square-check",
  close: "x",
  cog: "settings",
  comment: "message-square",
  console: "terminal",
  "content-copy": "copy",
  "content-save": "save",
  cube: "box",
  delete: "trash",
  document: "file-text",
  "dots-horizontal": "ellipsis",
  "dots-vertical": "ellipsis-vertical",
  email: "mail",
  envelope: "mail",
  error: "circle-alert",
  external: "external-link",
  "file-document": "file-text",
  flash: "zap",
  "format-font": "type",
  forum: "messages-square",
  gear: "settings",
  help: "circle-help",
  information: "info",
  "left-arrow": "arrow-left",
  lightning: "zap",
  "link-external": "external-link",
  magnifier: "search",
  magnify: "search",
  "magnifying-glass": "search",
  "mark-github": "github",
  "open-book": "book-open",
  "open-in-new": "external-link",
  "paper-plane": "send",
  people: "users",
  person: "user",
  print: "printer",
  question: "circle-help",
  repo: "book-marked",
  "right-arrow": "arrow-right",
  robot: "bot",
  security: "shield",
  setting: "settings",
  speedometer: "gauge",
  sync: "refresh-cw",
  times: "x",
  tools: "wrench",
  translate: "languages",
  tune: "sliders-horizontal",
  "view-dashboard": "layout-dashboard",
  warning: "triangle-alert",
  "weather-night": "moon",
  "weather-sunny": "sun",
  web: "globe",
  xmark: "x",
};

/** The Lucide icon with a name, or with the start of it: `clock-fast` gives `clock`. */
export function lucideName(name: string): string | undefined {
  const words = name.replace(/-(\d+|outline|fill)\b/g, "").split("-");
  const candidates = words.map((_, index) => words.slice(0, words.length - index).join("-"));
  return candidates.map((candidate) => lookup(SYNONYMS, candidate) ?? candidate)
    .find((candidate) => Object.hasOwn(lucide.icons, candidate) || Object.hasOwn(lucide.aliases, candidate));
}

/** An icon like another set's. If there is none, that is reported. */
export function iconRune(name: string, document: Document): string | undefined {
  const found = lucideName(name);
  if (found) return document.rune("icon", { name: found });
  const hint = 'Add it under "icons" in the config, and write {% icon name="…" /%}.';
  document.note(name, "icon", `Lucide has no icon like "${name}", so it is now a comment.`, hint);
}

/** What to write before a title that has an icon. An emoji stays as it is. */
export function iconBefore(name: unknown, document: Document): string {
  if (typeof name !== "string" || !name) return "";
  return `${/^[\w:/-]+$/.test(name) ? iconRune(name, document) ?? document.comment(name) : name} `;
}
