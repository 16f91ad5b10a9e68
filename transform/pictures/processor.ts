import type { ImageProcessor } from "../contract/pictures.ts";
import type { loadCardDrawer } from "./card.ts";
import type { loadResizer } from "./resize.ts";

/** An image processor that works on the thread that calls it. It loads each library when a job first needs it. */
export function createImageProcessor(): ImageProcessor {
  let resizer: ReturnType<typeof loadResizer> | undefined;
  let drawer: ReturnType<typeof loadCardDrawer> | undefined;
  return async (job) => {
    if (job.kind === "card") {
      const draw = await (drawer ??= import("./card.ts").then(({ loadCardDrawer }) => loadCardDrawer()));
      return draw(job);
    }
    const resize = await (resizer ??= import("./resize.ts").then(({ loadResizer }) => loadResizer()));
    return resize(job.picture, job.widths);
  };
}
