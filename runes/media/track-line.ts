import { type Child, type Element, findAll, isElement } from "@refrakt/transform";
import { DASH, isoDate, lineText, splitLine, takeElement, trimLine } from "../kit/mod.ts";
import { CLOCK, secondsIn } from "./clock.ts";

/** What one line of a track list says. */
export interface TrackLine {
  name: Child[];
  artist?: Child[];
  seconds?: number;
  /** A date, or any other remark. */
  note: Child[];
  /** The text of a link to the recording that stood apart from the name. */
  playLabel?: string;
}

const DURATION = new RegExp(String.raw`\((${CLOCK})\)|\s[-–—]\s(${CLOCK})\s*$`);

/** Reads `[**Name**](file) *Artist* (4:01) — date`, or `Name | Artist | 4:01`. The link to `src` is taken out. */
export function readTrackLine(written: Child[], src: string | undefined): TrackLine {
  let line = [...written];
  const [text] = line;
  if (line.length === 1 && typeof text === "string" && text.includes(" | ")) return readPipes(text);

  const isSource = ({ name, attributes }: Element): boolean => name === "a" && attributes.href === src;
  const isBold = (element: Element): boolean => findAll(element, ({ name }) => name === "strong").length > 0;
  const unlink = (children: Child[]): Child[] =>
    children.flatMap((child) =>
      !isElement(child) ? child : isSource(child) ? child.children : { ...child, children: unlink(child.children) }
    );

  const timed = splitLine(line, DURATION);
  if (timed) line = [...timed.before, " — ", ...timed.after];
  const [first] = trimLine(line);
  const marked = takeElement(line, isBold);
  const playLink = takeElement(line, (element) => isSource(element) && (marked !== undefined || element !== first));
  // Without a bold name, italics that open the line are part of the name.
  const artist = takeElement(line, (element) => element.name === "em" && (marked !== undefined || element !== first));
  line = trimLine(line);
  const halves = marked ? undefined : splitLine(line, DASH);
  return {
    name: unlink(marked ? [marked] : trimLine(halves?.before ?? line)),
    artist: artist?.children,
    seconds: timed && secondsIn(timed.match[1] ?? timed.match[2]),
    note: marked ? line : trimLine(halves?.after ?? []),
    playLabel: lineText(playLink),
  };
}

/** After the name, each field is known by its shape. */
function readPipes(text: string): TrackLine {
  const [name, ...fields] = text.split("|").map((field) => field.trim());
  const duration = fields.find((field) => new RegExp(`^${CLOCK}$`).test(field));
  const artist = fields.find((field) => field && field !== duration && !isoDate(field));
  const others = fields.filter((field) => field && field !== duration && field !== artist);
  return {
    name: [name],
    artist: artist ? [artist] : undefined,
    seconds: duration ? secondsIn(duration) : undefined,
    note: others.length ? [others.join(" · ")] : [],
  };
}
