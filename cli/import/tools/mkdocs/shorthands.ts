// What the SmartSymbols and MagicLink extensions make of plain text.
import { lookup } from "@refrakt/transform";
import { type Fields, textAt } from "../../read/values.ts";

/** Links, tags and attribute lists, which hold no prose. It is a pattern's first group. */
const NOT_PROSE =
  /(^[ \t]*\[[^\]\n]+\]:[ \t]*\S+|\[[^\]\n]*\](?:\([^)\n]*\)|\[[^\]\n]*\])?|<a\b.*?<\/a>|<\/?[a-z][^<>]*>|\{[^{}\n]*\}|https?:\/\/\S+)/
    .source;

/** Each symbol, with the option that turns it off. */
const SYMBOLS: Record<string, [symbol: string, option: string]> = {
  "(tm)": ["™", "trademark"],
  "(c)": ["©", "copyright"],
  "(r)": ["®", "registered"],
  "+/-": ["±", "plusminus"],
  "=/=": ["≠", "notequal"],
  "<-->": ["↔", "arrows"],
  "-->": ["→", "arrows"],
  "<--": ["←", "arrows"],
};

export function convertSymbols(text: string, options: Fields): string {
  const symbols = Object.keys(SYMBOLS).map((each) => RegExp.escape(each)).join("|");
  return text.replace(new RegExp(`${NOT_PROSE}|(?<!-)(?:${symbols})(?!-)`, "gm"), (whole) => {
    const [symbol, option] = lookup(SYMBOLS, whole) ?? [];
    return symbol && options[option!] !== false ? symbol : whole;
  });
}

const HOSTS: Record<string, string> = { github: "github.com", gitlab: "gitlab.com", bitbucket: "bitbucket.org" };

/** Links `#12`, `user/repo#12` and `@user`. */
export function convertMentions(text: string, options: Fields): string {
  const host = lookup(HOSTS, textAt(options, "provider") ?? "github");
  if (!options.repo_url_shorthand || !host) return text;
  const mention = /(?<=^|[\s(])(?:(?:(?:([\w-]+)\/)?([\w.-]+))?#([1-9]\d*)|@([\w-]+(?:\/[\w-]+)?))(?![\w:/-])/.source;
  return text.replace(
    new RegExp(`${NOT_PROSE}|${mention}`, "gm"),
    (whole, other, user = options.user, repo = options.repo, number, account) => {
      if (other || (number && !(user && repo))) return whole;
      return `[${whole}](https://${host}/${account ?? `${user}/${repo}/issues/${number}`})`;
    },
  );
}
