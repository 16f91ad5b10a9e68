import { assertEquals } from "@std/assert";
import { WaitingPages } from "../../cli/build/waiting-pages.ts";

Deno.test("pages come back as they were put in, before and after the size at which they are compressed", () => {
  const pages = Array.from({ length: 5 }, (_, number) => ({ tree: { children: [`Thé ${number} 🍵`.repeat(50)] } }));
  const waiting = new WaitingPages(1500);
  pages.forEach((page, number) => waiting.add(`${number}.md`, page));
  assertEquals(pages.map((_, number) => waiting.get(`${number}.md`)), pages);
  waiting.delete("4.md");
  assertEquals([waiting.has("3.md"), waiting.has("4.md"), waiting.get("4.md")], [true, false, undefined]);
});
