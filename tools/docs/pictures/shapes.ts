// What the gallery's pictures are drawn with, on a canvas of 200 by 120. The colours are middle tones, and most are
// translucent, so that one picture suits a light page and a dark one.
export const GREY = "#808a9c";
export const BLUE = "#5b7ff0";
export const GREEN = "#27a571";
export const AMBER = "#dd9a22";
export const RED = "#e5606a";

/** SVG, or a list of it. */
export type Drawing = string | Drawing[];

export const each = (count: number, draw: (index: number) => Drawing): Drawing =>
  Array.from({ length: count }, (_, index) => draw(index));

export const fill = (x: number, y: number, w: number, h: number, tone = BLUE, opacity = 1, radius = 3): string =>
  `<rect x="${x}" y="${y}" width="${w}" height="${h}" rx="${radius}" fill="${tone}" opacity="${opacity}"/>`;

export const box = (x: number, y: number, w: number, h: number, tone = GREY): string =>
  `<rect x="${x}" y="${y}" width="${w}" height="${h}" rx="5" fill="${tone}" fill-opacity=".1" stroke="${tone}" stroke-opacity=".5"/>`;

export const dot = (x: number, y: number, radius = 2, tone = BLUE, opacity = 1): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}" fill="${tone}" opacity="${opacity}"/>`;

export const stroke = (path: string, tone = BLUE, width = 2): string =>
  `<path d="${path}" fill="none" stroke="${tone}" stroke-width="${width}"/>`;

export const area = (path: string, tone = BLUE, opacity = 1): string =>
  `<path d="${path}" fill="${tone}" opacity="${opacity}"/>`;

/** Words, centred on `x`. */
export const text = (x: number, y: number, words: string | number, size = 9, tone = GREY): string =>
  `<text x="${x}" y="${y}" font-size="${size}" fill="${tone}">${words}</text>`;

export const rule = (path: string): string => stroke(path, `${GREY}80`, 1);
export const title = (x: number, y: number, w: number, tone = GREY): string => fill(x, y, w, 6, tone);
export const link = (x: number, y: number, w: number): string => fill(x, y, w, 4, BLUE, 1, 2);
export const check = (x: number, y: number, tone = GREEN): string => stroke(`M${x} ${y}l3 3 6-6`, tone);
export const chevron = (x: number, y: number): string => stroke(`M${x} ${y}l4 4 4-4`, GREY);
export const button = (
  x: number,
  y: number,
  w = 36,
): Drawing => [fill(x, y, w, 14), fill(x + 8, y + 5, w - 16, 4, "#fff")];

/** Lines of text, one below another. */
export const lines = (x: number, y: number, ...widths: number[]): Drawing =>
  widths.map((w, at) => fill(x, y + at * 10, w, 4, GREY, .45, 2));

export const bullets = (x: number, y: number, ...widths: number[]): Drawing => [
  each(widths.length, (at) => dot(x + 2, y + 2 + at * 10)),
  lines(x + 9, y, ...widths),
];

export const code = (x: number, y: number, rows: number): Drawing =>
  each(rows, (at) => {
    const left = x + (at && at < rows - 1 ? 7 : 0);
    const top = y + at * 10;
    return [fill(left, top, 15, 4, at % 2 ? GREEN : BLUE), lines(left + 18, top, [34, 20, 28][at % 3])];
  });

export function pill(x: number, y: number, label: string, tone = BLUE): Drawing {
  const w = label.length * 5 + 12;
  return [fill(x, y, w, 14, tone, .2, 7), text(x + w / 2, y + 10, label, 8, tone)];
}

export const numbered = (x: number, y: number, label: string | number, tone = BLUE): Drawing => [
  dot(x, y, 7, tone),
  text(x, y + 3, label, 9, "#fff"),
];

export const play = (x: number, y: number): Drawing => [dot(x, y, 11), area(`M${x - 3} ${y - 5}l9 5-9 5z`, "#fff")];

export const pin = (x: number, y: number, tone = RED): Drawing => [
  area(`M${x} ${y}l-6-10a7 7 0 1 1 12 0z`, tone),
  dot(x, y - 13, 2.5, "#fff"),
];

export const person = (x: number, y: number, radius = 12, tone = BLUE): Drawing => [
  dot(x, y, radius, tone, .25),
  `<g transform="translate(${x} ${y}) scale(${+(radius / 12).toFixed(2)})">`,
  [dot(0, -3, 4, tone), area("M-7 8a7 6 0 0 1 14 0q-7 4-14 0", tone)],
  "</g>",
];

export const landscape = (x: number, y: number, w: number, h: number, tone = BLUE): Drawing => [
  fill(x, y, w, h, tone, .22),
  dot(x + Math.round(w * .75), y + Math.round(h * .26), Math.round(Math.min(w, h) * .1), tone, .6),
  `<path transform="translate(${x} ${y}) scale(${w / 100} ${
    h / 100
  })" d="M0 80 30 42l25 30 15-16 30 28v12l-3 4H3l-3-4z" fill="${tone}" opacity=".65"/>`,
];

/** A table across the canvas, whose cells are drawn by a function. */
export function table(
  y: number,
  rows: number,
  cell: (x: number, y: number, at: number) => Drawing = (x, y, at) => lines(x, y, 32 - at % 4 * 5),
): Drawing {
  return [
    box(22, y, 156, rows * 17 + 18),
    each(3, (column) => title(32 + column * 50, y + 6, 26)),
    each(rows, (row) => [
      rule(`M22 ${y + 18 + row * 17}h156`),
      each(3, (column) => cell(32 + column * 50, y + 25 + row * 17, row * 3 + column)),
    ]),
  ];
}

/** A drawing as a file. */
export function svg(drawing: Drawing): string {
  const join = (part: Drawing): string => typeof part === "string" ? part : part.map(join).join("");
  const type = 'font-family="system-ui,sans-serif" font-weight="600" text-anchor="middle"';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="240" viewBox="0 0 200 120" ${type} stroke-linecap="round" stroke-linejoin="round">${
    join(drawing)
  }</svg>\n`;
}
