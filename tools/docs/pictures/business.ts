import {
  AMBER,
  area,
  BLUE,
  box,
  bullets,
  button,
  check,
  dot,
  type Drawing,
  each,
  fill,
  GREEN,
  GREY,
  lines,
  link,
  numbered,
  person,
  pill,
  pin,
  RED,
  rule,
  stroke,
  table,
  text,
  title,
} from "./shapes.ts";

const TONES = [BLUE, GREEN, AMBER];

/** The marketing, docs, business and places runes. */
export const BUSINESS: Record<string, Drawing> = {
  bento: [
    box(20, 18, 78, 84, BLUE),
    title(29, 28, 44, BLUE),
    lines(29, 42, 58, 40),
    box(104, 18, 76, 39),
    title(112, 28, 38),
    lines(112, 42, 54),
    box(104, 63, 35, 39, GREEN),
    box(145, 63, 35, 39, AMBER),
  ],
  comparison: table(
    16,
    4,
    (x, y, at) =>
      at % 3 === 0
        ? lines(x, y, 32)
        : at % 6 === 4
        ? stroke(`M${x + 9} ${y - 1}l6 6m0-6-6 6`, RED)
        : check(x + 8, y + 2),
  ),
  cta: [box(20, 24, 160, 72, BLUE), title(58, 38, 84), lines(48, 53, 104), button(76, 69, 48)],
  feature: [
    title(62, 20, 76),
    each(
      3,
      (
        i,
      ) => [fill(24 + i * 55, 44, 17, 17, TONES[i], .8, 5), title(24 + i * 55, 69, 30), lines(24 + i * 55, 82, 42, 32)],
    ),
  ],
  hero: [
    link(84, 20, 32),
    fill(34, 32, 132, 11, GREY),
    fill(56, 48, 88, 11, GREY),
    lines(46, 69, 108),
    button(56, 86, 42),
    box(103, 86, 42, 14),
  ],
  pricing: each(
    3,
    (
      i,
    ) => [
      box(18 + i * 56, i === 1 ? 14 : 22, 52, i === 1 ? 92 : 76, i === 1 ? BLUE : GREY),
      text(44 + i * 56, 45, ["$0", "$19", "$49"][i], 14, i === 1 ? BLUE : GREY),
      bullets(26 + i * 56, 57, 26, 20),
      fill(26 + i * 56, 80, 36, 10, BLUE, i === 1 ? 1 : .3),
    ],
  ),
  steps: [
    rule("M46 31v20m0 14v20"),
    each(3, (i) => [numbered(46, 24 + i * 34, i + 1), title(62, 18 + i * 34, 50), lines(62, 30 + i * 34, 96 - i * 12)]),
  ],
  testimonial: [
    box(30, 16, 140, 88),
    text(68, 37, "★★★★★", 12, AMBER),
    lines(42, 47, 116, 92),
    person(53, 83, 11),
    title(71, 76, 44),
    lines(71, 87, 30),
  ],
  api: [
    box(22, 16, 156, 88),
    pill(30, 24, "POST", GREEN),
    text(102, 35, "/books/{id}", 10),
    rule("M22 46h156"),
    each(3, (i) => [link(32, 58 + i * 14, 24), lines(68, 58 + i * 14, 96 - i * 16)]),
  ],
  changelog: each(
    2,
    (
      i,
    ) => [
      text(40, 31 + i * 46, ["v2.1", "v2.0"][i], 13, BLUE),
      pill(68, 19 + i * 46, i ? "Fixed" : "Added", i ? AMBER : GREEN),
      bullets(70, 40 + i * 46, 94, 68),
    ],
  ),
  symbol: [
    pill(24, 16, "function"),
    box(24, 37, 152, 26),
    text(84, 54, "retry(task, times)", 11),
    each(
      2,
      (i) => [link(26, 76 + i * 15, 24), fill(56, 76 + i * 15, 20, 4, GREEN), lines(84, 76 + i * 15, 86 - i * 20)],
    ),
  ],
  cast: each(3, (i) => [person(46 + i * 54, 48, 19, TONES[i]), title(28 + i * 54, 76, 36), lines(34 + i * 54, 88, 24)]),
  job: [
    box(24, 14, 152, 92),
    title(34, 25, 76),
    pill(34, 38, "Remote", GREEN),
    pill(80, 38, "Full time"),
    lines(34, 61, 130, 96),
    button(34, 84, 42),
  ],
  organization: [
    box(24, 18, 152, 84),
    fill(34, 28, 26, 26, BLUE, 1, 7),
    dot(47, 41, 6, "#fff"),
    title(68, 32, 62),
    lines(68, 45, 90),
    rule("M34 64h132"),
    each(2, (i) => [link(34, 74 + i * 12, 24), lines(68, 74 + i * 12, 76 - i * 22)]),
  ],
  partner: each(6, (i) => {
    const x = 20 + i % 3 * 55;
    const y = 28 + Math.floor(i / 3) * 35;
    return [
      box(x, y, 50, 29),
      fill(x + 6, y + 9, 11, 11, [...TONES, RED][i % 4], 1, i % 2 * 4 + 2),
      title(x + 21, y + 12, 22),
    ];
  }),
  timeline: [
    rule("M76 14v92"),
    each(
      3,
      (
        i,
      ) => [
        text(50, 30 + i * 32, 2024 + i, 11, BLUE),
        dot(76, 26 + i * 32, 4),
        title(90, 20 + i * 32, 48),
        lines(90, 32 + i * 32, 80 - i * 10),
      ],
    ),
  ],
  event: [
    box(22, 22, 156, 76),
    box(32, 33, 40, 44, RED),
    text(52, 47, "SEP", 9, RED),
    text(52, 68, 14, 20),
    title(84, 35, 64),
    lines(84, 49, 82, 56),
    button(84, 73, 44),
  ],
  itinerary: [
    title(30, 16, 46),
    rule("M70 40v52"),
    each(
      3,
      (
        i,
      ) => [
        text(44, 43 + i * 26, ["9:00", "11:30", "14:00"][i], 9, BLUE),
        dot(70, 40 + i * 26, 4, GREEN),
        lines(82, 38 + i * 26, 84 - i * 14),
      ],
    ),
  ],
  map: [
    fill(20, 14, 160, 92, GREEN, .2, 5),
    area("M180 50q-40 4-50 28t-40 28h85q5 0 5-5z", BLUE, .4),
    rule("M20 44l160-14M58 14l20 92M20 88l90-32 14-42"),
    stroke("M52 76 98 48l48 8", RED),
    pin(52, 76),
    pin(98, 48),
    pin(146, 56),
  ],
};
