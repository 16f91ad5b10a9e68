import type { Example } from "@refrakt/transform";

/** A landscape as SVG, for examples that need a picture. The hue is from 0 to 360. */
export function samplePicture(hue: number, width = 800, height = 500): string {
  const colour = (shift: number, lightness: number): string => `hsl(${hue + shift} 55% ${lightness}%)`;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 80 50" preserveAspectRatio="xMidYMid slice">
<path fill="${colour(0, 84)}" d="M0 0h80v50H0z"/><circle fill="${colour(30, 96)}" cx="${24 + hue % 32}" cy="15" r="6"/>
<path fill="${colour(10, 62)}" d="M0 36 18 20l14 13 16-17 32 24v10H0z"/><path fill="${
    colour(20, 40)
  }" d="M0 42q20-12 40-2t40-4v14H0z"/></svg>`;
}

/** One example for each of some values of an attribute, which goes in its first tag. `titles` has a title for each. */
export function exampleVariants(attribute: string, titles: Record<string, string>, example: Example): Example[] {
  return Object.entries(titles).map(([value, title]) => (
    { ...example, title, source: example.source.replace(/\{% \S+/, `$& ${attribute}="${value}"`) }
  ));
}
