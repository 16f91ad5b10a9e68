import { lookup, packageFile } from "@refrakt/transform";

/** The stemmers' name for each language. */
const NAMES: Record<string, string> = Object.fromEntries(
  `ar:arabic bg:bulgarian da:danish de:german el:greek en:english es:spanish fi:finnish fr:french ga:irish hi:indian
  hu:hungarian hy:armenian id:indonesian it:italian lt:lithuanian nb:norwegian ne:nepali nl:dutch nn:norwegian
  no:norwegian pt:portuguese ro:romanian ru:russian sr:serbian sv:swedish ta:tamil tr:turkish uk:ukrainian`
    .split(/\s+/).map((pair) => pair.split(":")),
);

/** The language whose stemmer serves a language tag. It is empty if there is none. */
export function stemmerFor(tag: string): string {
  const lang = tag.toLowerCase().split(/[-_]/)[0];
  return lookup(NAMES, lang) ? lang : "";
}

/** The module that exports a language's `stemmer`, for the browser. */
export async function loadStemmer(lang: string): Promise<string> {
  const code = await packageFile(`npm:@orama/stemmers@3.1.18/${NAMES[lang]}`)();
  return `/*! @orama/stemmers 3.1.18 | Copyright OramaSearch Inc | Apache License 2.0 */\n${code}\n`;
}
