import { BOARD, TIMELINE, WORKLOAD } from "./landing-pictures.ts";
import { logo, type Template } from "./template.ts";

const LAYOUT = `{% layout %}
{% region name="header" %}
{% nav layout="menubar" label="Site" %}
## Product

- [The board](/#board)

  Tasks, meetings and days off in one view.

- [Timeline](/#timeline)

  Move one task, and the rest follow.

- [Workload](/#workload)

  See who has room before you promise.
{% /nav %}

- [Pricing](/pricing)
- [Changelog](/changelog)
{% /region %}

{% region name="footer" %}
{% grid ratio="1 2" collapse="lg" %}
![](/logo.svg)

One calm board for everything your team has promised.

---

{% nav layout="columns" label="Footer" %}
## Product

- [The board](/#board)
- [Timeline](/#timeline)
- [Workload](/#workload)

## Resources

- [Pricing](/pricing)
- [Questions](/pricing#questions)
- [Changelog](/changelog)

## Company

- [About](/about)
- [Customers](/#customers)
- [Write to us](mailto:hello@example.com)
{% /nav %}
{% /grid %}

Built with Refrakt. The header and this footer are in \`content/_layout.md\`.
{% /region %}
{% /layout %}
`;

const HOME = `---
title: Plan the week in minutes
description: One calm board for everything your team has promised.
---

{% hero align="left" %}
[New: calendars sync both ways →](./changelog.md)

# Plan the week in minutes. Then get on with it.

One calm board for everything your team has promised. Open \`content/index.md\` to make these words your own.

- [Start for free](./pricing.md)
- [See how it works](#board)

---

{% showcase shadow="elevated" %}
![A board with a column of tasks for each day of the week](./pictures/board.svg)
{% /showcase %}
{% /hero %}

{% feature align="left" %}
The board

## Less planning, more doing {% #board %}

Everything that takes time goes in one place, so the plan is the week you will really have.

- {% icon name="calendar-check" /%} **One view of the week**

  Tasks, meetings and days off share a board, so nobody is booked twice.

- {% icon name="keyboard" /%} **Quick to change**

  Every action has a key. Plan a whole day without reaching for the mouse.

- {% icon name="shield-check" /%} **Yours to keep**

  Export every board as plain files, whenever you like.
{% /feature %}

{% feature media-position="end" valign="center" gap="loose" collapse="md" %}
Timeline

## Move one task, and the rest follow {% #timeline %}

- **Dates that keep up** — When a task slips, all that waits on it moves too.
- **No surprises** — You hear on Tuesday that Friday is at risk.

---

![Four tasks on a timeline, each waiting for the one before](./pictures/timeline.svg)
{% /feature %}

{% feature media-position="end" valign="center" gap="loose" collapse="md" %}
Workload

## See who has room before you promise {% #workload %}

- **Real hours** — Meetings and holidays are already taken off.
- **Fair weeks** — Hand a task over, and both calendars change.

---

![A bar for each person, showing how many of their hours are planned](./pictures/workload.svg)
{% /feature %}

{% section width="wide" %}
Customers

## Teams that finish on Friday {% #customers %}

{% grid gap="tight" collapse="lg" %}
{% testimonial %}
> I used to be late for everything. Now I check the board instead of my watch.

**The White Rabbit** — Herald
{% /testimonial %}

---

{% testimonial %}
> It was always six o'clock here. Now the whole tea party knows what day it is.

**The Hatter** — Host
{% /testimonial %}

---

{% testimonial %}
> The roses were painted on time, and everybody kept their head.

**The Queen of Hearts** — Monarch
{% /testimonial %}
{% /grid %}
{% /section %}

{% cta width="wide" %}
## Start with next week

Free for teams of up to three. No card needed.

- [Start for free](./pricing.md)
- [Talk to us](mailto:hello@example.com)
{% /cta %}
`;

const PRICING = `---
title: Pricing
description: Start free, and pay when your team grows.
---

{% pricing %}
# A plan for every team

Start free, and pay when your team grows.

{% tier name="Starter" price="Free" %}
- Up to three people
- One board
- ~~Calendar sync~~

[Start now](https://example.com/start)
{% /tier %}

{% tier name="Team" price="$12/month" featured=true %}
- Up to thirty people
- Any number of boards
- Calendar sync

[Try it for a month](https://example.com/trial)
{% /tier %}

{% tier name="Company" price="$49/month" %}
- Any number of people
- Single sign-on
- Help within a day

[Talk to us](https://example.com/contact)
{% /tier %}
{% /pricing %}

{% accordion %}
## Questions {% #questions %}

### How long does it take to set up?

About five minutes. Connect a calendar, and the board fills itself.

### Can I try it first?

Yes. The Starter plan is free for as long as you like.

### What happens if I leave?

You take your data with you, and we delete our copy.
{% /accordion %}
`;

const CHANGELOG = `---
title: Changelog
description: What is new in each release.
---

# Changelog

{% changelog %}
## 2.0.0 - 2025-05-16

### Added

- Calendars sync both ways.
- The workload view shows each person's free hours.

### Fixed

- Tasks no longer move by an hour when the clocks change.

## 1.0.0 - 2025-01-20

The first release, with the board and the timeline.
{% /changelog %}
`;

const ABOUT = `---
title: About
description: Who makes this, and why.
---

# About

Tell your customers who you are, and why you made this. This page is \`content/about.md\`.

The site's name, logo and \`brandColor\` are in \`refrakt.config.json\`. Its pictures are in \`content/pictures\`. Put a
screenshot of any size in their place, and Refrakt makes smaller copies for phones.
`;

/** A product's front page, with prices and a changelog. */
export const landing: Template = {
  config: {
    description: "One calm board for everything your team has promised.",
    search: false,
    brandColor: "#0b8068",
    social: ["mailto:hello@example.com"],
    redirects: { "/plans": "/pricing/" },
  },
  content: {
    "_layout.md": LAYOUT,
    "index.md": HOME,
    "pricing.md": PRICING,
    "changelog.md": CHANGELOG,
    "about.md": ABOUT,
    "pictures/board.svg": BOARD,
    "pictures/timeline.svg": TIMELINE,
    "pictures/workload.svg": WORKLOAD,
    "logo.svg": logo("#0b8068", "m9 17 5 5 9-12"),
  },
};
