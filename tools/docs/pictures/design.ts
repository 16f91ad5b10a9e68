import {
  AMBER,
  BLUE,
  box,
  button,
  check,
  code,
  dot,
  type Drawing,
  each,
  fill,
  GREEN,
  GREY,
  landscape,
  lines,
  numbered,
  pill,
  RED,
  rule,
  stroke,
  text,
  title,
} from "./shapes.ts";

const TONES = [BLUE, GREEN, AMBER, RED];

/** A plan item, with its id, its status and what is particular to its kind. */
const item = (
  id: string,
  status: string,
  tone: string,
  body: Drawing,
): Drawing => [
  box(26, 16, 148, 88),
  text(60, 35, id, 9),
  pill(154 - status.length * 5, 25, status, tone),
  title(36, 47, 86),
  body,
];
const dated = (days: string[], labels: string[]): Drawing =>
  each(
    3,
    (
      i,
    ) => [
      text(38, 35 + i * 28, days[i], 8),
      lines(60, 30 + i * 28, 58 - i * 8),
      pill(128, 25 + i * 28, labels[i], TONES[i < 2 ? 1 - i : i]),
      i < 2 ? rule(`M22 ${46 + i * 28}h158`) : "",
    ],
  );

/** The design and plan runes. */
export const DESIGN: Record<string, Drawing> = {
  "design-context": [
    box(24, 16, 152, 88),
    TONES.map((tone, i) => dot(46 + i * 25, 39, 10, tone)),
    text(56, 88, "Aa", 28),
    each(3, (i) => fill(96, 66 + i * 10, 18 + i * 22, 6, BLUE, .5)),
  ],
  mockup: [
    box(20, 20, 122, 78),
    each(3, (i) => dot(29 + i * 7, 28, 2, TONES[3 - i])),
    landscape(25, 36, 112, 57),
    box(148, 34, 36, 70),
    landscape(152, 43, 28, 55, GREEN),
    lines(160, 37, 12),
  ],
  palette: [
    TONES.map((tone, i) => [fill(24 + i * 39, 22, 35, 36, tone), lines(24 + i * 39, 64, 22)]),
    each(8, (i) => fill(24 + i * 19, 80, 19, 18, BLUE, (i + 1) / 8, 0)),
  ],
  preview: [
    box(24, 12, 152, 96),
    each(3, (i) => dot(146 + i * 10, 21, 3, i ? GREY : BLUE)),
    rule("M24 30h152M24 72h152"),
    button(78, 44, 44),
    code(36, 82, 2),
  ],
  spacing: each(5, (i) => [text(38, 30 + i * 17, 4 << i, 9), fill(54, 22 + i * 17, 7.5 * 2 ** i, 10, BLUE, .7, 2)]),
  swatch: [
    lines(26, 42, 148),
    lines(26, 58, 34),
    fill(67, 53, 14, 14, GREEN),
    text(106, 64, "Lagoon", 11),
    lines(132, 58, 42),
    lines(26, 74, 96),
  ],
  typography: [
    text(58, 76, "Aa", 46, BLUE),
    text(138, 46, "Six ships", 16),
    text(132, 66, "Six ships", 13),
    text(125, 82, "Six ships", 10),
  ],
  backlog: each(
    3,
    (
      i,
    ) => [
      title(20 + i * 55, 18, 28, TONES[[2, 0, 1][i]]),
      each(
        3 - i % 2,
        (row) => [box(20 + i * 55, 31 + row * 25, 50, 21), lines(27 + i * 55, 39 + row * 25, 34 - row * 6)],
      ),
    ],
  ),
  bug: item(
    "BUG-001",
    "confirmed",
    RED,
    each(2, (i) => [numbered(43, 70 + i * 19, i + 1, RED), lines(56, 68 + i * 19, 96 - i * 26)]),
  ),
  decision: item("ADR-001", "accepted", GREEN, [
    stroke("M38 79h18l12-10h14", GREEN),
    stroke("M56 79l12 10h14", GREY),
    lines(92, 67, 66),
    lines(92, 87, 48),
  ]),
  "decision-log": dated(["10 Mar", "20 Feb", "9 Feb"], ["accepted", "proposed", "replaced"]),
  milestone: item("Version 1", "active", BLUE, [
    fill(36, 68, 128, 8, GREY, .25, 4),
    fill(36, 68, 86, 8, GREEN, 1, 4),
    lines(36, 86, 50),
  ]),
  "plan-activity": dated(["12 Mar", "11 Mar", "9 Mar"], ["done", "ready", "review"]),
  "plan-history": [
    rule("M38 26v68"),
    each(3, (i) => [dot(38, 26 + i * 34, 4), lines(52, 24 + i * 34, 30)]),
    pill(90, 19, "done", GREEN),
    pill(90, 53, "in progress"),
    pill(90, 87, "created", GREY),
  ],
  "plan-progress": each(
    2,
    (
      i,
    ) => [
      box(18 + i * 85, 28, 79, 64),
      text(38 + i * 85, 58, [18, 5][i], 20),
      fill(27 + i * 85, 72, 61, 7, GREY, .25),
      fill(27 + i * 85, 72, 48 - i * 14, 7, i ? RED : BLUE),
      fill(27 + i * 85, 72, 32 - i * 14, 7, GREEN),
    ],
  ),
  spec: item("SPEC-001", "accepted", GREEN, lines(36, 65, 128, 128, 80)),
  work: item(
    "WORK-002",
    "in progress",
    BLUE,
    each(3, (i) => [i < 2 ? check(37, 66 + i * 12) : dot(41, 90, 3, GREY, .5), lines(53, 64 + i * 12, 100 - i * 18)]),
  ),
};
