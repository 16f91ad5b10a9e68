import type { JsonSchema } from "./json-schema.ts";

const text = (description: string, example: string, rest: JsonSchema = {}): JsonSchema => (
  { type: "string", description, examples: [example], ...rest }
);
const flag = (description: string, byDefault: boolean): JsonSchema => (
  { type: "boolean", description, default: byDefault, examples: [!byDefault] }
);
const closed = (properties: Record<string, JsonSchema>, required?: string[]): JsonSchema => (
  { type: "object", properties, required, additionalProperties: false }
);
const font = (description: string, example: string): JsonSchema => (
  text(description, example, { type: ["string", "array"], items: { type: "string" } })
);

/** The settings that make a site its owner's: its brand, its repository, and what stands around a page. */
export const IDENTITY_FIELDS: Record<string, JsonSchema> = {
  logo: {
    ...closed({
      src: text("The picture for both colour schemes.", "/logo.svg"),
      light: text("The picture for the light scheme.", "/logo-light.svg"),
      dark: text("The picture for the dark scheme.", "/logo-dark.svg"),
      wordmark: flag("Whether the picture spells the site's name, which is then not written beside it.", false),
    }),
    type: ["string", "object"],
    description: "The picture in the header, as a path in the site or a URL, or one for each colour scheme.",
    examples: ["/logo.svg", { light: "/logo-light.svg", dark: "/logo-dark.svg", wordmark: true }],
  },
  favicon: text("The icon in the browser's tab, as a path in the site or a URL. The default is the logo.", "/icon.svg"),
  brandColor: text("One colour, from which links, buttons and highlights get readable shades.", "#ffcc00"),
  fonts: {
    ...closed({
      sans: font("The font of the text.", "@fontsource-variable/inter"),
      heading: font("The font of headings. The default is that of the text.", "./fonts/Display.woff2"),
      serif: font("The font of quotations and other runes that use a serif.", "@fontsource/lora"),
      mono: font("The font of code.", "@fontsource-variable/jetbrains-mono"),
    }),
    description: "Fonts that the site serves. Each is an npm font package, or files relative to this file.",
    examples: [{ sans: "@fontsource-variable/inter", heading: "./fonts/Display.woff2" }],
  },
  social: {
    type: "array",
    description: "Links to you elsewhere, shown as icons in the header.",
    items: {
      ...closed({
        href: text("Where it leads.", "https://social.example/@tea"),
        icon: text("A brand or any other icon's name. The default goes by the URL.", "mastodon"),
        label: text("Its name for screen readers. The default is the brand's, or the URL's host.", "Our news"),
      }, ["href"]),
      type: ["string", "object"],
      description: "A URL, or a link with an icon and a label of your choice.",
    },
    examples: [["https://discord.gg/example", { href: "https://social.example/@tea", icon: "mastodon" }]],
  },
  head: {
    type: "array",
    description: "Elements to add to the head of every page, such as an analytics script.",
    items: {
      ...closed({
        tag: text("The element's name.", "script", {
          enum: ["script", "link", "meta", "style", "noscript", "base", "template", "title"],
        }),
        attrs: {
          type: "object",
          additionalProperties: { type: ["string", "number", "boolean"] },
          description: "Its attributes. true writes the name alone.",
        },
        content: text("What stands inside it, such as a script's code.", "console.log(1)"),
      }, ["tag"]),
      description: "One element.",
    },
    examples: [[{ tag: "script", attrs: { defer: true, src: "https://example.com/count.js" } }]],
  },
  repoUrl: text("The site's repository, for a link in the header and Edit this page.", "https://github.com/you/site"),
  repoBranch: text("The branch that Edit this page opens.", "trunk", { default: "main" }),
  repoDir: text("The folder of this file within the repository, if it is not at the top.", "website"),
  editUrl: text(
    "A pattern for Edit this page, in which {path} is the file's path from the content folder. false leaves it out.",
    "https://git.example.com/site/edit/main/docs/{path}",
    { type: ["string", "boolean"] },
  ),
  lastUpdated: flag("Shows the day on which each page last changed, from its front matter or from Git.", false),
  copyMarkdown: flag("Offers Copy as Markdown on the pages of the docs layout.", true),
  backlinks: flag("Lists under each page the pages that link to it.", false),
  folderPages: flag("Gives a folder that has no index page one that lists its pages.", true),
  prefetch: flag("Fetches a page as soon as the reader points at a link to it.", true),
  noindex: flag("Asks search engines to leave out the whole site, as for a preview.", false),
};
