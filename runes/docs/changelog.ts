import {
  type Child,
  createComponentRenderable,
  defineRune,
  type Element,
  h,
  headingLevel,
  isElement,
  type Node,
  plainText,
  type Rune,
  tagNode,
  textOf,
} from "@refrakt/transform";
import { levelOf, preamble, preamblePart, runsOf, takePreamble, topLevel } from "../kit/mod.ts";
import { css, releaseCss } from "./changelog.css.ts";
import { machineDate, namesRelease, splitRelease } from "./release-heading.ts";

const RELEASE = "changelog-release";

const KINDS = {
  added: /^(added|new( features)?|features?)$/,
  changed: /^(changed|changes|improve(d|ments)|(major|minor|patch) changes|performance( improvements)?)$/,
  fixed: /^(fixed|(bug ?)?fixes)$/,
  deprecated: /^deprecat(ed|ions)$/,
  removed: /^(removed|breaking( changes?)?)$/,
  security: /^security$/,
};

export const changelog: Rune = defineRune({
  name: "changelog",
  description: "A history of releases, with a heading for each version and its date.",
  category: "Docs",
  outline: true,
  attributes: { project: { type: "string", description: "The name of the project, shown above the releases." } },
  contentModel: {
    type: "custom",
    description: 'An optional title and blurb, then a heading such as "1.2.0 - 2025-03-01" for each release. ' +
      'Lesser headings such as "Added" and "Fixed" sort its changes.',
  },
  transform({ body }, { project }, context) {
    const isStart = releaseStarts(body);
    const { before, runs } = runsOf(body, isStart);
    if (!runs.length) {
      context.warn("changelog has no releases.", { hint: "Start each with a heading: ## 1.0.0 - 2025-03-01" });
    }
    const releases = runs.flatMap(({ start, body }) => {
      if (start.tag) return [start, ...body];
      const { version, date } = splitRelease(plainText(start));
      const node = tagNode(RELEASE, { version, date: date.replace(/^\((.*)\)$/, "$1") }, body, start);
      node.slots.heading = start;
      return node;
    });
    const [header, others] = takePreamble(before);
    return createComponentRenderable({
      tag: "section",
      children: [
        project && h("div", { ref: "project" }, project),
        preamble(header, context).element,
        context.render(others),
        h("div", { ref: "releases" }, context.render(releases)),
      ],
    });
  },
  uses: [preamblePart],
  css,
  authoringHints: "Put the newest release first. A file in the Keep a Changelog format works as it is.",
  examples: [{
    source: `{% changelog project="Tide Tables" %}
## 1.1.0 - 2025-03-14

### Added

- Moon phases beside each day
- Export to a calendar

### Fixed

- Times were an hour out on the day the clocks change.

## 1.0.0 - 2025-01-20

The first release, with forty harbours.
{% /changelog %}`,
  }],
});

export const changelogRelease: Rune = defineRune({
  name: RELEASE,
  parent: "changelog",
  description: "One release in a changelog.",
  outline: true,
  attributes: {
    version: { type: "string", description: "Its version." },
    date: { type: "string", description: "When it came out. It is shown as written." },
  },
  words: { unreleased: "Unreleased" },
  transform({ body }, { version, date }, { node, render, words }) {
    const title = version && date ? `${version} - ${date}` : version || date || words.unreleased;
    const [heading] = node.slots.heading ? render(node.slots.heading) : [h("h2", {}, title)];
    if (isElement(heading)) markHeading(heading, version && date);
    const content = render(body);
    for (const child of content) {
      if (!isElement(child) || !headingLevel(child)) continue;
      const text = textOf(child).toLowerCase().replace(/[^\p{L} ]/gu, "").trim();
      child.attributes["data-change"] = Object.entries(KINDS).find(([, names]) => names.test(text))?.[0];
    }
    return h("section", {}, heading, h("div", { ref: "body" }, content));
  },
  css: releaseCss,
});

/** Releases are at the level of the first heading that names one. Failing that, they are the highest below a title. */
function releaseStarts(nodes: Node[]): (node: Node) => boolean {
  const headings = nodes.filter(({ type }) => type === "heading");
  const named = headings.filter((node) => namesRelease(plainText(node)));
  const [first, ...others] = headings;
  const hasTags = nodes.some(({ tag }) => tag === RELEASE);
  const isTitle = !named.includes(first) &&
    (named.length > 0 || hasTags || (others.length > 0 && levelOf(first) < topLevel(others)));
  const level = topLevel(named.length ? named : isTitle ? others : headings);
  const from = named.length ? headings.indexOf(named[0]) : Number(isTitle);
  // Some tools write a patch one level below a minor release.
  const isVersion = (node: Node): boolean => /^\[?v?\d+\.\d+\.\d+\S*( \(.*\))?$/.test(plainText(node));
  const starts = new Set(headings.filter((node, at) => at >= from && (levelOf(node) <= level || isVersion(node))));
  return (node) => node.tag === RELEASE || starts.has(node);
}

/** Sets the date apart. The text stays whole, so that the heading has the anchor that it has on GitHub. */
function markHeading(heading: Element, date: string | undefined): void {
  heading.attributes["data-name"] = "header";
  const children = heading.children.filter((child) => child !== "");
  const last = children.at(-1);
  const at = date && typeof last === "string" ? last.lastIndexOf(date) : -1;
  let version: Child[] = children;
  const after: Child[] = [];
  if (at >= 0) {
    const text = last as string;
    const gap = /[-–—|/·,:(\s]*$/.exec(text.slice(0, at))![0];
    const datetime = machineDate(date!);
    const hidden = (piece: string): Child[] => piece ? [h("span", { class: "rf-sr-only" }, piece)] : [];
    version = [...children.slice(0, -1), text.slice(0, at - gap.length)];
    after.push(
      ...hidden(gap),
      h(datetime ? "time" : "span", { ref: "date", datetime }, date),
      ...hidden(text.slice(at + date!.length)),
    );
  }
  // "[1.0.0]" is a link that was never defined.
  if (typeof version[0] === "string") version[0] = version[0].replace(/^\[([^\]]+)\]/, "$1");
  heading.children = [h("span", { ref: "version" }, version), ...after];
}
