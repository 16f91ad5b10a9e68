// Apart from the texts in frontmatter-fields.ts, which reading a page does not need.
type FieldType = "string" | "boolean" | "number" | "array";

/** The type that each field of front matter is read as. */
export const FRONTMATTER_TYPES: Readonly<Record<string, FieldType>> = {
  title: "string",
  description: "string",
  slug: "string",
  redirect: "string",
  redirectFrom: "array",
  draft: "boolean",
  unlisted: "boolean",
  order: "number",
  icon: "string",
  search: "boolean",
  noindex: "boolean",
  modified: "string",
  layout: "string",
  wide: "boolean",
  tint: "string",
  "tint-mode": "string",
  "tint-lock": "boolean",
  lang: "string",
  dir: "string",
  date: "string",
  author: "string",
  image: "string",
  keywords: "array",
  boost: "number",
  tags: "array",
};

/** The same for the fields of `sidebar`. */
export const SIDEBAR_TYPES: Readonly<Record<string, FieldType>> = {
  label: "string",
  badge: "string",
  order: "number",
  hidden: "boolean",
};
