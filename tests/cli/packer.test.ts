import { assertEquals } from "@std/assert";
import { createPacker, unpack } from "../../cli/build/packer.ts";

Deno.test("values come back as they were put in, before and after the size at which they are compressed", () => {
  const pages = Array.from({ length: 5 }, (_, number) => ({ tree: { children: [`Thé ${number} 🍵`.repeat(50)] } }));
  const packed = pages.map(createPacker(1500));
  assertEquals(packed.map(({ isCompressed }) => isCompressed), [false, false, true, true, true]);
  assertEquals(packed.map(unpack), pages);
});
