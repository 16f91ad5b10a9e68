import {
  createComponentRenderable,
  defineRune,
  encodePath,
  h,
  joinPath,
  type Rune,
  type SiteConfig,
} from "@refrakt/transform";
import { excerptOf } from "./excerpt.ts";
import { fileName } from "./language.ts";

/** How each kind of host shows a file, and marks a range of its lines. Any other is taken to be like GitHub. */
const VIEWERS: [host: RegExp, folder: string, range: string][] = [
  [/\bgitlab\./, "-/blob", "L{from}-{to}"],
  [/\b(codeberg|gitea|forgejo)\./, "src", "L{from}-L{to}"],
  [/\bbitbucket\./, "src", "lines-{from}:{to}"],
];

function viewUrl(
  { repoUrl, repoBranch = "main", repoDir = "" }: SiteConfig,
  path: string,
  range: number[],
): string | undefined {
  if (!repoUrl) return undefined;
  const [, folder = "blob", pattern = "L{from}-L{to}"] =
    VIEWERS.find(([host]) => host.test(URL.parse(repoUrl)?.host ?? "")) ?? [];
  const url = `${repoUrl.replace(/(\.git)?\/*$/, "")}/${folder}/${
    encodePath(`${repoBranch}/${joinPath(repoDir, path)}`)
  }`;
  if (!range.length) return url;
  const [from, to] = range.map(String);
  const lines = from === to ? pattern.replace(/\{from\}.*/, from) : pattern.replace("{from}", from).replace("{to}", to);
  // GitHub and GitLab would show Markdown rendered, with no lines to mark.
  return `${url}${/\.(md|markdown)$/i.test(path) ? "?plain=1" : ""}#${lines}`;
}

interface Props {
  path: string;
  lines?: string;
  region?: string;
  /** Set for a preview. */
  drawer?: { id: string; title: string; url?: string };
}

export const fileRef: Rune = defineRune({
  name: "file-ref",
  description: "A link to a file of the project in its repository, or to a preview of it.",
  category: "Code and data",
  extra: true,
  placement: "inline",
  body: "none",
  attributes: {
    path: { type: "string", required: true, description: "The file, from the project's folder." },
    lines: { type: "string", description: "The lines to point at: 42 or 42-58." },
    region: { type: "string", description: "The part between the comments #region NAME and #endregion." },
    label: { type: "string", description: "The link's text. The default is the file's name." },
    preview: { type: "string", matches: ["drawer"], description: "Shows the code in a drawer on this page." },
  },
  words: { view: "View the source" },
  async load({ path, lines, region, preview }, { find, read }) {
    const found = find(path);
    // A plain link does not read the file, so a manifest does not publish it.
    return "fault" in found || (lines ?? region ?? preview) === undefined ? found : await read(path);
  },
  transform(_content, attributes, { loaded, config, warn }) {
    const { path, label, preview } = attributes;
    const text = label ?? h("code", {}, fileName(path));
    if ("fault" in loaded) {
      warn(loaded.fault, { id: "file-missing", hint: loaded.hint });
      return h("span", {}, text);
    }
    const isPart = (attributes.lines ?? attributes.region) !== undefined;
    const { lines = [], fault, hint } = isPart && "text" in loaded
      ? excerptOf({ path, text: String(loaded.text) }, attributes)
      : {};
    const range = lines.length ? [lines[0].number, lines.at(-1)!.number] : [];
    const url = viewUrl(config, loaded.path, range);
    if (fault) warn(fault, { id: "snippet-range", hint });
    if (preview && !fault) {
      const id = `drawer-${[loaded.path, ...new Set(range)].join(" L").replace(/[^\p{L}\p{N}]+/gu, "-")}`;
      const drawer: Props["drawer"] = { id, title: loaded.path, url };
      return createComponentRenderable({ tag: "a", properties: { drawer }, children: text });
    }
    if (!url && !preview) {
      warn("file-ref has no repository to link to.", { hint: 'Set "repoUrl" in the config, or add preview="drawer".' });
    }
    return h(url ? "a" : "span", { href: url }, text);
  },
  finish(element, { append, page, words }) {
    const { path, lines, region, drawer } = element.props as unknown as Props;
    if (!drawer) return;
    const part = region !== undefined ? "region=$region" : lines !== undefined ? "lines=$lines" : "";
    const source = `{% drawer id=$name title=$title size="lg" %}
{% snippet path=$path ${part} linenumbers=true /%}
${drawer.url ? "\n---\n\n[{% $view %}]({% $url %})" : ""}
{% /drawer %}`;
    const variables = { ...drawer, name: drawer.id.replace("drawer-", ""), path, lines, region, view: words.view };
    append(drawer.id, { file: page.file, ...element.place, source, variables });
    element.attributes.href = `#${encodeURIComponent(drawer.id)}`;
  },
  authoringHints: "Without a preview it needs repoUrl. Give a label when you mean one thing in the file.",
  css: /* css */ `.rf-file-ref { overflow-wrap: anywhere; }`,
  examples: [{
    source: 'The times come from {% file-ref path="steep.py" lines="1-2" preview="drawer" /%}.',
    files: { "steep.py": "def seconds(celsius):\n    return 120 if celsius < 85 else 240\n" },
  }],
});
