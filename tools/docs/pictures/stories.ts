import {
  AMBER,
  area,
  BLUE,
  box,
  bullets,
  check,
  dot,
  type Drawing,
  each,
  fill,
  GREEN,
  GREY,
  landscape,
  lines,
  link,
  numbered,
  person,
  pill,
  play,
  RED,
  rule,
  stroke,
  text,
  title,
} from "./shapes.ts";

const TONES = [BLUE, GREEN, AMBER];
const profile = (
  emblem: Drawing,
  label: string,
): Drawing => [box(22, 20, 156, 80), emblem, title(90, 32, 58), pill(90, 45, label, GREEN), lines(90, 70, 76, 54)];
const tracks = (x: number, y: number, count: number): Drawing =>
  each(
    count,
    (
      i,
    ) => [
      text(x, y + 5 + i * 15, i + 1, 8),
      lines(x + 9, y + i * 15, 128 - x - i % 2 * 14),
      text(166, y + 5 + i * 15, ["3:12", "5:40", "4:05"][i % 3], 8),
    ],
  );

/** The learning, storytelling and media runes. */
export const STORIES: Record<string, Drawing> = {
  concept: [box(24, 24, 152, 72, BLUE), text(72, 47, "Contour line", 12, BLUE), lines(36, 59, 128, 128, 70)],
  exercise: [
    box(24, 14, 152, 92),
    title(34, 24, 56),
    pill(132, 20, "Easy", GREEN),
    lines(34, 41, 120),
    box(34, 53, 132, 22),
    pill(34, 83, "Hint", AMBER),
    pill(72, 83, "Solution"),
  ],
  glossary: each(
    3,
    (
      i,
    ) => [
      text(34, 34 + i * 31, "ABC"[i], 16, BLUE),
      title(54, 19 + i * 31, 42 - i * 6),
      lines(54, 31 + i * 31, 116 - i % 2 * 24),
    ],
  ),
  howto: [
    title(24, 18, 70),
    pill(134, 14, "20 min"),
    box(24, 38, 50, 64),
    bullets(31, 52, 26, 20, 26, 16),
    each(3, (i) => [numbered(92, 47 + i * 23, i + 1), lines(105, 45 + i * 23, 70 - i * 10)]),
  ],
  objective: [
    box(28, 18, 144, 84, GREEN),
    title(40, 30, 70, GREEN),
    each(3, (i) => [check(40, 53 + i * 16), lines(57, 51 + i * 16, 100 - i * 16)]),
  ],
  prerequisite: [
    each(
      3,
      (
        i,
      ) => [
        box(16 + i * 61, 42, 46, 36, i < 2 ? GREEN : BLUE),
        i < 2 ? [check(34 + i * 61, 60), stroke(`M${65 + i * 61} 60h9l-3-3m3 3-3 3`, GREY, 1.5)] : link(148, 58, 26),
      ],
    ),
  ],
  quiz: [
    title(32, 16, 104),
    each(
      3,
      (
        i,
      ) => [
        box(32, 32 + i * 25, 136, 20, i === 1 ? GREEN : GREY),
        i === 1 ? check(40, 67) : dot(44, 42 + i * 25, 4, GREY, .4),
        lines(57, 40 + i * 25, 70 - i * 12),
      ],
    ),
  ],
  recipe: [
    landscape(22, 16, 46, 34, AMBER),
    title(78, 20, 76),
    pill(78, 34, "35 min", AMBER),
    pill(124, 34, "Serves 4"),
    bullets(24, 64, 38, 30, 42, 26),
    each(2, (i) => [numbered(96, 70 + i * 22, i + 1), lines(109, 68 + i * 22, 68 - i * 14)]),
  ],
  bond: [
    person(44, 60, 22),
    person(156, 60, 22, RED),
    stroke("M78 58l-5 5 5 5m-5-5h54l-5-5m5 5-5 5", GREY),
    text(100, 51, "rivalry", 10),
  ],
  character: profile(person(55, 60, 24), "protagonist"),
  faction: profile(
    [area("M55 34l22 8v18q0 18-22 27-22-9-22-27V42z", RED, .75), text(55, 67, "★", 20, "#fff")],
    "guild",
  ),
  lore: [box(34, 16, 132, 88, AMBER), pill(44, 25, "legend", AMBER), title(44, 48, 72), lines(44, 64, 112, 112, 70)],
  plot: [
    rule("M40 48h120"),
    [GREEN, GREEN, BLUE, GREY].map((
      tone,
      i,
    ) => [
      dot(37 + i * 42, 48, 9, tone),
      i < 2 ? check(32.5 + i * 42, 48, "#fff") : "",
      title(23 + i * 42, 68, 28),
      lines(27 + i * 42, 80, 20),
    ]),
  ],
  realm: profile(landscape(30, 28, 50, 64, GREEN), "port town"),
  "relationship-map": [
    stroke("M100 24 46 52l22 44h66l22-44-56-28 34 72M46 52h110", `${GREY}a0`, 1.5),
    [[100, 24], [46, 52], [68, 96], [134, 96], [156, 52]].map(([x, y], i) => dot(x, y, 9, [...TONES, RED][i % 4])),
  ],
  storyboard: each(
    3,
    (
      i,
    ) => [
      box(17 + i * 57, 24, 52, 72),
      landscape(21 + i * 57, 28, 44, 40, TONES[2 - i]),
      lines(23 + i * 57, 75, 40, 26),
    ],
  ),
  album: [
    dot(74, 60, 28, GREY, .5),
    dot(74, 60, 9, AMBER),
    fill(16, 30, 60, 60, RED),
    dot(46, 60, 14, "#fff", .5),
    title(112, 34, 54),
    bullets(112, 52, 56, 44, 60, 36),
  ],
  artist: [
    person(56, 40, 23, RED),
    title(90, 28, 62),
    lines(90, 43, 76),
    each(4, (i) => fill(33 + i * 35, 74, 29, 29, [...TONES, RED][i], .6)),
  ],
  audio: [
    box(18, 34, 164, 52),
    play(39, 60),
    each(20, (i) => {
      const h = [10, 20, 30, 16, 24, 34, 12][i % 7];
      return fill(58 + i * 6, 60 - h / 2, 3, h, i < 9 ? BLUE : `${GREY}80`);
    }),
  ],
  playlist: [landscape(26, 14, 38, 38), title(74, 22, 62), lines(74, 37, 84), tracks(30, 66, 3)],
  track: [
    box(18, 38, 164, 44),
    fill(27, 46, 28, 28, BLUE, .25),
    text(41, 66, "♪", 17, BLUE),
    title(64, 50, 60),
    lines(64, 64, 40),
    text(162, 63, "4:01"),
  ],
  video: [
    landscape(28, 14, 144, 80, AMBER),
    play(100, 52),
    fill(28, 100, 144, 4, GREY, .4),
    link(28, 100, 56),
    dot(84, 102, 4),
  ],
};
