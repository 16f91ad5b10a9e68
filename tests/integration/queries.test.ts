import { assert } from "@std/assert";
import { CONTENT, entityRoutes, onDisk, PLAN } from "../plan/site-files.ts";
import { assertSameEverywhere } from "../site/front-ends.ts";

Deno.test("entity pages and a blog's pages are the same in build, dev and the edge handler", async () => {
  const post = (day) => `---\ndate: 2025-01-0${day}\ntags: [tea]\n---\n# Post ${day}`;
  const blog = { "log/index.md": '{% blog folder="." perPage=1 /%}', "log/a.md": post(1), "log/b.md": post(2) };
  const config = { plan: { dir: "plan" }, packages: ["@refrakt/plan"], entityRoutes };
  const { paths } = await assertSameEverywhere(onDisk({ ...PLAN, ...CONTENT, ...blog }), config, { inMemory: false });
  for (const path of ["work/WORK-2", "log/page/2", "log/tags/tea"]) assert(paths.includes(`${path}/index.html`), path);
});
