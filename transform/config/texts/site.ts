import type { Texts } from "./describe.ts";

/** Where a site's content is, and where it is published. */
export const SITE: Texts = {
  contentDir: {
    description:
      "The folder that holds your Markdown, relative to the config file. The default is a `content` folder beside that file if there is one, and otherwise the project's folder.",
    examples: ["docs"],
  },
  exclude: {
    description:
      "Leaves files and folders out of the site. Each entry is a glob, written from the content folder. `*` matches within one folder, and `**` across folders.",
    default: [],
    examples: [["Templates/**", "**/*.psd"]],
  },
  baseUrl: {
    description:
      "The address at which the site is published. Its path is put before every link. Include the host to get canonical links and a valid sitemap.",
    default: "/",
    examples: ["https://example.com/guide/"],
  },
  siteName: {
    description: "The site's name. It shows in the header, in the browser's tab, in link previews and in `llms.txt`.",
    examples: ["Field guide"],
  },
  description: {
    description:
      "A sentence that says what the site is about, for the home page and `llms.txt`. The default is the home page's description.",
    examples: ["How to tell the birds of the coast apart."],
  },
  redirects: {
    description:
      "Sends readers from old addresses to new ones. Each key is an old address, and its value a page or a URL. End both with `/*` for a whole folder.",
    default: {},
    examples: [{ "/install.html": "/guide/start/", "/chat": "https://example.com/chat" }],
  },
  routeRules: {
    description: "Gives pages a theme layout, or a type, by their address. The first rule that matches a page wins.",
    default: [],
    examples: [[{ pattern: "guide/**", layout: "docs" }], [{ pattern: "teas/*", entity: "tea" }]],
  },
  "routeRules[].pattern": {
    description: "The addresses that the rule is for. `*` matches within one segment, and `**` across any number.",
  },
  "routeRules[].layout": {
    description: "The theme layout that these pages get. Lumina has `default`, `docs` and `blog-article`.",
  },
  "routeRules[].entity": {
    description: "The type by which `collection` lists these pages. A `type` in a page's front matter wins over it.",
  },
  noindex: {
    description: "Asks search engines to leave out the whole site. Use it for a preview or a staging copy.",
    default: false,
    examples: [true],
  },
  security: {
    description:
      "Set it to `strict` if you do not trust the authors. Pages then have no scripts in sandboxes, no embeds from other hosts, no form targets and no CSS values from authors.",
    default: "trusted",
    examples: ["strict"],
  },
};

/** What readers get around each page. */
export const FEATURES: Texts = {
  search: {
    description: "Builds a search index and puts a search box in the header.",
    default: true,
    examples: [false],
  },
  repoUrl: {
    description: 'The web address of the site\'s repository. The header links to it, and pages get "Edit this page".',
    examples: ["https://github.com/you/site"],
  },
  repoBranch: { description: 'The branch that "Edit this page" opens.', default: "main", examples: ["trunk"] },
  repoDir: {
    description:
      "The folder that holds the config file, within the repository. The default is the top of the repository.",
    examples: ["website"],
  },
  editUrl: {
    description:
      'The address that "Edit this page" opens, in which `{path}` stands for the file\'s path from the content folder. Set it to `false` for no link. The default is an address made from `repoUrl`.',
    examples: ["https://git.example.com/site/edit/main/docs/{path}", false],
  },
  lastUpdated: {
    description: "Shows the day on which each page last changed, from `modified` in its front matter or else from Git.",
    default: false,
    examples: [true],
  },
  copyMarkdown: {
    description: 'Puts a "Copy as Markdown" button on pages that have the `docs` layout.',
    default: true,
    examples: [false],
  },
  backlinks: { description: "Lists, below each page, the pages that link to it.", default: false, examples: [true] },
  folderPages: {
    description: "Makes a page for each folder that has no index page. It lists the pages in that folder.",
    default: true,
    examples: [false],
  },
  prefetch: {
    description: "Starts to load a page as soon as the reader points at a link to it, so that it opens sooner.",
    default: true,
    examples: [false],
  },
  images: {
    description: "Makes smaller WebP copies of large pictures, so that a browser can load the size that it needs.",
    default: true,
    examples: [false],
  },
  socialCards: {
    description: "Draws a picture for the link preview of each page, from its title and the site's logo and colour.",
    default: false,
    examples: [true],
  },
  defaultImage: {
    description: "The picture in link previews of pages that have no `image`. It is a path in the site or a URL.",
    examples: ["/preview.png"],
  },
};
