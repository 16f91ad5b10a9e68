import type { Document } from "../../markdown/document.ts";
import { card, grid } from "../../markdown/runes.ts";
import type { Component } from "../../markdown/tags.ts";
import { asText } from "../../read/values.ts";

function within(element: Component, name: string): Component[] {
  return element.parts.flatMap((part) => part.name === name ? [part] : within(part, name));
}

/** GitBook keeps cards as a table. Each row is a card, and its hidden columns hold the link and the cover. */
export function convertCardTable(table: Component, document: Document): string {
  const columns = within(table, "th").map(({ props }) => props);
  const cards = within(table, "tr").map((row) => within(row, "td")).filter((cells) => cells.length).map((cells) => {
    const linkIn = (attribute: string): string | undefined => {
      const cell = cells[columns.findIndex((column) => attribute in column)];
      return cell && asText(within(cell, "a")[0]?.props.href);
    };
    const shown = cells.filter(({ body }, index) => body && !columns[index]?.["data-hidden"]);
    const body = shown.map(({ body }) => body!.replace(/^<strong>([^<]*?)\s*<\/strong>$/, "**$1**")).join("\n\n");
    return card({ body, href: linkIn("data-card-target"), image: linkIn("data-card-cover") }, document);
  });
  return grid(cards, document);
}
