import type { Texts } from "./describe.ts";

/** A site's languages and versions. */
export const EDITIONS: Texts = {
  lang: {
    description: "The language of the content, as a tag such as `en` or `pt-BR`.",
    default: "en",
    examples: ["pt-BR"],
  },
  dir: {
    description: "Whether text runs left to right or right to left. The default is the direction of the language.",
    examples: ["rtl"],
  },
  words: {
    description:
      "Replaces words that the theme and the runes write, such as the label of the search box. A rune's word has the key `rune.word`.",
    default: {},
    examples: [{ search: "Find", "toc.label": "In this chapter" }],
  },
  locales: {
    description:
      "Publishes the site in several languages. The language that `lang` names is at the top of the content folder, and each other one is in a folder named after its key.",
    examples: [
      { en: { label: "English" }, de: { label: "Deutsch" } },
      { en: {}, arabic: { lang: "ar", dir: "rtl" } },
      { en: {}, de: { siteName: "Feldführer", description: "Die Vögel der Küste." } },
      { en: {}, de: { words: { search: "Finden" }, variables: { currency: "EUR" } } },
    ],
  },
  "locales.*.label": {
    description: "The language's name in the switcher. The default is the language's own name for itself.",
  },
  "locales.*.lang": { description: "The language's tag, such as `pt-BR`. The default is its key." },
  "locales.*.dir": { description: "The direction of its text. The default is the direction of the language." },
  "locales.*.siteName": { description: "The site's name in this language. The default is the site's `siteName`." },
  "locales.*.description": {
    description: "What the site is about, in this language. The default is the site's `description`.",
  },
  "locales.*.words": {
    description: "Replaces words that the theme and the runes write in this language.",
    default: {},
  },
  "locales.*.variables": {
    description: "Values that pages in this language read in place of the site's `variables`.",
    default: {},
  },
  versions: {
    description:
      "Publishes several versions of the site, with a switcher. The first is the content folder. Each other one comes from another folder or from Git.",
    examples: [
      [{ name: "2.0" }, { name: "1.0", ref: "v1.0.0" }],
      [{ name: "2.0", label: "2.0 (latest)" }, { name: "1.0", dir: "old/1.0" }],
    ],
  },
  "versions[].name": {
    description: "The version's name, with which its addresses start. The first version's addresses do not have it.",
  },
  "versions[].label": { description: "The version's name in the switcher. The default is its `name`." },
  "versions[].dir": {
    description:
      "The folder that holds this version's content, relative to the config file. With `ref`, it is that folder as it was then.",
  },
  "versions[].ref": { description: "The Git tag, branch or commit that holds this version's content." },
  locale: { description: "This is another name for `lang`.", examples: ["de"] },
  strings: {
    description: "This is another name for `words`. A value may also be an object of plural forms.",
    examples: [{ search: "Find" }, { searchCount: { other: "{count} found" } }],
  },
  "strings.*.other": { description: "The text for any count that has no form of its own, such as `one` or `few`." },
};
