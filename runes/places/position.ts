import type { Attribute, RuneContext } from "@refrakt/transform";
import type { GeoCoordinates } from "schema-dts";

/** A point on the globe, in degrees. */
export type Position = [lat: number, lng: number];

const DEGREES = String.raw`([-−+]?\d{1,3}(?:\.\d+)?)\s*°?`;

const PAIR = String.raw`${DEGREES}\s*([NS])?\s*,\s*${DEGREES}(?:\s*([EW]))?`;
/** Straight after a word, `5, 2` is a house and a floor. Only decimals or signs of degrees make a position there. */
const START = String
  .raw`(?:(?<=^|[-–—:]\s+|—)|(?<=\s)(?=\([^)]*[.°]|[-−+]?\d+(?:\.\d+\s*,\s*\S+\.\d|[\d.]*\s*°|\.\d+\s*[NS])))`;

/** `48.86, 2.35` or `33.9° S, 18.4° E`, standing apart from the words around it. */
export const COORDINATES: RegExp = new RegExp(String.raw`${START}\(?${PAIR}\)?(?=\s*$|\s+[-–—]|—)`);

/** The attributes that give a position. */
export const POSITION: { lat: Attribute & { type: "number" }; lng: Attribute & { type: "number" } } = {
  lat: { type: "number", description: "The latitude, from -90 to 90." },
  lng: { type: "number", description: "The longitude, from -180 to 180." },
};

/** The numbers in a match of `COORDINATES`. */
export function degreesIn([, lat, north, lng, east]: RegExpExecArray): Position {
  const signed = (text: string, flip: boolean): number => Number(text.replace("−", "-")) * (flip ? -1 : 1);
  return [signed(lat, north === "S"), signed(lng, east === "W")];
}

/** A position, if both halves are there and it is on the globe. Otherwise the author is told. */
export function checkPosition(
  lat: number | undefined,
  lng: number | undefined,
  warn: RuneContext["warn"],
): Position | undefined {
  if (lat === undefined && lng === undefined) return undefined;
  if (lat === undefined || lng === undefined) warn("A position needs both lat and lng.");
  else if (Math.abs(lat) <= 90 && Math.abs(lng) <= 180) return [lat, lng];
  else {
    warn(`${lat}, ${lng} is not on the globe.`, {
      hint: "Write the latitude (-90 to 90) first, then the longitude (-180 to 180).",
    });
  }
}

/** A position as Schema.org data. */
export function geoOf(position: Position | undefined): GeoCoordinates | undefined {
  return position && { "@type": "GeoCoordinates", latitude: position[0], longitude: position[1] };
}

/** A link to a position, or else an address, on OpenStreetMap. */
export function mapLink(where: Position | string): string {
  return typeof where === "string"
    ? `https://www.openstreetmap.org/search?${new URLSearchParams({ query: where })}`
    : `https://www.openstreetmap.org/?mlat=${where[0]}&mlon=${where[1]}#map=16/${where[0]}/${where[1]}`;
}
