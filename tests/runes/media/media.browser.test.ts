import { assert, assertEquals } from "@std/assert";
import { browserTest, open, violations } from "../../support/browser.ts";

/** A tone that is quiet for its first half and loud for its second, as 8-bit mono at 8 kHz. */
function wav(seconds: number) {
  const count = seconds * 8000;
  const bytes = new Uint8Array(44 + count);
  const view = new DataView(bytes.buffer);
  bytes.set(new TextEncoder().encode(`RIFF....WAVEfmt ${".".repeat(20)}data`));
  const header = { 4: 36 + count, 16: 16, 20: 0x10001, 24: 8000, 28: 8000, 32: 0x80001, 40: count };
  for (const [at, value] of Object.entries(header)) view.setUint32(Number(at), value, true);
  for (let at = 0; at < count; at++) bytes[44 + at] = 128 + Math.sin(at / 3) * (at < count / 2 ? 25 : 100);
  return bytes;
}

const VTT =
  "WEBVTT\n\n00:00.000 --> 00:20.000\n<v Keeper>Mind the rope &lt;here&gt;\n\n00:20.000 --> 01:00.000\nAt the top\n";
const FILES = { "a.wav": wav(60), "b.wav": wav(30), "cues.vtt": VTT };
const until = (page, test) => page.waitForFunction(`((audio) => ${test})(document.querySelector("audio, video"))`);
const heights = async (page) =>
  (await page.locator(".rf-player__wave path").first().getAttribute("d")).match(/(?<=\.6v)\d+/g).map(Number);

browserTest("audio draws its waveform, and follows its chapters and transcript", async () => {
  const source = `{% audio src="a.wav" title="Tone" waveform=true %}
1. Quiet (0:00)
2. Loud (0:30)

## Transcript
(0:00) Hush.

(0:45) Shout.
{% /audio %}`;
  await using tab = await open({ ...FILES, "index.md": source });
  const { page } = tab;
  const bars = await heights(page);
  assert(Math.abs(bars[10] - 25) < 3 && bars[90] > 97, `${bars}`);

  await page.getByRole("button", { name: "Play from 0:30" }).click();
  await until(page, "audio.currentTime > 30 && !audio.paused");
  await page.getByRole("button", { name: "Pause" }).press("Space");
  assertEquals(await page.locator(".rf-cues [aria-current] > div").allTextContents(), ["Loud", "Hush."]);
  assertEquals(await page.locator(".rf-player__marks i").getAttribute("style"), "inset-inline-start: 50%;");

  const seek = page.getByRole("slider", { name: "Position" });
  await seek.click({ position: { x: (await seek.boundingBox()).width * 0.8, y: 10 } });
  await seek.press("ArrowRight");
  assertEquals(await page.locator(".rf-player__elapsed").textContent(), "0:49");
  await page.getByText("Transcript").click();
  assert(await page.locator("[aria-current]", { hasText: "Shout." }).isVisible());

  await page.getByLabel("Speed").selectOption("1.5");
  await page.getByLabel("Volume").press("Home");
  await until(page, "audio.playbackRate === 1.5 && audio.volume === 0 && audio.paused");
  assertEquals(await violations(page), []);
});

browserTest("audio plays a playlist through, with ready-made peaks, and says when a file fails", async () => {
  const source = `{% audio playlist="set" waveform=true /%}

{% playlist id="set" artist="Crew" %}
## Set
- [**One**](a.wav)
- [**Two**](b.wav) *Choir*
  - (0:00) First line
  - (0:20) Second line
- [**Three**](bad.wav)
{% /playlist %}`;
  await using tab = await open({ ...FILES, "index.md": source, "a.waveform.json": "[1, 0.5]", "bad.wav": "Not sound" });
  const { page } = tab;
  const now = () => page.locator(".rf-player__now").textContent();
  assertEquals([await now(), (await heights(page)).at(-1)], ["One Crew", 50]);

  await page.getByRole("button", { name: "Play from 0:20" }).click();
  await until(page, "audio.src.endsWith('b.wav') && audio.currentTime > 20");
  assertEquals([await now(), (await heights(page)).at(-1) > 97], ["Two Choir", true]);
  await page.getByRole("button", { name: "Play Two", pressed: true }).press("Space");
  await until(page, "audio.paused");

  await page.getByRole("button", { name: "Previous track" }).click();
  await until(page, "audio.duration === 60 && !audio.paused");
  await page.getByLabel("Position").press("End");
  await until(page, "audio.duration === 30 && !audio.paused");
  await page.getByRole("button", { name: "Next track" }).press("Enter");
  await page.getByText("This recording could not be played.").waitFor();
  assertEquals(await page.getByRole("button", { name: "Play", exact: true }).count(), 1);
});

browserTest("chapters come from a WebVTT file, and one player stops another", async () => {
  const source = `{% audio src="a.wav" chapters="cues.vtt" /%}

{% playlist player=true %}
## Set
- [Two](b.wav)
{% /playlist %}`;
  await using tab = await open({ ...FILES, "index.md": source });
  const { page } = tab;
  await page.getByRole("button", { name: "Play from 0:20" }).click();
  await until(page, "audio.currentTime > 20");
  assertEquals(await page.locator(".rf-cues__label").allTextContents(), ["Keeper: Mind the rope <here>", "At the top"]);
  await page.getByRole("button", { name: "Play Two" }).click();
  await until(page, "audio.paused && document.querySelectorAll('audio')[1].currentTime > 0");
});

browserTest("a video shows its captions, and plays by itself only if motion is welcome", async () => {
  const source = '{% video src="a.wav" captions="cues.vtt" aspect="1:1" autoplay=true /%}';
  await using tab = await open({ ...FILES, "index.md": source }, { reducedMotion: "reduce" });
  const { page } = tab;
  await until(page, "audio.textTracks[0].mode === 'showing' && audio.textTracks[0].cues.length === 2 && audio.paused");
  const { width, height } = await page.locator("video").boundingBox();
  assertEquals(width, height);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await page.reload();
  await until(page, "!audio.paused && audio.muted");
});

browserTest("without JavaScript the browser's own player shows", async () => {
  await using tab = await open({ ...FILES, "index.md": '{% audio src="a.wav" chapters="cues.vtt" /%}' }, {
    javaScriptEnabled: false,
  });
  assert(await tab.page.locator("audio[controls]").isVisible());
  assert(await tab.page.getByRole("link", { name: "Chapters" }).isVisible());
  assert(!await tab.page.locator(".rf-player__play").isVisible());
});
