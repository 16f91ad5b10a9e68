import { type Content, type Element, h, type Part, type RuneContext } from "@refrakt/transform";
import { restoreTab, switchTabs } from "./tab-set.behavior.ts";
import { css } from "./tab-set.css.ts";

/**
 * A row of tabs over their panels. Without JavaScript, and in print, every panel shows. Give each panel a first child
 * with the class `rf-tab-set__label`, which names it there. Tabs with the same label switch together, unless
 * `isSynced` is false.
 */
export function tabSet(
  tabs: readonly { label: Content; panel: Element }[],
  context: Pick<RuneContext, "id">,
  { isSynced = true }: { isSynced?: boolean } = {},
): Element {
  const buttons = tabs.map(({ label, panel }, index) => {
    const id = context.id("tab");
    panel.attributes.id ??= `${id}-panel`;
    Object.assign(panel.attributes, {
      role: "tabpanel",
      "aria-labelledby": id,
      tabindex: 0,
      "data-inactive": index > 0,
    });
    const state = { "aria-selected": String(index === 0), tabindex: index ? -1 : 0 };
    return h(
      "button",
      { ref: "tab", type: "button", role: "tab", id, "aria-controls": panel.attributes.id, ...state },
      label,
    );
  });
  return h(
    "div",
    { class: "rf-tab-set", "data-alone": !isSynced },
    buttons.length > 0 && h("div", { ref: "tabs", role: "tablist" }, buttons),
    h("div", { ref: "panels" }, tabs.map(({ panel }) => panel)),
  );
}

/** The styles and the behavior of `tabSet`. */
export const tabSetPart: Part = {
  name: "tab-set",
  css,
  behavior: switchTabs,
  beforePaint: restoreTab,
  selector: ".rf-tab-set",
};
