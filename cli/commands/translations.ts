import { type Command, defineCommand } from "@refrakt/transform/command";
import { counted } from "@refrakt/transform/text";
import { lazyImport } from "../lazy-import.ts";
import type { TranslationReport, TranslationsInput } from "../project/translations.ts";
import { SITE_INPUT } from "./build.ts";

export const translations: Command = defineCommand<TranslationsInput, TranslationReport>({
  name: "translations",
  description: "List the translations that are missing or out of date.",
  effect: "reads",
  positionals: ["dir"],
  inputSchema: {
    type: "object",
    properties: { ...SITE_INPUT, lang: { type: "string", description: "List only this language, such as de." } },
  },
  run: async (input, context) => (await lazyImport("project/translations.ts")).reportTranslations(input, context),
  format: ({ languages, warnings }) =>
    [
      ...languages.flatMap(({ locale, pages, translated, missing, outdated }) => [
        `${locale}: ${translated} of ${counted(pages, "page")} translated, ${outdated.length} out of date`,
        ...missing.map(({ file, original }) => `  missing   ${file}  (from ${original})`),
        ...outdated.map(({ file, original, since }) => `  outdated  ${file}  (git diff ${since} -- ${original})`),
      ]),
      ...warnings.map((warning) => `warning: ${warning}`),
    ].join("\n"),
});
