import { isoDuration } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { formatClock, secondsIn } from "../../../runes/media/clock.ts";
import { assertSays } from "../../support/runes.ts";
import { buildSite, renderClean } from "../../support/site.ts";

const rune = (name, attributes, body = "") => `{% ${name} ${attributes} %}\n${body}\n{% /${name} %}`;
const FILE = "https://example.com/a.mp3";

Deno.test("a length survives both of its notations", () => {
  fc.assert(
    fc.property(fc.nat(400_000), (seconds) => {
      assertEquals([secondsIn(formatClock(seconds)), secondsIn(isoDuration(seconds))], [seconds, seconds]);
    }),
    { seed: 1 },
  );
  for (const text of ["4:61", "PT", "four", "4"]) assertEquals(secondsIn(text), undefined);
});

Deno.test("a track's line is read however it is written", async () => {
  for (
    const [line, expected] of [
      ["**Tide (live)** (1:13)", ["Tide (live)", "Crew", "PT1M13S"]],
      [`[**Tide**](${FILE}) — *Choir* (PT5M55S)`, ["Tide", "Choir", "PT5M55S", FILE]],
      [`**[Tide](${FILE})** (1:02:15)`, ["Tide", "Crew", "PT1H2M15S", FILE]],
      [`**Tide** [play](${FILE}) (5:06)`, ["Tide", "Crew", "PT5M6S", FILE]],
      [`[Tide](${FILE}) (5:06) — March 2025`, ["Tide", "Crew", "PT5M6S", FILE, "2025-03"]],
      ["[**Tide**](https://example.com/tide)", ["Tide", "Crew", "https://example.com/tide"]],
      ["Ebb-Tide - 3:05", ["Ebb-Tide", "Crew", "PT3M5S"]],
      ["Tide | Choir | PT6M30S", ["Tide", "Choir", "PT6M30S"]],
      ["Tide | PT45M00S | 2024-01-15", ["Tide", "Crew", "PT45M", "2024-01-15"]],
    ]
  ) {
    const { jsonLd: [{ track: [song] }] } = await renderClean(
      rune("music-playlist", 'artist="Crew"', `## Sea\n- ${line}`),
    );
    const read = [song.name, song.byArtist.name, song.duration, song.audio?.contentUrl, song.datePublished, song.url];
    assertEquals(read.filter(Boolean), expected, line);
  }
});

Deno.test("Schema.org types follow the type attribute, down to the tracks", async () => {
  const body = `## Sea\n- **One** (1:00)\n\n${rune("track", "", "Two")}`;
  for (
    const [name, type, whole, part] of [
      ["playlist", "mix", "MusicPlaylist", "MusicRecording"],
      ["playlist", "podcast", "PodcastSeries", "PodcastEpisode"],
      ["playlist", "audiobook", "Audiobook", "AudioObject"],
      ["playlist", "series", "ItemList", "AudioObject"],
      ["album", "music", "MusicAlbum", "MusicRecording"],
      ["album", "podcast", "PodcastSeason", "PodcastEpisode"],
      ["album", "video", "TVSeason", "VideoObject"],
      ["album", "lectures", "CreativeWorkSeason", "AudioObject"],
    ]
  ) {
    const { jsonLd } = await renderClean(rune(name, `type="${type}"`, body));
    const parts = jsonLd[0].track ?? jsonLd[0].hasPart ?? jsonLd[0].itemListElement.map(({ item }) => item);
    assertEquals([...jsonLd, ...parts].map((thing) => thing["@type"]), [whole, part, part]);
  }
});

Deno.test("timed lists are lyrics in verses, or chapters in groups", async () => {
  const lyrics = "- (0:00) Haul away,\n- (0:08) haul\n\n- (0:32) Home";
  const sung = await renderClean(rune("track", "", `Shanty\n\n${lyrics}`));
  assertMatch(sung.html, /data-kind="lyrics"/);
  assertEquals(sung.html.match(/data-time="\d+" data-verse/g), ['data-time="32" data-verse']);
  assertStringIncludes(sung.text, "Haul away,");
  assertMatch(
    (await renderClean(rune("track", 'content="chapters"', `Shanty\n\n${lyrics}`))).html,
    /data-kind="chapters"/,
  );

  const groups =
    "- **Intro** (0:00) Hello\n- ### Part 1 (4:30)\n\n  - Knots (5:00)\n\n    Which to trust.\n- 9:00 — End";
  const { jsonLd, text } = await renderClean(rune("track", 'duration="10:00"', `Talk\n\n${groups}`));
  assertEquals(jsonLd[0].hasPart.map(({ name, startOffset, endOffset }) => [name, startOffset, endOffset]), [
    ["Intro", 0, 270],
    ["Part 1", 270, 540],
    ["End", 540, 600],
  ]);
  assertMatch(text, /Intro Hello.*5:00 KnotsWhich to trust/);
});

