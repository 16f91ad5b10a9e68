/** A comment, an address in `url()` or after `@import`, or any other string. */
const TOKENS =
  /\/\*[^]*?\*\/|\burl\(\s*("[^"\n]*"|'[^'\n]*'|(?:[^\s"'()\\]|\\.)*)\s*\)|(?<=@import\s{0,9})("[^"\n]*"|'[^'\n]*')|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/gi;

/** Replaces the addresses in a style sheet. One for which `replace` gives nothing stays as it is written. */
export function replaceCssUrls(css: string, replace: (url: string) => string | undefined): string {
  return css.replace(TOKENS, (token, inUrl?: string, imported?: string) => {
    const url = (inUrl ?? imported)?.replace(/^["']|["']$/g, "").replace(/\\([ ()'"])/g, "$1");
    const replaced = url ? replace(url) : undefined;
    return replaced === undefined ? token : `url(${JSON.stringify(replaced)})`;
  });
}

/** The addresses in a style sheet. */
export function cssUrls(css: string): string[] {
  const urls: string[] = [];
  replaceCssUrls(css, (url) => void urls.push(url));
  return urls;
}
