import { logo, type Template } from "./template.ts";

/** A post's cover: the sun over two rows of hills. */
function hills(sky: string, far: string, near: string, sun: number): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 630" width="1200" height="630">
  <rect width="1200" height="630" fill="${sky}"/>
  <circle cx="${sun}" cy="230" r="100" fill="#fff"/>
  <path d="M0 400q200-170 420-50t400-20 380 30v270H0z" fill="${far}"/>
  <path d="M0 520q300-150 600-30t600-60v200H0z" fill="${near}"/>
</svg>
`;
}

const LAYOUT = `{% layout %}
{% region name="header" %}
- [Posts](/posts)
- [Tags](/posts/tags)
- [About](/about)
{% /region %}

{% region name="footer" %}
{% nav layout="strip" label="Footer" %}
- [All posts](/posts)
- [Tags](/posts/tags)
- [About](/about)
- [Feed](/posts/feed.xml)
{% /nav %}

Built with Refrakt. This footer and the header are in \`content/_layout.md\`.
{% /region %}
{% /layout %}
`;

const HOME = `---
title: Notes from the long way round
description: Walks, suppers and things learned slowly.
---

{% hero align="left" spacing="flush" %}
# Notes from the long way round

Walks, suppers and things learned slowly. Each file in \`content/posts\` is a post, and appears below.
{% /hero %}

{% blog folder="/posts" layout="grid" limit=6 width="wide" spacing="flush" %}
## Latest posts
{% /blog %}
`;

const ABOUT = `---
title: About
description: Who writes here, and why.
---

# About

Tell your readers who you are and what you write about. This page is \`content/about.md\`.

The site's name, logo and colour are in \`refrakt.config.json\`.
`;

const FIRST = `---
title: How to write a post
description: One file, a title and a date are all it takes.
date: 2025-03-21
author: Alice
tags: [Writing]
image: ./dawn.svg
---

# How to write a post

Add a file to \`content/posts\`, and start it like this:

\`\`\`yaml title="content/posts/my-first-post.md"
---
title: My first post
description: One line for the front page.
date: 2025-04-01
author: Alice
tags: [Walks]
image: ./cover.jpg
---
\`\`\`

The front page lists posts by date, the newest first. Each tag and each author gets a page, and the
[feed](/posts/feed.xml) carries the whole text.

{% hint title="Not ready yet?" %}
Add \`draft: true\`. The post then shows while you write, and stays out of the published site.
{% /hint %}
`;

const WALK = `---
title: The ridge path
description: Nine miles, and a reason to go slowly.
date: 2025-03-09
author: Alice
tags: [Walks, Weekends]
image: ./noon.svg
---

# The ridge path

The path leaves the village behind the chapel and climbs through birches.{% sidenote %}A \`sidenote\` keeps an aside close to its sentence.{% /sidenote %}
After an hour the trees give out, and there is only grass and weather.

{% pullquote %}
> The summit is where you turn round. The walk is everything else.
{% /pullquote %}

Come down by the stream, and be home in time for [soup](./lentil-soup.md).
`;

const SOUP = `---
title: Soup for a cold evening
description: A recipe that search engines can read too.
date: 2025-02-16
author: The Cook
tags: [Food, Weekends]
image: ./dusk.svg
---

# Soup for a cold evening

Inside \`recipe\`, the bullet list is the ingredients and the numbered list is the method.

{% recipe prepTime="10 min" cookTime="25 min" servings=4 difficulty="easy" %}
## Red lentil soup

- 1 onion, chopped
- 2 teaspoons of cumin
- 250 g of red lentils
- 1 litre of stock
- Half a lemon

1. Soften the onion in a little oil, and stir in the cumin.
2. Add the lentils and the stock, and simmer for 20 minutes.
3. Season with salt and the lemon's juice.

> It thickens overnight, so loosen it with water.
{% /recipe %}
`;

const ARCHIVE = `---
title: All posts
description: Every post, the newest first.
---

# All posts

{% blog folder="." perPage=10 /%}
`;

/** A blog, with its posts listed on the front page. */
export const blog: Template = {
  config: {
    description: "Walks, suppers and things learned slowly.",
    brandColor: "#b0400f",
    social: ["/posts/feed.xml"],
  },
  content: {
    "_layout.md": LAYOUT,
    "index.md": HOME,
    "about.md": ABOUT,
    "posts/index.md": ARCHIVE,
    "posts/how-to-write-a-post.md": FIRST,
    "posts/the-ridge-path.md": WALK,
    "posts/lentil-soup.md": SOUP,
    "posts/dawn.svg": hills("#fde3c8", "#f4a261", "#9c4221", 300),
    "posts/noon.svg": hills("#d8eef0", "#6fb3a0", "#24594f", 620),
    "posts/dusk.svg": hills("#e4d7f2", "#9a7bc4", "#43306b", 900),
    "logo.svg": logo("#b0400f", "m6 22 7-12 5 8 3-4 5 8z"),
  },
};
