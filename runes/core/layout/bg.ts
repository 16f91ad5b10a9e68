import {
  type Background,
  defineRune,
  type Element,
  h,
  icon,
  isExternalUrl,
  lookup,
  type Rune,
  type RuneContext,
  styleOf,
  UNIVERSAL_ATTRIBUTES,
} from "@refrakt/transform";
import { samplePicture } from "../../kit/mod.ts";
import { playBackground } from "./bg.behavior.ts";
import { css } from "./bg.css.ts";

const BLURS = { sm: "4px", md: "10px", lg: "24px" };
const OVERLAYS: Record<string, [colour: string, opacity: string]> = { dark: ["#000", "0.65"], light: ["#fff", "0.75"] };
const TOKEN = /^(primary|bg|surface|text|muted|border|info|success|warning|danger)(-[a-z]+)?$/;

/** Each is the universal attribute of the same name after `bg-`, and is handed to the rune around this one as that. */
const GRADIENT = ["gradient", "gradient-type", "from", "via", "to"];

export const bg: Rune = defineRune({
  name: "bg",
  description: "Puts a picture, a video or a gradient behind the rune around it.",
  category: "Layout",
  body: "none",
  wraps: "sandbox",
  attributes: {
    preset: { type: "string", description: "A background from the theme or the config. Its params are the defaults." },
    src: { type: "string", description: "The picture. With a video, it shows until that plays." },
    video: { type: "string", description: "A video, which loops without sound." },
    overlay: {
      type: "string",
      description: "A layer over the picture that keeps text readable: dark, light, a colour or a gradient.",
    },
    "overlay-opacity": {
      type: "string",
      matches: /^\d*\.?\d+%?$/,
      description: "How opaque it is, from 0 (invisible) to 1 (solid).",
      extra: true,
    },
    ...Object.fromEntries(GRADIENT.map((name) => [name, UNIVERSAL_ATTRIBUTES[`bg-${name}`]])),
    blur: { type: "string", matches: ["none", "sm", "md", "lg"], description: "How much it is blurred." },
    position: { type: "string", description: "The part to keep in view, such as top or 20% 50%." },
    fit: { type: "string", matches: ["cover", "contain"], description: "Whether it fills the rune or shows whole." },
    opacity: {
      type: "string",
      matches: /^\d*\.?\d+%?$/,
      description: "How opaque it is, from 0 (invisible) to 1 (solid).",
    },
    fixed: { type: "boolean", description: "Holds it still while the page scrolls." },
  },
  words: { pause: "Pause the background" },
  transform({ body }, written, context) {
    const given = Object.entries(written).filter(([, value]) => value !== undefined);
    const settings = Object.entries({ ...paramsOf(written.preset, context.backgrounds), ...Object.fromEntries(given) });
    const all: Record<string, string | undefined> = Object.fromEntries(
      settings.map(([name, value]) => [name, String(value)]),
    );
    const { src, video, overlay, blur, position, fit, opacity, fixed } = all;
    const gradient = GRADIENT.filter((name) => all[name]).map((name) => [`bg-${name}`, all[name]]);
    if (!src && !video && !overlay && !written.preset && !gradient.length && !body.length) {
      context.warn("bg has nothing to show.", { hint: "Give it a src, a video, a gradient, an overlay or a preset." });
    }

    const [veil, strength] = veilOf(overlay, context);
    const style = styleOf({
      "--bg-blur": lookup(BLURS, blur ?? ""),
      "--bg-position": /^[a-z ]+$/.test(position ?? "") ? position : context.css(position),
      "--bg-fit": fit,
      "--bg-opacity": opacity,
    });
    const media = mediaOf(src, video, context);
    const root = h(
      "div",
      { "data-fixed": fixed === "true" },
      h(
        "div",
        { ref: "layer", style },
        media,
        body.length > 0 && h("div", { ref: "scene", inert: true }, context.render(body)),
        veil &&
          h("div", {
            ref: "overlay",
            style: styleOf({ background: veil, opacity: all["overlay-opacity"] ?? strength }),
          }),
      ),
      media?.name === "video" &&
        h(
          "button",
          { ref: "pause", type: "button", "aria-label": context.words.pause, hidden: true },
          icon("pause"),
          icon("play"),
        ),
    );
    return { ...root, props: { overlay, handed: Object.fromEntries(gradient) } };
  },
  decorate(parent, own) {
    const { preset, overlay, handed } = own.props as { preset?: string; overlay?: string; handed: object };
    const props: Record<string, unknown> = Object.assign(parent.props ??= {}, handed);
    if (preset) props.bg = preset;
    // Text must be light on a dark veil and dark on a light one, whatever the reader's scheme.
    if (overlay === "dark" || overlay === "light") props["tint-mode"] ??= overlay;
    parent.attributes["data-bg"] = "custom";
    // A caption must stay last in its figure.
    parent.children.splice(parent.name === "figure" ? 1 : parent.children.length, 0, own);
  },
  css,
  behavior: playBackground,
  authoringHints:
    "Put it first inside a rune. Add an overlay wherever there is text on a picture. A sandbox inside it is a moving backdrop.",
  examples: [{
    source: `{% textblock align="center" %}
{% bg src="bg-night.svg" overlay="dark" blur="sm" %}
## The night train

Leave after dinner, and wake up in the mountains.
{% /textblock %}`,
    files: { "bg-night.svg": samplePicture(235) },
  }],
});

function veilOf(overlay = "none", { css }: Pick<RuneContext, "css">): [colour?: string, opacity?: string] {
  if (overlay === "none") return [];
  return lookup(OVERLAYS, overlay) ?? (TOKEN.test(overlay) ? [`var(--rf-color-${overlay})`, "0.5"] : [css(overlay)]);
}

/** A preset's params, over those of the presets that it extends. */
function paramsOf(name: string | undefined, presets: RuneContext["backgrounds"]): Background["params"] {
  const chain = new Set<Background>();
  let preset = lookup(presets, name ?? "");
  while (preset && !chain.has(preset)) {
    chain.add(preset);
    preset = lookup(presets, preset.extends ?? "");
  }
  return Object.assign({}, ...[...chain].reverse().map(({ params }) => params));
}

function mediaOf(
  src: string | undefined,
  video: string | undefined,
  { config, warn }: Pick<RuneContext, "config" | "warn">,
): Element | undefined {
  if (video && config.security === "strict" && isExternalUrl(video)) {
    warn(`The video ${video} is left out, because strict security allows no players from other sites.`);
  } else if (video) {
    const plays = { muted: true, loop: true, playsinline: true, preload: "metadata" };
    return h("video", { ref: "media", src: video, poster: src, "aria-hidden": "true", ...plays });
  }
  return src ? h("img", { ref: "media", src, alt: "", decoding: "async", "aria-hidden": "true" }) : undefined;
}
