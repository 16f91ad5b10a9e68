import { asText, at, type Fields } from "../../read/values.ts";

/** An id as the PyMdown extensions make it, in the heading's own case. */
export function unicodeSlug(text: string, separator = "-"): string {
  return text.normalize("NFC").trim().replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", separator);
}

/** How a site makes its headings' ids, by the options of its `toc` extension. */
export function slugger(toc: Fields = {}): (text: string) => string {
  const separator = asText(toc.separator) ?? "-";
  const named = asText(toc.slugify) ?? "";
  if (typeof toc.slugify === "object" || named.includes("pymdownx")) {
    const isLower = at(toc.slugify, "kwds.case") !== undefined || /uslugify(?!_cased)|gfm/.test(named);
    return (text) => unicodeSlug(isLower ? text.toLowerCase() : text, separator);
  }
  return (text) => {
    const letters = named.includes("unicode") ? text : text.normalize("NFKD").replace(/[^ -~]/g, "");
    return letters.replace(/[^\p{L}\p{N}_\s-]/gu, "").trim().toLowerCase().replace(/[-\s]+/g, separator);
  };
}
