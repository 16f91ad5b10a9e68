/**
 * Words in one language. A theme's word has its own key, a rune's has `<rune>.<word>`, and `<package>.<word>` stands
 * for that word in every rune of a package. A plural form adds its category to the key, as in `map.cluster.few`.
 */
export type Words = Readonly<Record<string, string>>;

/**
 * Words by language tag. A function is called only for a site in that language, and may be the `import` of a JSON file.
 * In a list of these, the later ones are laid over the earlier.
 */
export type Translations =
  | { readonly [lang: string]: Words | (() => Promise<Words | { default: Words }>) }
  | readonly (Translations | undefined)[];
