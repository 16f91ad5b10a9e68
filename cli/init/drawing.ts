// The starters' product pictures are SVG, drawn here in a few colours that follow the reader's scheme.

const COLORS = {
  back: ["#f6f7f9", "#12151c"],
  panel: ["#fff", "#191d27"],
  line: ["#e3e6ec", "#292e3b"],
  ink: ["#12151f", "#f3f5f9"],
  muted: ["#697184", "#939bad"],
  green: ["#0b8068", "#4fd1b0"],
  blue: ["#3b6fe0", "#82adff"],
  amber: ["#c2710c", "#f2c063"],
  pink: ["#c93d78", "#ff96b8"],
};

export type Color = keyof typeof COLORS;
type Area = [x: number, y: number, width: number, height: number];

const scheme = (index: number): string =>
  Object.entries(COLORS).map(([name, pair]) => `.${name}{color:${pair[index]}}`).join("");

/** A whole picture. `css` may move the group that holds its shapes. */
export function drawing(width: number, height: number, shapes: string[], css = ""): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="Inter, system-ui, sans-serif">
<style>*{fill:currentColor}${scheme(0)}@media (prefers-color-scheme:dark){${scheme(1)}}${css}</style>
<g>
${shapes.join("\n")}
</g>
</svg>
`;
}

export function box([x, y, width, height]: Area, color: Color, radius = 0, opacity = 1): string {
  const faded = opacity < 1 ? ` opacity="${opacity}"` : "";
  return `<rect class="${color}" x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"${faded}/>`;
}

/** A box with a border. */
export function panel(
  [x, y, width, height]: Area,
  radius: number,
  fill: Color = "panel",
  edge: Color = "line",
): string {
  return box([x, y, width, height], edge, radius) + box([x + 1, y + 1, width - 2, height - 2], fill, radius - 1);
}

export function text(x: number, y: number, words: string, color: Color = "ink", size = 13, weight = 500): string {
  return `<text class="${color}" x="${x}" y="${y}" font-size="${size}" font-weight="${weight}">${words}</text>`;
}

export function stroke(path: string, color: Color): string {
  return `<path class="${color}" d="${path}" style="fill:none" stroke="currentColor" stroke-width="1.5" stroke-linecap="round" stroke-linejoin="round"/>`;
}

/** A person's initial in a disc around a point. */
export function avatar(x: number, y: number, initial: string, color: Color): string {
  return box([x - 11, y - 11, 22, 22], color, 11, 0.18) +
    `<g text-anchor="middle">${text(x, y + 4, initial, color, 11, 700)}</g>`;
}
