import { type Element, h, icon, type LayoutPage, pluralForms } from "@refrakt/transform";
import { searchPart } from "./open.behavior.ts";
import { INDEX_FOLDER } from "./format.ts";

/** The header's button that opens search. */
export function searchButton({ words }: LayoutPage): Element {
  return h(
    "button",
    { type: "button", class: "rf-tool rf-tool--search", "aria-label": words.search, "aria-haspopup": "dialog" },
    icon("lumina/search"),
    h("span", {}, words.search),
  );
}

/** The search box. It is in the page from the start, so nothing that is typed while its script loads is lost. */
export function searchDialog({ page, words, href, file, use }: LayoutPage): Element {
  use(searchPart);
  const field = h("input", {
    type: "text",
    role: "combobox",
    placeholder: words.search,
    "aria-label": words.search,
    "aria-controls": "rf-results",
    "aria-expanded": "false",
    autocomplete: "off",
    spellcheck: "false",
  });
  const close = h("button", { type: "button", class: "rf-tool", "aria-label": words.close }, icon("lumina/close"));
  return h(
    "dialog",
    {
      class: "rf-search",
      "aria-label": words.search,
      "data-script": file("search.js"),
      "data-index": href(`/${INDEX_FOLDER}/index.json`),
      "data-unlisted": (page.url === "/404" || page.frontmatter.unlisted) && "true",
      "data-count": words.searchCount,
      "data-forms": pluralForms(words, "searchCount"),
      "data-empty": words.searchEmpty,
      "data-recent": words.searchRecent,
      "data-more": words.searchMore,
      "data-failed": words.searchFailed,
    },
    h("div", { class: "rf-search__field" }, field, close),
    h("p", { role: "status" }),
  );
}
