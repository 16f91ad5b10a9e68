import { assertEquals } from "@std/assert";
import { checkSchema } from "../../transform/config/json-schema.ts";

Deno.test("a schema's minimum and maximum are themselves allowed, and nothing beyond them", () => {
  const faultsOf = (value) =>
    checkSchema({ type: "integer", minimum: 0, maximum: 5 }, value).map(({ problem }) =>
      /at \w+ \d/.exec(problem)?.[0]
    );
  assertEquals([-1, 0, 5, 6].map(faultsOf), [["at least 0"], [], [], ["at most 5"]]);
});
