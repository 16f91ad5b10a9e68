import { defineRune, h, type Rune } from "@refrakt/transform";

export const link: Rune = defineRune({
  name: "link",
  description: "A link whose address can come from a variable.",
  category: "Content",
  extra: true,
  placement: "inline",
  attributes: {
    href: { type: "string", required: true, description: "Where it leads. It is checked like any other link." },
    title: { type: "string", description: "A tooltip." },
  },
  css: /* css */ `.rf-link { overflow-wrap: anywhere; }`,
  transform: ({ body }, { href, title }, { render }) => h("a", { href, title }, body.length ? render(body) : href),
  examples: [{ source: "This page is at {% link href=$page.url %}its own address{% /link %}." }],
});
