import { lookup } from "@refrakt/transform";
import { codeFrom, type Components, markdownOf, pathOf, pictureFrom } from "../../markdown/components.ts";
import { textFlag } from "../../markdown/fences.ts";
import { iconBefore } from "../../markdown/icons.ts";
import { packageManagerTabs } from "../../markdown/package-managers.ts";
import { badge, card, gridOf, hint, tabsOf } from "../../markdown/runes.ts";
import { destination } from "../../markdown/tag-text.ts";
import { asTexts, textAt } from "../../read/values.ts";

/** What npm says for each `type` of the starlight-package-managers plugin. */
const NPM = {
  add: "npm install",
  install: "npm install",
  create: "npm create",
  run: "npm run",
  remove: "npm uninstall",
  dlx: "npx",
};

/** Starlight's components, Astro's, and those of a few plugins. */
export const COMPONENTS: Components = {
  Aside: ({ props, body = "" }, document) =>
    hint(textAt(props, "type") ?? "note", markdownOf(props.title), body, document),
  Tabs: (component, document) => tabsOf(component, ({ props }) => markdownOf(props.label), document),
  TabItem: ({ body = "" }) => body,
  Steps: ({ body = "" }, document) => document.rune("steps", {}, body),
  CardGrid: gridOf,
  Card: ({ props, body }, document) =>
    card({ title: iconBefore(props.icon, document) + (markdownOf(props.title) ?? ""), body }, document),
  LinkCard: ({ props }, document) =>
    card(
      { title: markdownOf(props.title), body: markdownOf(props.description), href: textAt(props, "href") },
      document,
    ),
  // Buttons in a row become a list.
  LinkButton: ({ props, body = "", inline }) =>
    `${inline ? "" : "- "}[${body.replace(/\s+/g, " ")}](${destination(textAt(props, "href") ?? "")})`,
  Badge: ({ props }, document) => badge(markdownOf(props.text) ?? "", props.variant, document),
  Icon: ({ props }, document) => iconBefore(props.name, document).trim(),
  // A tree of files is a nested list already.
  FileTree: ({ body = "" }) => body,
  Code(component, document) {
    const { props } = component;
    const title = textAt(props, "title");
    const marks = ["mark", "ins", "del"].flatMap((name) =>
      asTexts(props[name]).map((each) => /^\d+$/.test(each) ? `${name}={${each}}` : textFlag(name, each))
    );
    const info = [textAt(props, "lang") ?? "text", title && textFlag("title", title), textAt(props, "meta"), ...marks];
    return codeFrom(props.code, info.filter(Boolean).join(" "), component, document);
  },
  Image: ({ props }, document) => pictureFrom(pathOf(props.src, document), props.alt),
  Picture: ({ props }, document) => pictureFrom(pathOf(props.src, document), props.alt),
  YouTube({ props }, document) {
    const id = textAt(props, "id") ?? "";
    return document.rune("embed", {
      url: id.includes("/") ? id : `https://www.youtube.com/watch?v=${id}`,
      title: props.title,
    });
  },
  PackageManagers({ props }, document) {
    const command = lookup(NPM, textAt(props, "type") ?? "add");
    const words = [command, props.dev && "--save-dev", textAt(props, "pkg"), textAt(props, "args")];
    return command && packageManagerTabs(words.filter(Boolean).join(" "), "sh", document);
  },
};
