import { logo, type Template } from "./template.ts";

const LAYOUT = `{% layout %}
{% region name="banner" %}
This banner is in \`content/_layout.md\`. [Make the site your own](/getting-started).
{% /region %}

{% region name="nav" %}
{% nav %}
## Start here

- [Welcome](/)
- getting-started

## Guides

- guides/writing
- guides/publishing
{% /nav %}
{% /region %}

{% region name="footer" %}
Built with Refrakt. This footer and the sidebar are in \`content/_layout.md\`.
{% /region %}
{% /layout %}
`;

const HOME = `---
title: Welcome
description: What this manual covers, and where to begin.
---

{% hero align="left" %}
# Answers that are easy to find

Say here, in a sentence, what your project does and who it is for. This page is \`content/index.md\`.

- [Get started](./getting-started.md)
- [Write a page](./guides/writing.md)
{% /hero %}

{% feature align="left" %}
## What you start with

- {% icon name="search" /%} **Search**

  Every page is indexed as you build. Try it at the top.

- {% icon name="link" /%} **Checked links**

  A broken link or anchor is reported with its file and line.

- {% icon name="moon" /%} **Light and dark**

  Pages follow the reader's setting, on any size of screen.

- {% icon name="sparkles" /%} **Runes**

  Tags that turn plain Markdown into steps, tabs and much more.
{% /feature %}
`;

const START = `---
title: Getting started
description: Make this site your own in four steps.
redirectFrom: [/start]
---

# Getting started

Keep this running. The browser reloads each time you save.

\`\`\`console
$ deno task dev
\`\`\`

{% steps %}
## Name the site

Set the name and one colour. Links and buttons get shades of it that are easy to read in light and dark.

\`\`\`json title="refrakt.config.json" del={4} ins={5}
{
  "site": {
    "siteName": "Field guide",
    "brandColor": "#4f46d8",
    "brandColor": "#0b8068",
    "logo": "/logo.svg"
  }
}
\`\`\`

## Link the repository

Add \`repoUrl\` beside them. The header then links to it, and each page gets "Edit this page".

\`\`\`json
"repoUrl": "https://github.com/you/field-guide"
\`\`\`

## Add a page

A file's path is its address, so \`content/faq.md\` appears at \`/faq/\`.

## List it in the sidebar

Add \`- faq\` to the list in \`content/_layout.md\`.
{% /steps %}

{% hint type="check" title="Next" %}
See what a page can hold in [Writing pages](./guides/writing.md).
{% /hint %}
`;

const WRITING = `---
title: Writing pages
description: Markdown, and the runes that give it a meaning.
sidebar: { badge: New }
---

# Writing pages

A page is Markdown. A rune is a tag that gives the Markdown inside it a meaning.

## Tabs

In \`tabs\`, each heading starts a tab.

{% tabs %}
## Result

{% hint type="warning" %}
Back up your data before you upgrade.
{% /hint %}

## Source

\`\`\`markdoc
{% hint type="warning" %}
Back up your data before you upgrade.
{% /hint %}
\`\`\`
{% /tabs %}

## Code

Options after the language add a title, number the lines and mark what matters.

\`\`\`js title="retry.js" linenumbers {2} "attempts"
export function retry(task) {
  const attempts = task.attempts ?? 5;
  return run(task, attempts);
}
\`\`\`

## Diagrams

A \`mermaid\` block is drawn when the site is built, so readers load no script for it.

\`\`\`mermaid
flowchart LR
  Write --> Check --> Publish
\`\`\`

## Questions

In \`accordion\`, each heading is a question. Search engines get them as structured data.

{% accordion %}
### Which runes are there?

\`deno task refrakt reference list\` names them all, and \`AGENTS.md\` describes each.

### How do I hide an unfinished page?

Put \`draft: true\` in its front matter. It then shows only while you write.
{% /accordion %}
`;

const PUBLISHING = `---
title: Publishing
description: Put the site on GitHub Pages, or on any static host.
---

# Publishing

## GitHub Pages

1. Push this folder to a repository on GitHub.
2. In the repository's settings, under **Pages**, set the source to **GitHub Actions**.
3. Push again. \`.github/workflows/pages.yml\` builds the site and publishes it.

## Any other host

Build the site for its address, and upload \`dist\`.

\`\`\`console
$ deno task build --strict --base-url https://example.com/
\`\`\`

Set \`"socialCards": true\` in \`refrakt.config.json\` to give each page a picture for when its link is shared.

## Tasks

| Task | What it does |
|---|---|
| \`deno task dev\` | Serves the site while you write |
| \`deno task check\` | Reports every problem, and writes nothing |
| \`deno task build\` | Writes the site into \`dist\` |
| \`deno task serve\` | Shows \`dist\` as a host would |
`;

/** A manual, with a sidebar and search. */
export const docs: Template = {
  config: {
    description: "Guides and reference.",
    brandColor: "#4f46d8",
    lastUpdated: true,
    routeRules: [{ pattern: "**", layout: "docs" }],
  },
  content: {
    "_layout.md": LAYOUT,
    "index.md": HOME,
    "getting-started.md": START,
    "guides/writing.md": WRITING,
    "guides/publishing.md": PUBLISHING,
    "logo.svg": logo("#4f46d8", "M16 11c-2-2-5-2-8-2v13c3 0 6 0 8 2 2-2 5-2 8-2V9c-3 0-6 0-8 2v13"),
  },
};
