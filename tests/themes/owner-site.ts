import { rune } from "../support/runes.ts";

const filler = "Some words to fill the page.\n\n".repeat(24);
const mark = (fill: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="${fill}"/></svg>`;
const region = (name: string, body: string) => rune(`region name="${name}"`, body);
const tabs = rune("tabs", "## npm\n\nOne line.\n\n## Deno\n\nTwo\n\nparagraphs.");
const topics = Array.from({ length: 40 }, (_, index) => `topic-${index}`);

/** Every setting that changes a page's frame. */
export const OWNER_CONFIG = {
  siteName: "Atlas",
  logo: { light: "/light.svg", dark: "/dark.svg" },
  favicon: "/light.svg",
  brandColor: "#ffcc00",
  social: ["https://discord.gg/atlas", { href: "https://social.example/@atlas", icon: "mastodon" }],
  repoUrl: "https://github.com/example/atlas",
  lastUpdated: true,
  backlinks: true,
};

/** A site with a banner, menus, a folding sidebar and a footer. */
export const OWNER_SITE = {
  "_layout.md": rune(
    "layout",
    [
      region("banner", "Version **2** is out. [Install it](/guide/install)."),
      region(
        "header",
        rune('nav layout="menubar"', "- [Home](/)\n\n## Learn\n\n- install\n\n  In a minute.\n\n- deploy"),
      ),
      region(
        "nav",
        rune(
          "nav collapsible=true",
          `## Start\n- install\n- deploy\n## Topics\n${topics.map((name) => `- ${name}`).join("\n")}\n## More\n- about`,
        ),
      ),
      region("footer", rune('nav layout="columns"', "## Learn\n- install\n## Project\n- about")),
    ].join("\n"),
  ),
  "light.svg": mark("#000"),
  "dark.svg": mark("#fff"),
  "index.md": "# Atlas",
  "about.md": "# About\n\nSee how to [install](./guide/install.md#download).",
  ...Object.fromEntries(topics.map((name) => [`topics/${name}.md`, `# ${name}`])),
  "guide/deploy.md": `# Deploy\n\n${tabs}\n\nAfter the tabs.`,
  "guide/install.md": `---
modified: 2026-01-05
sidebar: { label: Setup, badge: New }
---
# Install

${tabs}

## Download

\`\`\`
fetch atlas --all --from https://example.com/a/rather/long/address/that/fills/the/line
\`\`\`

| Name | Type | Default | What it does |
|---|---|---|---|
| \`a_rather_long_option_name\` | \`string\` | \`undefined\` | A whole sentence, which needs room to be read. |

${rune("hint", "A note.")}

${filler}## Finish

${tabs}

${filler}`,
};
