// The runes that every tool's blocks become.
import { lookup } from "@refrakt/transform";
import { titleFromName } from "@refrakt/transform/text";
import { linkTo } from "../project/links.ts";
import type { NavItem } from "../site.ts";
import { callout } from "./callouts.ts";
import type { Document } from "./document.ts";
import { destination, escaped } from "./tag-text.ts";
import type { Component } from "./tags.ts";

const HINTS = {
  check: /^(tip|hint|success|check|done)$/,
  warning: /^(warning|caution|attention|important)$/,
  caution: /^(danger|error|failure|fail|missing|bug)$/,
};

/** Whether a title says more than its plain text does. Emphasis of the whole of it does not, since titles are bold. */
function isFormatted(title: string | undefined, document: Document): title is string {
  const text = document.shelf.restore(title ?? "").trim().replace(
    /^(\*\*|__)([^*_]+)\1$|^<(b|strong)>([^<]+)<\/\3>$/,
    "$2$4",
  );
  const hasMarkup = /(?<!\\)(?:[`*_]|\]\(|\]\[|<(?:a|code|kbd|sup|sub|em|i)\b)/.test(text);
  return hasMarkup && document.plain(text) !== text.replace(/\\(?=[^\w\s])/g, "");
}

/** A hint of the type nearest to another tool's. Without a title, it keeps that type's name. */
export function hint(
  kind: string,
  title: string | undefined,
  body: string,
  document: Document,
  fold?: "open" | "closed",
): string {
  const name = kind.toLowerCase();
  const type = Object.entries(HINTS).find(([, names]) => names.test(name))?.[0] ?? "note";
  if (isFormatted(title, document)) {
    const marker = `[!${type === "check" ? "TIP" : type.toUpperCase()}]${fold ? { open: "+", closed: "-" }[fold] : ""}`;
    return callout(marker, title, body, document);
  }
  const given = document.plain(title ?? "") || titleFromName(name);
  const attributes = {
    type: type === "note" ? undefined : type,
    title: given.toLowerCase() === type ? undefined : given,
    fold,
  };
  return document.rune("hint", attributes, body);
}

export function details(title: string | undefined, body: string, document: Document, open = false): string {
  if (isFormatted(title, document)) return hint("note", title, body, document, open ? "open" : "closed");
  return document.rune("details", { summary: document.plain(title ?? "") || undefined, open: open || undefined }, body);
}

/** Tabs, or a code group if each holds only code. */
export function tabs(entries: { label: string; body: string }[], document: Document): string {
  const labels = entries.map(({ label }, index) =>
    document.plain(label.replace(/:[a-z]+-[\w-]+:/g, "")) || `${index + 1}`
  );
  if (entries.every(({ body }) => document.shelf.onlyFence(body))) {
    const list = labels.some((label) => label.includes(",")) ? labels : labels.join(", ");
    return document.rune("codegroup", { labels: list }, entries.map(({ body }) => body.trim()).join("\n\n"));
  }
  const panels = entries.map(({ body }, index) => document.rune("tab", { name: labels[index] }, body));
  return document.rune("tabs", {}, panels.join("\n\n"));
}

/** Tabs from a component whose parts are its panels. Any text between them goes first. */
export function tabsOf(
  component: Component,
  labelOf: (part: Component) => string | undefined,
  document: Document,
): string {
  const panels = component.parts.filter((part) => labelOf(part) !== undefined);
  if (!panels.length) return component.body ?? "";
  const entries = panels.map((part) => ({ label: labelOf(part)!, body: part.body ?? "" }));
  return [component.bodyWithout(panels), tabs(entries, document)].filter(Boolean).join("\n\n");
}

/** A grid with a cell for each of a component's parts. Any text between them goes first. */
export function gridOf(component: Component, document: Document): string {
  const cells = component.parts.filter(({ name }) => name !== "{}");
  const rest = component.bodyWithout(cells);
  return [rest, cells.length && grid(cells.map(({ output }) => output), document)].filter(Boolean).join("\n\n");
}

/** A card. A rule in its text would start another of its zones, so rules go. */
export function card(
  card: { title?: string; body?: string; href?: string; image?: string },
  document: Document,
): string {
  const { title, body = "", href, image } = card;
  const text = [title?.trim() && `**${title.trim()}**`, body.replace(/^\s*(-{3,}|\*{3,})\s*$/gm, "").trim()];
  const zones = [image && `![](${destination(image)})`, text.filter(Boolean).join("\n\n").replace(/\n{3,}/g, "\n\n")];
  return document.rune("card", { href: href && document.link(href) }, zones.filter(Boolean).join("\n\n---\n\n"));
}

export function grid(cells: string[], document: Document): string {
  return document.rune("grid", { columns: Math.min(cells.length, 2) || undefined }, cells.join("\n\n---\n\n"));
}

/** A card for each of some sidebar entries. */
export function entryCards(items: NavItem[], document: Document): string {
  const cards = items.flatMap(({ label, page, href, items: below = [] }) => {
    const target = page ?? below.find((item) => item.page)?.page;
    const title = label ?? escaped(page?.title ?? page?.address ?? "");
    const body = typeof page?.fields.description === "string" ? escaped(page.fields.description) : "";
    return target || href ? card({ title, body, href: target ? linkTo(target, document) : href }, document) : [];
  });
  return cards.length ? grid(cards, document) : "";
}

const SENTIMENTS = { tip: "positive", success: "positive", warning: "caution", caution: "caution", danger: "negative" };

export function badge(text: string, kind: unknown, document: Document): string {
  return document.rune("badge", { sentiment: lookup(SENTIMENTS, String(kind)) }, text, true);
}

/** A formula, whose text no later pattern may touch. */
export function math(latex: string, isBlock: boolean, document: Document): string {
  return document.rune("math", {}, document.shelf.put(document.shelf.restore(latex).trim()), !isBlock);
}

/** The opening of a home page. All its parts are Markdown, but for the paths. */
export function hero(
  parts: { eyebrow?: string; title?: string; tagline?: string; image?: string; actions: [string, string][] },
  document: Document,
): string {
  const { eyebrow, title, tagline, image, actions } = parts;
  const links = actions.map(([text, href]) => `- [${text}](${destination(href)})`).join("\n");
  const text = [eyebrow, title && `# ${title.replace(/\s+/g, " ")}`, tagline?.trim(), links].filter(Boolean).join(
    "\n\n",
  );
  if (!image) return document.rune("hero", {}, text);
  return document.rune("hero", { layout: "split" }, `${text}\n\n---\n\n![](${destination(image)})`);
}
