import { avatar, box, type Color, drawing, panel, stroke, text } from "./drawing.ts";

const TEAMS = { Design: "pink", Build: "blue", Launch: "green", Support: "amber" } as const;
const PEOPLE: [name: string, color: Color][] = [
  ["Alice", "green"],
  ["Hatter", "blue"],
  ["Dinah", "pink"],
  ["Rabbit", "amber"],
];

const VIEWS = {
  "Inbox": "m0 7 2-6h8l2 6v5h-12zh3l1 2h4l1-2h3",
  "This week": "h12v12h-12zm0 4h12",
  "Timeline": "m0 2h6m-3 4h6m-3 4h6",
  "Workload": "m2 12v-5m4 5v-11m4 11v-8",
};

type Task = [title: string, team: keyof typeof TEAMS, hours: number];

const WEEK: Record<string, Task[]> = {
  "Mon 12": [["Plan the week", "Launch", 1], ["Sketch the sign-up", "Design", 4], ["Answer the inbox", "Support", 2]],
  "Tue 13": [["Build the sign-up", "Build", 5], ["Choose the icons", "Design", 2]],
  "Wed 14": [["Review together", "Design", 1], ["Sync calendars", "Build", 3], ["Write the guide", "Support", 3]],
  "Thu 15": [["Test on phones", "Build", 3], ["Draft the news", "Launch", 2], ["Call the testers", "Support", 1]],
  "Fri 16": [["Ship version 2", "Launch", 2], ["Tea party", "Design", 1]],
};

function day([name, tasks]: [string, Task[]], column: number): string[] {
  const x = 216 + column * 178;
  const isToday = column === 2;
  let y = 108;
  const cards = tasks.flatMap(([title, team, hours], row) => {
    const top = y;
    const height = 70 + hours * 24;
    const [person, color] = PEOPLE[(column + row) % PEOPLE.length];
    y += height + 8;
    return [
      panel([x, top, 168, height], 9, "panel", isToday && row === 1 ? "green" : "line"),
      box([x + 1, top + 1, 166, height - 2], TEAMS[team], 8, 0.06),
      box([x + 12, top + 16, 7, 7], TEAMS[team], 4),
      text(x + 25, top + 23.5, team, TEAMS[team], 11, 600),
      text(x + 12, top + 45, title, "ink", 13.5, 600),
      text(x + 12, top + height - 15, `${hours} h${column < 2 ? " · Done" : ""}`, "muted", 11.5),
      avatar(x + 146, top + height - 20, person[0], color),
    ];
  });
  return [
    isToday ? box([x, 70, 168, 28], "green", 7, 0.12) : "",
    text(x + 12, 89, isToday ? `${name} · Today` : name, isToday ? "green" : "muted", 12.5, 600),
    ...cards,
  ];
}

/** On a phone the whole board would be too small to read, so three days fill the picture. */
const CLOSE_UP = "@media (max-width:480px){svg>g{transform:scale(2.06) translate(-384px,-61px)}}";

/** The product: a week's tasks on a board. */
export const BOARD: string = drawing(1120, 560, [
  panel([0, 0, 1120, 560], 14, "back"),
  panel([200, 8, 912, 544], 9),
  box([18, 21, 22, 22], "green", 6),
  stroke("m24 32 4 4 6-8", "panel"),
  text(50, 37, "Wonderland", "ink", 14, 650),
  box([10, 102, 180, 30], "line", 7),
  ...Object.entries(VIEWS).flatMap(([name, icon], row) => [
    stroke(`M23 ${79 + row * 32}${icon}`, row === 1 ? "ink" : "muted"),
    text(50, 90 + row * 32, name, row === 1 ? "ink" : "muted"),
  ]),
  text(22, 240, "Teams", "muted", 11.5, 600),
  ...Object.entries(TEAMS).flatMap(([name, color], row) => [
    box([24, 260 + row * 32, 10, 10], color, 3),
    text(50, 270 + row * 32, name, "muted"),
  ]),
  avatar(29, 528, "A", "green"),
  text(50, 533, "Alice", "muted"),
  text(228, 39, "This week", "ink", 15, 650),
  text(324, 39, "12–16 May", "muted"),
  ...PEOPLE.map(([name, color], index) => avatar(906 + index * 26, 34, name[0], color)),
  box([1012, 20, 84, 28], "green", 7),
  `<g text-anchor="middle">${text(1054, 38.5, "New task", "panel", 12.5, 600)}</g>`,
  box([200, 59, 912, 1], "line"),
  ...Object.entries(WEEK).flatMap(day),
], CLOSE_UP);

const card = (title: string): string[] => [
  panel([0, 0, 544, 360], 14, "back"),
  panel([24, 24, 496, 312], 10),
  text(44, 57, title, "ink", 15, 650),
  box([24, 76, 496, 1], "line"),
];

/** Tasks that wait for each other. */
export const TIMELINE: string = drawing(544, 360, [
  ...card("Version 2"),
  ...Object.keys(WEEK).flatMap((name, column) => [
    text(44 + column * 96, 101, name, "muted", 12),
    column ? box([32 + column * 96, 77, 1, 258], "line") : "",
  ]),
  ...([["Sketch", "pink"], ["Build", "blue"], ["Test", "amber"], ["Ship", "green"]] as const).flatMap(
    ([name, color], row) => {
      const x = 44 + row * 104;
      const y = 120 + row * 52;
      return [
        row ? stroke(`M${x - 80} ${y - 16}v26q0 8 8 8h68m-5-4 5 4-5 4`, "muted") : "",
        panel([x, y, 144, 36], 8, "panel", color),
        box([x, y, 144, 36], color, 8, 0.12),
        text(x + 14, y + 23, name, color, 14, 600),
      ];
    },
  ),
]);

/** Each person's hours. */
export const WORKLOAD: string = drawing(544, 360, [
  ...card("Workload"),
  ...PEOPLE.flatMap(([name, color], row) => {
    const y = 116 + row * 60;
    const hours = [26, 31, 18, 23][row];
    return [
      avatar(55, y, name[0], color),
      text(76, y + 5, name, "ink", 14),
      box([148, y - 5, 272, 10], "line", 5),
      box([148, y - 5, hours * 8.5, 10], color, 5),
      text(436, y + 5, `${hours} of 32 h`, "muted"),
    ];
  }),
]);
