import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  formatDuration,
  h,
  icon,
  type Rune,
} from "@refrakt/transform";
import type { Place } from "schema-dts";
import { DASH, langOf, lineText, registerNamed, splitLine, trimLine } from "../kit/mod.ts";
import { checkPosition, geoOf, mapLink, POSITION } from "./position.ts";

const TIME = String.raw`\d\d?(?:(?:[:.]\d\d)? ?[ap]\.?m\b\.?|[:h]\d\d\b|\.\d\d(?![.\d]))`;

/** A time of day, or a span of two, at the start of a text. */
export const CLOCK_TIME: RegExp = new RegExp(String.raw`^${TIME}(?: ?[-–—] ?${TIME})?`, "i");

export const itineraryStop: Rune = defineRune({
  name: "itinerary-stop",
  parent: "itinerary",
  description: "One stop of an itinerary.",
  attributes: {
    time: { type: "string", description: "When it starts." },
    location: { type: "string", description: "The name of the place." },
    duration: { type: "string", description: "How long it takes, in words or as an ISO 8601 duration." },
    activity: { type: "string", description: "What happens there." },
    ...POSITION,
  },
  words: { map: "Map" },
  transform({ body }, { time, location, duration, activity, lat, lng }, context) {
    const [heading] = context.render(context.node.slots.heading) as Element[];
    const [when, where] = heading ? splitHeading(heading.children) : [time ? [time] : [], location ? [location] : []];
    const position = checkPosition(lat, lng, context.warn);
    const content = context.render(body);
    const details = [
      activity && h("span", { ref: "activity" }, activity),
      duration && h("span", { ref: "duration" }, icon("clock"), formatDuration(duration, langOf(context))),
      position && h("a", { ref: "map", href: mapLink(position) }, icon("map-pin"), context.words.map),
    ].filter(Boolean);
    const name = lineText(where);
    return createComponentRenderable({
      attributes: { id: registerNamed(context, "location", name, { position }) },
      schema: { "@type": "Place", name, description: lineText(content), geo: geoOf(position) } satisfies Place,
      children: [
        h(
          heading?.name ?? "p",
          { ...heading?.attributes, ref: "header" },
          when.length > 0 && [h("span", { ref: "time" }, when), " "],
          h("span", { ref: "location" }, where),
        ),
        details.length > 0 && h("p", { ref: "meta" }, details),
        content.length > 0 && h("div", { ref: "body" }, content),
      ],
    });
  },
  css: /* css */ `
.rf-itinerary-stop__header { display: flex; flex-direction: column; margin: 0; font-size: var(--rf-font-size-md); letter-spacing: 0; line-height: 1.5rem; }
.rf-itinerary-stop__time { color: var(--rf-color-primary); font-size: var(--rf-font-size-sm); font-variant-numeric: tabular-nums; font-weight: 600; }
.rf-itinerary-stop__location { color: var(--rf-color-heading); font-weight: 650; }
.rf-itinerary-stop__meta { display: flex; flex-wrap: wrap; gap: var(--rf-spacing-xs) 0.875rem; margin-block: var(--rf-spacing-xs) 0; color: var(--rf-color-muted); font-size: var(--rf-font-size-xs); }
.rf-itinerary-stop__duration, .rf-itinerary-stop__map { display: inline-flex; align-items: center; gap: var(--rf-spacing-xs); }
.rf-itinerary-stop__activity { padding-inline: var(--rf-spacing-sm); border-radius: var(--rf-radius-full); background: var(--rf-color-primary-bg); color: var(--rf-color-primary); font-weight: 550; }
.rf-itinerary-stop__body { margin-block-start: var(--rf-spacing-xs); }
`,
});

function splitHeading(line: Child[]): [time: Child[], location: Child[]] {
  const clock = CLOCK_TIME.test(lineText(line) ?? "") ? splitLine(line, CLOCK_TIME) : undefined;
  if (clock && !lineText(clock.before)) {
    return [[clock.match[0]], trimLine(splitLine(clock.after, /^[-–]/)?.after ?? clock.after)];
  }
  const halves = splitLine(line, DASH);
  return halves ? [trimLine(halves.before), trimLine(halves.after)] : [[], line];
}
