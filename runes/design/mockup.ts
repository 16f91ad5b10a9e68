import { defineRune, type Element, h, icon, matchesNode, type Rune, styleOf } from "@refrakt/transform";
import { samplePicture } from "../kit/mod.ts";
import { fitPart } from "./fit.ts";
import { css } from "./mockup.css.ts";
import { asSample } from "./sample.ts";

interface Device {
  kind: "phone" | "tablet" | "browser" | "laptop" | "watch";
  /** The screen, in CSS pixels. */
  width: number;
  height: number;
  /** What the frame adds at each side. */
  edge: number;
}

const DEVICES = {
  "iphone-15": { kind: "phone", width: 393, height: 852, edge: 12 },
  "iphone-se": { kind: "phone", width: 375, height: 667, edge: 16 },
  pixel: { kind: "phone", width: 412, height: 915, edge: 10 },
  phone: { kind: "phone", width: 390, height: 844, edge: 12 },
  ipad: { kind: "tablet", width: 820, height: 1180, edge: 28 },
  tablet: { kind: "tablet", width: 800, height: 1280, edge: 24 },
  browser: { kind: "browser", width: 1280, height: 798, edge: 1 },
  "browser-dark": { kind: "browser", width: 1280, height: 798, edge: 1 },
  macbook: { kind: "laptop", width: 1440, height: 900, edge: 120 },
  watch: { kind: "watch", width: 198, height: 242, edge: 22 },
} satisfies Record<string, Device>;

function addressBar(url: string | undefined): Element {
  const lights = h("span", { ref: "lights" }, h("span"), h("span"), h("span"));
  return h("div", { ref: "title-bar" }, lights, h("span", { ref: "url" }, url));
}

function statusBar(time: string): Element {
  const signs = h("span", {}, icon("signal"), icon("wifi"), icon("battery-full"));
  return h(
    "div",
    { ref: "status-bar", "aria-hidden": "true" },
    h("span", {}, time),
    h("span", { ref: "notch" }),
    signs,
  );
}

export const mockup: Rune = defineRune({
  name: "mockup",
  description: "Content on the screen of a phone, a tablet, a browser, a laptop or a watch.",
  category: "Design",
  attributes: {
    device: {
      type: "string",
      matches: [...Object.keys(DEVICES) as (keyof typeof DEVICES)[], "none"],
      default: "browser",
      description: "The frame, which also sets the size of the screen.",
    },
    label: { type: "string", description: "A caption below it." },
    color: {
      type: "string",
      matches: ["dark", "light", "auto"],
      description: "The frame's colour; auto follows the page. The default is auto for browser, and dark for the rest.",
    },
    statusBar: {
      type: "boolean",
      default: true,
      description: "Shows the clock and the battery on a phone or a tablet.",
    },
    url: { type: "string", description: "The text in a browser's address bar." },
    scale: { type: "number", min: 0.1, max: 4, default: 1, description: "Its size, where 1 is the device's own." },
    fit: {
      type: "string",
      matches: ["auto", "none"],
      default: "auto",
      description: "With auto it shrinks to fit the page, and with none it scrolls.",
    },
  },
  words: { time: "9:30" },
  transform({ body }, { device, label, color, statusBar: hasStatusBar, url, scale, fit }, { render, words }) {
    const caption = label && h("figcaption", { ref: "label" }, label);
    const only = body.length === 1 ? body[0] : undefined;
    const holds = only?.tag === "sandbox" ? "sandbox" : only && matchesNode(only, "image") ? "image" : "text";
    const { kind, width, height, edge }: Partial<Device> = device === "none" ? {} : DEVICES[device];
    // A window can be any size, so only a live page needs a desktop's width.
    const isFluid = !kind || (kind === "browser" && holds !== "sandbox" && fit === "auto");
    const scrolls = !isFluid && holds === "text";
    const screen = h(
      "div",
      { ref: "screen" },
      (kind === "browser" || (kind && url)) && kind !== "watch" && addressBar(url),
      h("div", { ref: "viewport", "data-holds": holds, tabindex: scrolls ? 0 : undefined }, asSample(render(body))),
    );
    if (hasStatusBar && (kind === "phone" || kind === "tablet")) screen.children.unshift(statusBar(words.time));
    const sizes = isFluid ? {} : { "--fit-width": `${width! + 2 * edge!}px`, "--mockup-height": `${height}px` };
    const frame = h(
      "div",
      { ref: "frame", "data-kind": kind },
      h("div", { ref: "bezel" }, screen),
      kind === "laptop" && h("div", { ref: "base" }),
    );
    const style = styleOf({ ...sizes, "--fit-most": scale, "--mockup-edge": kind && `${edge}px` });
    const stage = h(
      "div",
      { ref: "stage", tabindex: fit === "none" ? 0 : undefined },
      h("div", { class: "rf-fit", style }, frame),
    );
    return { ...h("figure", {}, stage, caption), props: { color: color ?? (device === "browser" ? "auto" : "dark") } };
  },
  identity: { modifiers: { device: {}, color: {}, fit: { noBemClass: true } } },
  uses: [fitPart],
  css,
  authoringHints:
    "A lone picture or sandbox fills the screen. A sandbox gets the device's real width, so its media queries apply.",
  examples: [{
    source: `{% mockup url="example.com/trails" label="The trail page" %}
![Hills at dawn](mockup-hills.svg)
{% /mockup %}`,
    files: { "mockup-hills.svg": samplePicture(200, 1200, 560) },
  }, {
    title: "A phone",
    source: `{% mockup device="iphone-15" scale=0.6 %}
## Today's walk

The ridge path, **9 km**, with one steep climb.

- Water
- A map
- Something warm
{% /mockup %}`,
  }],
});