Deno.test("an artist is a group or a person by what the profile holds", async () => {
  const band = await renderClean(
    rune("artist", "", "## Crew\nLoud.\n### Discography\n- Salt (2030)\n### Links\n- [Us](https://example.com)"),
  );
  const [{ "@type": type, name, album, sameAs }] = band.jsonLd;
  assertEquals([type, name, album[0].name, sameAs], ["MusicGroup", "Crew", "Salt", ["https://example.com"]]);
  const speaker = await renderClean(rune("artist", 'name="Ben Gunn"', "Talks.\n## Early life\nMarooned."));
  assertEquals([speaker.jsonLd[0]["@type"], speaker.html.match(/<h\d/g)], ["Person", ["<h2", "<h3"]]);
});

Deno.test("mistakes in media are reported", async () => {
  for (
    const [source, message] of [
      ["{% audio /%}", /nothing to play/],
      ['{% audio playlist="gone" /%}', /no playlist with id="gone"/],
      [`${rune("playlist", 'id="a"', "## A\n- One")}\n\n{% audio playlist="a" /%}`, /No track/],
      [rune("playlist", "player=true", "## A\n- One"), /nothing to play/],
      ['{% audio src="gone.mp3" /%}', /gone\.mp3 is broken/],
      [rune("track", 'duration="long"', "One"), /duration/],
      ['{% video src="https://youtu.be/abc" /%}', /not a video file/],
      ['{% video src="https://example.com/a.mp4" captions="https://example.com/a.srt" /%}', /cannot read/],
    ]
  ) {
    const { faults } = await buildSite({ "index.md": source });
    assertEquals(faults.length, 1, source);
    assertMatch(faults[0].message, message);
  }
});

Deno.test("strict security links to media on other hosts, and loads none", async () => {
  const source = [
    `{% audio src="${FILE}" chapters="https://example.com/c.vtt" /%}`,
    `{% video src="${FILE}" poster="https://example.com/p.png" /%}`,
    rune("playlist", "player=true", `## A\n- [One](${FILE})`),
  ].join("\n\n");
  const { main } = await buildSite({ "index.md": source }, { security: "strict" });
  assert(!/<audio|<video|data-source|data-cue-file/.test(main("/")));
  assertEquals(main("/").split(`href="${FILE}"`).length - 1, 3);
});

Deno.test("places, business and media runes keep content that they do not expect", async () => {
  const blocks = [
    "alpha",
    "## bravo",
    "- charlie *delta* `echo`\n  - foxtrot",
    "> golf",
    "```\nhotel\n```",
    "### india",
  ];
  const all = [...blocks, "1. juliet - kilo - lima (1:00) mike", "| november |\n|-|\n| oscar |", "---", "papa"];
  const names = "event map itinerary cast organization timeline partner job track playlist album artist video audio";
  const needs = { job: 'title="T"', video: `src="${FILE}"`, audio: `src="${FILE}"` };
  for (const name of names.split(" ")) {
    for (const order of [all, all.toReversed(), all.slice(1), all.slice(2), all.slice(3), all.slice(5)]) {
      const body = order.join("\n\n");
      const { text, faults } = await buildSite({ "index.md": rune(name, needs[name] ?? "", body) });
      const miscounted = (body.match(/[a-z]{4,}/g) ?? []).filter((word) => text("/").split(word).length !== 2);
      assertEquals([miscounted, faults.filter(({ level }) => level === "error")], [[], []], `${name}\n${body}`);
    }
  }
});

Deno.test("a length may be in words, and is one length", async () => {
  const { jsonLd } = await renderClean(rune("audio", `src="${FILE}" duration="1 h 5 min"`));
  assertEquals(jsonLd[0].duration, "PT1H5M");
  await assertSays([
    [rune("audio", `src="${FILE}" duration="3-4 min"`), /cannot be read as a duration/],
    [rune("audio", `src="${FILE}" playlist="Mix"`), /src or playlist, not both/],
  ]);
});

Deno.test("a video track takes its page's date, and a watch page is not its file", async () => {
  const source = rune("track", 'type="video" src="https://youtu.be/abc"', "## Film");
  const { jsonLd: [video] } = await renderClean(`---\ndate: 2025-03-01\n---\n${source}`);
  assertEquals([video.uploadDate, video.url, video.contentUrl], ["2025-03-01", "https://youtu.be/abc", undefined]);
});

Deno.test("an artist's members are people", async () => {
  const { jsonLd: [band] } = await renderClean(rune("artist", 'name="The Crew"', "## Members\n\n- Jim\n- Ben"));
  assertEquals(band.member.map(({ name }) => name), ["Jim", "Ben"]);
});
