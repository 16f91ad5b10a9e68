import { assertEquals } from "@std/assert";
import { renderClean } from "../../support/site.ts";
import { rune, textsOf, withClass } from "./markup.ts";

const messages = async (source) =>
  withClass((await renderClean(source)).tree, "rf-conversation-message").map((message) =>
    [
      message.attributes["data-align"],
      ...textsOf(message, "rf-conversation-message__speaker"),
      ...textsOf(message, "rf-conversation-message__body"),
    ].join("|")
  );

Deno.test("conversation keeps each speaker on one side, however the names are written", async () => {
  const body = "> **Fox:** Hi\n> **Crow**: Yes?\n> Well?\n\n> **Crow:** Speak.\n\n**Fox：** **Nice** cheese";
  assertEquals(await messages(rune("conversation", body)), [
    "left|Fox|Hi",
    "right|Crow|Yes?\nWell?",
    "right|Crow|Speak.",
    "left|Fox|Nice cheese",
  ]);
});

Deno.test("conversation alternates the messages that name nobody", async () => {
  assertEquals(await messages(rune("chat", "> **Bold** start\n\n> b")), ["left|Bold start", "right|b"]);
  const body = `> a\n\n> b\n\n> **Crow:** c\n\n> d\n\n${rune('conversation-message speaker="Fox" align="right"', "e")}`;
  assertEquals(await messages(rune('chat speakers="Fox, Crow"', body)), [
    "left|Fox|a",
    "right|Crow|b",
    "right|Crow|c",
    "left|Fox|d",
    "right|Fox|e",
  ]);
});
