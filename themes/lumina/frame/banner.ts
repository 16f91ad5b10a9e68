import { type Element, h, icon, isElement, type LayoutPage } from "@refrakt/transform";
import { bannerPart } from "./banner.behavior.ts";

/** The banner region, above the header. A reader who dismisses it sees it again only when its words change. */
export function banner({ regions, words, use }: LayoutPage): Element | undefined {
  if (!regions.banner?.some((child) => isElement(child))) return undefined;
  use(bannerPart);
  return h(
    "aside",
    { class: "rf-banner", "aria-label": words.banner },
    h("div", {}, regions.banner),
    h("button", { type: "button", class: "rf-tool", "aria-label": words.dismiss }, icon("lumina/close")),
  );
}
