import { createComponentRenderable, defineRune, findAll, h, icon, type Rune } from "@refrakt/transform";
import { learningPath } from "./learning-path.ts";
import { lessonAt } from "./lessons.ts";
import { css } from "./prerequisite.css.ts";
import { learningData } from "./site-data.ts";

const lesson = (title: string, ...paths: string[]): string =>
  `# ${title}\n\n${paths.map((path) => `{% prerequisite path="${path}" /%}\n`).join("")}`;

export const prerequisite: Rune = defineRune({
  name: "prerequisite",
  description: "A link to a page to read before this one, with a drawing of the lessons that lead here.",
  category: "Learning",
  body: "none",
  attributes: {
    path: { type: "string", required: true, description: "The page, written as you would in a link." },
    label: { type: "string", description: "The link's text. The default is that page's title." },
    required: { type: "boolean", default: true, description: "False makes it only a recommendation." },
  },
  words: {
    required: "Read first",
    recommended: "Recommended",
    path: "Learning path",
    earlier: "Earlier lessons",
    more: "and more",
  },
  transform(_content, { path, label, required }, { register, page, words, id }) {
    const key = `${page.url}#${id("prerequisite")}`;
    register({ type: "prerequisite", id: key, data: { path, required } });
    return createComponentRenderable({
      attributes: { "data-autolink": "false" },
      properties: { key },
      children: h(
        "div",
        { ref: "need" },
        icon(required ? "book-open-check" : "book-open"),
        h("span", { ref: "kind" }, required ? words.required : words.recommended),
        " ",
        h("a", { ref: "link", href: path }, label ?? path),
      ),
    });
  },
  finish(root, { site, page, words }) {
    const { path, label, key } = root.props as { path: string; label?: string; key: string };
    const url = lessonAt(site, path, root.place?.file ?? page.file, page.url);
    if (url && !label) findAll(root, ({ name }) => name === "a")[0].children = [site.page(url)!.title];
    if (page.entities.findLast(({ type }) => type === "prerequisite")?.id !== key) return;
    const { lessons } = learningData(site);
    const drawn = lessons && learningPath(page.url, lessons, site, words);
    if (drawn) root.children.push(drawn);
  },
  identity: { modifiers: { required: {} } },
  css,
  authoringHints: "Name only the lessons directly before this one; the path finds the rest. Cycles are reported.",
  examples: [{
    source: `{% prerequisite path="/hills/bearings" /%}
{% prerequisite path="/hills/pacing" required=false /%}`,
    files: {
      "hills/maps.md": lesson("Reading a map"),
      "hills/bearings.md": lesson("Taking a bearing", "./maps.md"),
      "hills/pacing.md": lesson("Pacing and timing", "./maps.md"),
    },
  }],
});
