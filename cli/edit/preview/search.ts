import type { SiteView } from "../../markup/site-view.ts";
import type { Match } from "../protocol.ts";

const MOST_MATCHES = 60;
const MOST_IN_A_FILE = 3;

/** The lines of the site's Markdown that hold some text, whatever its case. */
export async function searchFiles(view: SiteView, query: string): Promise<Match[]> {
  const pattern = new RegExp(RegExp.escape(query), "i");
  const matches: Match[] = [];
  for (const file of view.markdownFiles) {
    const { text } = await view.markup(file);
    if (!pattern.test(text)) continue;
    const found = text.split("\n").flatMap((written, line) => {
      const at = written.search(pattern);
      const start = at > 24 ? written.lastIndexOf(" ", at - 12) + 1 : 0;
      return at < 0 ? [] : { file, line, text: `${start ? "…" : ""}${written.slice(start, at + 120).trim()}` };
    });
    if (matches.push(...found.slice(0, MOST_IN_A_FILE)) >= MOST_MATCHES) break;
  }
  return matches;
}
