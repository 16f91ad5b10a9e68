import * as fc from "fast-check";

/** Languages with every kind of grouping, digit, script and order of dates. */
export const LANGUAGES = (
  "en en-US en-GB en-IN en-CA en-AU en-ZA de de-CH de-AT fr fr-CA es es-MX pt-BR pt-PT it nl sv nb da fi pl cs hu ro ru " +
  "uk bg el tr ca lt ja zh zh-TW ko hi bn th vi id he ar-EG fa"
).split(" ");

/** Checks a property in every language, and names each language that fails with its first failure. */
export async function inEveryLanguage(arbitrary, check, numRuns = 12, languages = LANGUAGES) {
  const failures: string[] = [];
  for (const [seed, lang] of languages.entries()) {
    try {
      await fc.assert(fc.property(arbitrary, (value) => check(lang, value)), { seed, numRuns, endOnFailure: true });
    } catch (error) {
      failures.push(`${lang}: ${error.cause?.message ?? error}`);
    }
  }
  if (failures.length) throw new Error(failures.join("\n"));
}

/** Fails with the text that was misread. */
export function assertRead(text: string, actual: unknown, expected: unknown) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`"${text}" was read as ${got}, and not as ${wanted}`);
}

/** Checks a table of texts, and names all that are misread. */
export function assertTable(cases: Record<string, unknown>, read: (text: string) => unknown) {
  const wrong = Object.entries(cases).filter(([text, value]) => JSON.stringify(read(text)) !== JSON.stringify(value));
  if (wrong.length) throw new Error(wrong.map(([text]) => `"${text}" gave ${JSON.stringify(read(text))}`).join("\n"));
}
