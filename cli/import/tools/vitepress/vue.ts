// Vue in a page: its script, its components, its directives and `{{ }}`.
import { isAllowedElement } from "@refrakt/transform/stages";
import { type Components, convertComponent, convertExpression, pathOf } from "../../markdown/components.ts";
import type { Document } from "../../markdown/document.ts";
import { readHtmlTags } from "../../markdown/html-tags.ts";
import { openerOf } from "../../markdown/html.ts";
import { GONE } from "../../markdown/lines.ts";
import { badge, card, grid } from "../../markdown/runes.ts";
import { destination, escaped } from "../../markdown/tag-text.ts";
import { type Component, rewriteTags, type Tag } from "../../markdown/tags.ts";
import { asList, type Fields, textAt } from "../../read/values.ts";
import type { Scope } from "../../script/scope.ts";
import { unknownsIn } from "../../script/unknown.ts";

const SCRIPT = /^<script\b[^>]*>([^]*?)<\/script>/gm;
const content = ({ body = "" }: Component): string => body || GONE;

const COMPONENTS: Components = {
  Badge: ({ props, body }, document) =>
    badge(body || escaped(textAt(props, "text") ?? ""), props.type ?? "tip", document),
  ClientOnly: content,
  VPTeamPage: content,
  VPTeamPageTitle: (component) => slotsOf(component, "#"),
  VPTeamPageSection: (component) => slotsOf(component, "##"),
  VPButton: ({ props }) => `[${textAt(props, "text")}](${destination(textAt(props, "href") ?? "")})`,
  VPTeamMembers({ props: { members } }, document) {
    if (!Array.isArray(members) || unknownsIn(members.map((member) => member?.name ?? member)).length) return undefined;
    return grid(
      members.map((member) => {
        const links = asList(member.links).map((link) =>
          `[${textAt(link, "icon") ?? "Link"}](${destination(textAt(link, "link") ?? "")})`
        );
        const role = [textAt(member, "title"), textAt(member, "org")].filter(Boolean).join(", ");
        const avatar = textAt(member, "avatar") && openerOf("img", { src: member.avatar, alt: "", width: 64 });
        const lines = [avatar, `**${textAt(member, "name")}**`, role, textAt(member, "desc"), links.join(" · ")];
        return card({ body: lines.filter(Boolean).join("\n\n") }, document);
      }),
      document,
    );
  },
};

/** A component's slots in order, with its title as a heading. */
function slotsOf({ parts, body = "" }: Component, hashes: string): string {
  return parts.length
    ? parts.map(({ props, output }) => props["#title"] ? `${hashes} ${output}` : output).join("\n\n")
    : body;
}

export function convertVue(source: string, document: Document): string {
  const { shelf, project: { modules } } = document;
  const code = Array.from(source.matchAll(SCRIPT), ([, script]) => shelf.restore(script)).join("\n");
  const scope = modules.scopeOf(code, document.file);
  scope.define("$frontmatter", () => document.page.fields);
  const text = source.replace(
    SCRIPT,
    (whole, script: string) => script.replace(/import\s[^'"]*['"].*/g, "").trim() ? document.comment(whole) : GONE,
  );

  const converted = rewriteTags(text, withoutLoops(readHtmlTags(text)), (component) => {
    const { name, props, body, opener } = component;
    if ("v-pre" in props) return component.source.replaceAll("{{", shelf.put("{{"));
    if ("v-for" in props) {
      document.note(opener, "expression", "A Vue loop made this part of the page, so it is now a comment.");
      return document.comment(component.source);
    }
    if (name === "template") return body || GONE;
    // A capital alone in angle brackets, such as a type's parameter, is text.
    const isComponent = /^[A-Z]|-/.test(name) && (body !== undefined || opener.endsWith("/>"));
    const hasCode = Object.keys(props).some((key) => /^(:|v-|@)/.test(key));
    component.props = boundProps(props, scope, document);
    if (isComponent && !(name === name.toUpperCase() && isAllowedElement(name.toLowerCase()))) {
      component.name = name.replace(/(?:^|-)([a-z])/g, (_, letter: string) => letter.toUpperCase());
      return convertComponent(component, scope, COMPONENTS, document);
    }
    if (!hasCode) return undefined;
    const entries = Object.entries(component.props).map((
      [key, value],
    ) => [key, value === true || pathOf(value, document)]);
    if (entries.some(([, value]) => value === undefined)) {
      document.note(
        opener,
        "expression",
        "Only running the site's code would give an attribute here, so it is left out.",
      );
    }
    return { opener: openerOf(name, Object.fromEntries(entries), opener.endsWith("/>")) };
  });
  return converted.replace(
    /(?<!\\)\{\{([^]*?)\}\}/g,
    (written, inside: string) => convertExpression(shelf.restore(inside).trim(), written, scope, document),
  );
}

/** What is in a loop goes with it, so it needs no converting and no report of its own. */
function withoutLoops(tags: Tag[]): Tag[] {
  return tags.map((tag) => ({ ...tag, children: "v-for" in tag.props ? [] : withoutLoops(tag.children) }));
}

function boundProps(props: Fields, scope: Scope, { shelf, project }: Document): Fields {
  return Object.fromEntries(
    Object.entries(props).map(([key, value]) => {
      const text = typeof value === "string" ? shelf.restore(value) : value;
      const bound = /^(?:v-bind)?:(.+)/.exec(key)?.[1];
      return bound ? [bound, project.modules.expression(String(text), scope)] : [key, text];
    }),
  );
}
