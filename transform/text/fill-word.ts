/** The categories of `Intl.PluralRules`. A word's own key holds the form for any category that has no key. */
export const PLURAL_FORMS: readonly Intl.LDMLPluralRule[] = ["zero", "one", "two", "few", "many", "other"];

/** The key under which words say what language they are in. That of an untranslated page is not theirs. */
export const LANGUAGE_KEY = "@lang";

/**
 * A word with its placeholders filled, such as `3 places` for `{count} places`. Numbers are written as the words'
 * language writes them, and the first number chooses the plural form.
 */
export function fillWord<Word extends string>(
  words: Readonly<Record<Word, string>>,
  key: NoInfer<Word>,
  values: Record<string, string | number>,
): string {
  const all: Readonly<Record<string, string>> = words;
  const lang = all[LANGUAGE_KEY];
  const count = Object.values(values).find((value) => typeof value === "number");
  const hasForms = count !== undefined && PLURAL_FORMS.some((form) => `${key}.${form}` in all);
  const form = hasForms ? all[`${key}.${new Intl.PluralRules(lang ?? "en").select(count)}`] : undefined;
  return (form ?? all[key]).replace(/\{(\w+)\}/g, (placeholder, name) => {
    const value = Object.hasOwn(values, name) ? values[name] : placeholder;
    // A number may be a year, which takes no separator.
    return lang && typeof value === "number" ? value.toLocaleString(lang, { useGrouping: "min2" }) : String(value);
  });
}

/**
 * A word's plural forms by category and its `lang`, as JSON, for a behavior that counts in the browser. It is nothing
 * for English with one form.
 */
export function pluralForms<Word extends string>(
  words: Readonly<Record<Word, string>>,
  key: NoInfer<Word>,
): string | undefined {
  const all: Readonly<Record<string, string>> = words;
  const forms = Object.fromEntries(PLURAL_FORMS.map((form) => [form, all[`${key}.${form}`]]));
  const json = JSON.stringify({ lang: all[LANGUAGE_KEY], ...forms });
  return json === "{}" ? undefined : json;
}
