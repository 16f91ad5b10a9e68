// Draws bonds as SVG: the names on a circle, with a line for each bond.
import { type Element, h } from "@refrakt/transform";
import { termHref } from "../kit/mod.ts";
import { bondLabel } from "./bond-list.ts";
import type { Bond, Party } from "./story.ts";

type Point = readonly [x: number, y: number];

/** With more lines than this their labels would cover each other, so they show only under the pointer. */
const MOST_LABELS = 16;
const round = (value: number): number => Math.round(value * 10) / 10;
const pair = (point: Point): string => point.map(round).join(",");

/** The point at a distance from `from`, on the way to `to`, and then to one side. */
function towards(from: Point, to: Point, distance: number, aside = 0): Point {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const dx = (to[0] - from[0]) / length;
  const dy = (to[1] - from[1]) / length;
  return [from[0] + dx * distance - dy * aside, from[1] + dy * distance + dx * aside];
}

/** Puts those who share a bond next to each other where it can, so that fewer lines cross. */
function inOrder(bonds: Bond[]): Party[] {
  const ends = bonds.flatMap(({ from, to }) => [[from, to], [to, from]]);
  const neighbours = Map.groupBy(ends, ([party]) => party.key);
  const placed = new Map<string, Party>();
  const waiting = ends.map(([party]) => party).reverse();
  for (let party; (party = waiting.pop());) {
    if (placed.has(party.key)) continue;
    placed.set(party.key, party);
    for (const [, other] of neighbours.get(party.key)!.toReversed()) waiting.push(other);
  }
  return [...placed.values()];
}

/** The drawing. It repeats the list beside it, so it is hidden from screen readers and the keyboard. */
export function drawBonds(bonds: Bond[], url: string): Element {
  const parties = inOrder(bonds);
  const radius = Math.max(125, parties.length * 11);
  const points = new Map(parties.map(({ key }, at): [string, Point] => {
    const angle = 2 * Math.PI * at / parties.length - Math.PI / 2;
    return [key, [radius * Math.cos(angle), radius * Math.sin(angle)]];
  }));

  const between = Map.groupBy(bonds, ({ from, to }) => JSON.stringify([from.key, to.key].sort()));
  const edges = [...between.values()].flatMap((shared) =>
    shared.map((bond, at) => {
      // Bonds between the same two bow apart, whichever way each runs.
      const bow = (at - (shared.length - 1) / 2) * 70 * (bond.from.key < bond.to.key ? 1 : -1);
      return edge(bond, points.get(bond.from.key)!, points.get(bond.to.key)!, bow);
    })
  );
  const nodes = parties.map((party) => node(party, points.get(party.key)!, parties.length > 12, url));

  // A wide character takes about twice the room of a Latin one.
  const widthOf = (name: string): number => [...name].reduce((sum, each) => sum + (each > "\u2e7f" ? 15 : 9), 0);
  const margin = parties.reduce((most, { name }) => Math.max(most, widthOf(name)), 0) + 28;
  const width = 2 * (radius + margin);
  const height = 2 * (radius + (parties.length > 12 ? margin : 48));
  return h(
    "svg",
    {
      viewBox: `${-width / 2} ${-height / 2} ${width} ${height}`,
      width,
      height,
      style: `min-width:${Math.round(width * 0.68)}px`,
      "aria-hidden": "true",
    },
    edges.map(({ line }) => line),
    bonds.length <= MOST_LABELS && edges.map(({ label }) => label),
    nodes,
  );
}

function edge(bond: Bond, from: Point, to: Point, bow: number): { line: Element; label: Element } {
  const half = Math.hypot(to[0] - from[0], to[1] - from[1]) / 2;
  // Lines that cross at the centre would have their labels there too.
  const share = half > 120 ? 0.62 : 1;
  const control = half ? towards(from, to, half, bow) : towards(from, [0, 0], 70);
  const start = towards(from, control, 11);
  const end = towards(to, control, 11);
  const head = [end, towards(end, control, 10, 4.5), towards(end, control, 10, -4.5)];
  const [x, y] = half ? towards(from, to, half * share, bow / 2 * share) : towards(from, control, 50);
  const text = bondLabel(bond);
  return {
    line: h(
      "g",
      { ref: "edge", "data-status": bond.status },
      text && h("title", {}, text),
      h("path", { d: `M${pair(start)}Q${pair(control)} ${pair(end)}` }),
      !bond.bidirectional && h("polygon", { points: head.map(pair).join(" ") }),
    ),
    label: h("text", { ref: "label", x: round(x), y: round(y + 4), "text-anchor": "middle" }, text),
  };
}

/** A name stands outside the circle. On a crowded one it points away from the centre, like a spoke. */
function node({ name, place }: Party, point: Point, crowded: boolean, url: string): Element {
  const [x, y] = towards(point, [0, 0], -16).map(round);
  const turn = round(Math.atan2(y, x) * 180 / Math.PI + (x < 0 ? 180 : 0));
  const upright = !crowded && Math.abs(x) < 1;
  const position = {
    x,
    y: round(y + 5 + (upright ? Math.sign(y) * 4 : 0)),
    "text-anchor": upright ? "middle" : x < 0 ? "end" : "start",
    transform: crowded && `rotate(${turn} ${x} ${y})`,
  };
  return h(
    place ? "a" : "g",
    { ref: "node", ...place && { href: termHref(place, url), tabindex: -1 } },
    h("circle", { cx: round(point[0]), cy: round(point[1]), r: 6 }),
    h("text", position, name),
  );
}
