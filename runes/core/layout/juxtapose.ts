import { defineRune, type Element, h, icon, type Rune, styleOf } from "@refrakt/transform";
import { samplePicture } from "../../kit/mod.ts";
import { slideDivider } from "./juxtapose.behavior.ts";
import { css } from "./juxtapose.css.ts";

export const juxtapose: Rune = defineRune({
  name: "juxtapose",
  description: "Two things in one place, to compare with a slider or a switch.",
  category: "Layout",
  attributes: {
    variant: {
      type: "string",
      matches: ["slider", "toggle", "fade", "auto"],
      default: "slider",
      description:
        "A divider to drag, a switch, a switch that fades, or a divider that sweeps once as it comes into view.",
    },
    orientation: {
      type: "string",
      matches: ["horizontal", "vertical"],
      default: "vertical",
      description: "Whether the divider is a vertical line or a horizontal one.",
    },
    position: { type: "number", min: 0, max: 100, default: 50, description: "Where the divider starts, in percent." },
    duration: {
      type: "number",
      min: 0,
      default: 1000,
      description: "How long a fade or a sweep takes, in milliseconds.",
    },
    labels: { type: "list", description: "The names of the two panels." },
  },
  contentModel: { type: "delimited" },
  words: { first: "Before", second: "After", divider: "Divider", choice: "View" },
  transform({ zones }, { variant, position, duration, labels = [] }, { render, warn, words, id }) {
    if (zones.length !== 2) {
      warn(`juxtapose compares two panels, and has ${zones.length}.`, {
        hint: "Put one --- line between the two.",
      });
    }
    if (labels.length > 2) warn(`juxtapose has two panels, so the label "${labels[2]}" is not shown.`);
    if (zones.length < 2) return h("div", {}, render(zones.flat()));

    const switches = variant === "toggle" || variant === "fade";
    const names = switches ? [labels[0] ?? words.first, labels[1] ?? words.second] : labels;
    const panels = zones.slice(0, 2).map((nodes, index) =>
      h("div", { ref: "panel" }, names[index] && h("p", { ref: "label" }, names[index]), render(nodes))
    );
    const style = styleOf({ "--jx-position": `${position}%`, "--jx-duration": `${duration}ms` });
    return h(
      "div",
      {},
      switches && toggle(names, id("juxtapose"), words.choice),
      h("div", { ref: "panels", style }, panels, !switches && divider(position, labels.join(" / ") || words.divider)),
      render(zones.slice(2).flat()),
    );
  },
  identity: { modifiers: { variant: {}, orientation: { noBemClass: true }, duration: { noBemClass: true } } },
  css,
  behavior: slideDivider,
  authoringHints: "A slider suits two pictures of one size. For text, use the toggle.",
  examples: [{
    source: `{% juxtapose labels="June, January" %}
![The valley in green](juxtapose-june.svg)

---

![The valley in blue](juxtapose-january.svg)
{% /juxtapose %}`,
    files: {
      "juxtapose-june.svg": samplePicture(104, 800, 360),
      "juxtapose-january.svg": samplePicture(200, 800, 360),
    },
  }, {
    title: "A switch",
    source: `{% juxtapose variant="toggle" labels="Draft, Edited" %}
It should be noted that the door is required to be kept in a closed state.

---

Keep the door shut.
{% /juxtapose %}`,
  }],
});

function toggle(names: string[], group: string, label: string): Element {
  const choices = names.map((name, index) =>
    h("label", {}, h("input", { type: "radio", name: group, checked: index === 0 }), name)
  );
  return h("div", { ref: "toggle", role: "radiogroup", "aria-label": label }, choices);
}

/** The range input is unseen. It gives the divider its keys and its voice. */
function divider(position: number, label: string): Element {
  return h(
    "div",
    { ref: "divider" },
    h("input", { type: "range", min: 0, max: 100, value: position, dir: "ltr", "aria-label": label }),
    h("span", { ref: "handle" }, icon("chevrons-left-right")),
  );
}
