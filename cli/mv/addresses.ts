import { encodePath, folderOf } from "@refrakt/transform";
import { decodePath } from "@refrakt/transform/stages";
import { type Link, splitAddress } from "../markup/links.ts";

/** The two ends of a link: the file that it is written in, the URL that it shows at, and what it leads to. */
export interface Ends {
  file: string;
  url: string;
  target: { file: string; url?: string };
}

/** The way from a folder to a path. */
export function wayBetween(folder: string, path: string): string {
  const [from, to] = [folder, path].map((each) => each.split("/").filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/") || ".";
}

const withoutExtension = (file: string): string => file.replace(/\.\w+$/, "");
const publicPath = ({ url, file }: Ends["target"]): string => url ?? `/${file.replace(/^\.\.\/[^/]+\//, "")}`;

/** The ways in which people write a link. */
const STYLES: ((ends: Ends, basePath: string) => string)[] = [
  ({ file, target }) => wayBetween(folderOf(file), target.file),
  ({ target }) => publicPath(target),
  ({ target }) => `/${target.file}`,
  ({ target }, basePath) => basePath + publicPath(target),
  ({ file, target }) => wayBetween(folderOf(file), withoutExtension(target.file)),
  ({ url, target }) => wayBetween(folderOf(url), publicPath(target)),
  ({ url, target }) => wayBetween(url, publicPath(target)),
  ({ target }) => `/${withoutExtension(target.file)}`,
  ({ file, target }) => `${wayBetween(folderOf(file), withoutExtension(target.file))}.html`,
  ({ target }) => `${publicPath(target)}.html`,
];

/**
 * What a link might become after a move, best first. The best is written in the same way as it was. In a translation,
 * the ends can be seen from the site's root or from the language's, so there are several readings.
 */
export function addressesFor(link: Link, readings: { before: Ends; after: Ends }[], basePath: string): string[] {
  const [written, suffix] = splitAddress(link.text);
  const path = decodePath(written).normalize("NFC");
  const bare = path.replace(/^\.\/(?=.)/, "").replace(/(?<=.)\/$/, "");
  const own = readings.flatMap(({ before, after }) =>
    STYLES.filter((style) => style(before, basePath).normalize("NFC") === bare).map((style) => style(after, basePath))
  );
  const keepsSpaces = link.delimited && written.includes(" ");
  const spell = (address: string): string => {
    const dot = path.startsWith("./") && !/^(\/|\.\.?(\/|$))/.test(address) ? "./" : "";
    const slash = /.\/$/.test(path) && !/\/$|\.\w+$/.test(address) ? "/" : "";
    // Letters of any script may stand in a link as they are, unless the author has been encoding them.
    const encoded = /%[89a-f]/i.test(written) ? encodePath(address) : address.replace(
      keepsSpaces ? /[%#?<>"'\\]/g : /[%#?<>"'\\ ()]/g,
      (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
    );
    return dot + encoded + slash + suffix;
  };
  const others = (path[0] === "/" ? [STYLES[1], STYLES[2]] : [STYLES[0], STYLES[1]])
    .flatMap((style) => readings.map(({ after }) => style(after, basePath)));
  // A link that is still right is left as it is spelled.
  const isUnchanged = own[0]?.normalize("NFC") === bare;
  return [...isUnchanged ? [link.text] : [], ...own.map(spell), link.text, ...others.map(spell)];
}
