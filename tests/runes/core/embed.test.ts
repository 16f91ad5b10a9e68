import { findAll } from "@refrakt/transform";
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { renderClean, visibleText } from "../../support/site.ts";
import { faultsOf, render, rune } from "./markup.ts";

const named = (tree, tag) => findAll(tree, ({ name }) => name === tag).map(({ attributes }) => attributes);

Deno.test("embed turns each provider's links into its player", async () => {
  const youtube = "https://www.youtube-nocookie.com/embed/";
  for (
    const [url, src] of Object.entries({
      "https://www.youtube.com/watch?feature=share&v=a_b-c&t=1m30s": `${youtube}a_b-c?start=90`,
      "youtu.be/abc?si=tracker": `${youtube}abc`,
      "https://m.youtube.com/shorts/abc": `${youtube}abc`,
      "https://youtube.com/playlist?list=PL1": `${youtube}videoseries?list=PL1`,
      "https://www.youtube.com/embed/live_stream?channel=UC1-a": `${youtube}live_stream?channel=UC1-a`,
      "https://www.youtube.com/channel/UC1-a/live": `${youtube}live_stream?channel=UC1-a`,
      "https://codepen.io/editor/example/pen/019e-d6":
        "https://codepen.io/editor/example/embed/019e-d6?default-tab=result",
      "https://vimeo.com/123/key9#t=5s": "https://player.vimeo.com/video/123?h=key9&dnt=1#t=5s",
      "https://vimeo.com/showcase/7/video/123": "https://player.vimeo.com/video/123?dnt=1",
      "https://x.com/example/status/20?s=1": "https://platform.twitter.com/embed/Tweet.html?id=20&dnt=true",
      "https://codepen.io/example/pen/aBc": "https://codepen.io/example/embed/aBc?default-tab=result",
      "https://open.spotify.com/intl-de/album/4x?si=1": "https://open.spotify.com/embed/album/4x",
      "https://notyoutube.com/watch?v=abc": "https://notyoutube.com/watch?v=abc",
    })
  ) {
    const { tree } = await renderClean(`{% embed url="${url}" /%}`);
    assertEquals(named(tree, "iframe").map(({ src }) => src), [src]);
    assert(named(tree, "iframe")[0].title);
  }
});

Deno.test("embed calls only videos videos, and plays files itself", async () => {
  const types = async (attributes) =>
    (await renderClean(`{% embed ${attributes} /%}`)).jsonLd.map((thing) => thing["@type"]);
  assertEquals(await types('url="https://vimeo.com/1" title="A"'), ["VideoObject"]);
  assertEquals(await types('url="https://example.com/a" type="video"'), ["VideoObject"]);
  assertEquals(await types('url="https://open.spotify.com/track/1"'), []);
  assertStringIncludes((await renderClean('{% embed url="clip.webm" /%}')).html, '<video src="clip.webm" controls');
});

Deno.test("what cannot or may not be embedded is a link with its fallback", async () => {
  const strict = await renderClean(rune('embed url="https://vimeo.com/1"', "A film"), { security: "strict" });
  assertEquals([named(strict.tree, "iframe"), strict.text], [[], "VimeoA film"]);
  for (
    const url of [
      "https://www.youtube.com/@example",
      "https://youtube.com/embed/live_stream",
      "javascript:alert(1)",
      "https://",
    ]
  ) {
    const result = await render(rune(`embed url="${url}"`, "A film"));
    assertStringIncludes(faultsOf(result).join(), "cannot be embedded");
    assertMatch(visibleText(result.html), /A film$/);
    assert(!/<iframe|href="javascript/.test(result.html));
  }
});

Deno.test("a VideoObject has its date, and only a file is its contentUrl", async () => {
  const video = async (attributes) => {
    const { jsonLd: [thing] } = await renderClean(
      `---\ntitle: Page\ndate: 2025-03-01\n---\n{% embed ${attributes} /%}`,
    );
    return [thing.name, thing.uploadDate, thing.contentUrl, thing.embedUrl];
  };
  assertEquals(await video('url="https://youtu.be/abc"'), [
    "Page",
    "2025-03-01",
    undefined,
    "https://www.youtube-nocookie.com/embed/abc",
  ]);
  assertEquals(await video('url="https://example.com/a.mp4" title="A" date="5 May 2024"'), [
    "A",
    "2024-05-05",
    "https://example.com/a.mp4",
    undefined,
  ]);
  const { diagnostics } = await renderClean('{% embed url="https://vimeo.com/1" title="A" /%}');
  assertMatch(diagnostics[0].message, /only if it has: thumbnailUrl, uploadDate/);
});
