// An amount of money with the words that prices and salaries have around it.
import { SECONDS, unitOfTime } from "./duration-words.ts";
import { type Money, readAmounts } from "./money.ts";
import { tidy, wordTable } from "./typed-text.ts";

/** A price or a salary. */
export interface Price extends Money {
  /** Whether the amount is only the least or the most, as in `from $9`. */
  bound?: "least" | "most";
  /** What it is paid for: a length of time, or `other` for a seat or a shift. */
  per?: "hour" | "day" | "week" | "month" | "year" | "other";
}

const LEAST =
  /^(?:(?:start(?:s|ing) )?from|start(?:s|ing) at|at least|min(?:imum|\.)?|ab|dès|à partir de|desde|da|vanaf) /i;
const MOST = /^(?:up to|max(?:imum|\.)?|bis(?: zu)?|jusqu['’]à|hasta|fino a|tot) /i;
const FILLER = /^(?:only|just|now|circa|between(?=.* and )) /i;
const PER = "per|an?|each|every|pro|im|je|par|por|al|i|om|za|в";
const ADVERBS = wordTable<Price["per"]>([
  ["hourly ph p/h stündlich", "hour"],
  ["daily pd täglich", "day"],
  ["weekly pw p/w wöchentlich", "week"],
  ["monthly pcm p/m monatlich mensuel mensuels mensual mensuales", "month"],
  ["yearly annual annually annum pa p.a p/a jährlich annuel annuels anual anuales", "year"],
  ["fortnightly biweekly bi-weekly quarterly semi-monthly", "other"],
]);
const REMARKS =
  "billed|paid|plus|or|for|with|once|one[- ]time|one[- ]off|lifetime|forever|flat|gross|net|brutt?o?|netto|" +
  "base|ote|doe|depending|negotiable|pro rata|[ie][nx][ck]l?(?:uding|usive)?|ex|zzgl|ht|ttc";
const REMARK = new RegExp(String.raw` ?[(+*·|]|[,;] | [-–—] (?=\p{L}{4})| (?:${REMARKS})(?![\p{L}-])`, "iu");
const PERIOD = new RegExp(
  String.raw` ?/ ?(?=\D|[\d.,]+[km]? \p{L})|(?<=[\dk])(?=p[ahw]\b)| (?!a \p{Sc}?\d|pro rata)(?:${PER}) | (?=(?:${
    [...ADVERBS.keys()].join("|")
  })(?!\p{L}))`,
  "iu",
);
const MONEY = /\p{Sc} ?\d|\d ?\p{Sc}|[A-Z]{3} ?\d|\d ?[A-Z]{3}\b/u;

/** The period in `/user/month`, `per year` or `weekly`. A count of periods, as in `every 2 weeks`, is another one. */
function periodIn(text: string, lang: string): Price["per"] {
  if (/\d|\b(two|three|four|six|other)\b/i.test(text)) return "other";
  for (const word of text.toLowerCase().match(/\bp[/.][a-z]\b|[\p{L}\p{M}-]+/gu)?.reverse() ?? []) {
    const size = word === "m" ? SECONDS.month : unitOfTime(word, lang);
    const unit = (["hour", "day", "week", "month", "year"] as const).find((name) => SECONDS[name] === size);
    if (ADVERBS.has(word) || unit) return ADVERBS.get(word) ?? unit;
  }
}

/** Takes `from`, `/month` and `(plus tax)` off an amount. Any other words stay, and so the amount is not read. */
function takeApart(whole: string, lang: string): Pick<Price, "bound" | "per"> & { amount: string } {
  // A range may name its period at both ends.
  const text = whole.replace(/(\/ ?\p{L}+)(?= ?(?:[-–—]|to) ?\D{0,4}\d.*\1)/u, "");
  const opening = [LEAST, MOST, FILLER].map((words) => words.exec(text)?.[0] ?? "");
  const rest = text.slice(opening.join("").length).replace(/^between/i.test(text) ? " and " : /$^/, " to ");
  const start = Math.max(rest.search(/^free\b|\d/i), 0);
  const cut = Math.min(...[PERIOD, REMARK, /$/].map((end) => rest.slice(start).search(end)).filter((at) => at >= 0));
  const amount = rest.slice(0, start + cut);
  const tail = rest.slice(start + cut);
  // A period may come after a remark such as "gross". How often it is billed or paid is not what it is for.
  const own = tail.replace(/^\+/, "").split(/[(+,;]| (?:plus|or|billed|paid|with) /i)[0];
  const at = `0${own}`.search(PERIOD);
  const period = at < 0 ? "" : own.slice(at - 1).split(REMARK)[0];
  // "$29, now $19" has two prices. An extra, a choice or a remark in brackets leaves the first as it is.
  if (MONEY.test(tail.split(/[(+]| (?:plus|or|billed|with) /)[0])) return { amount: "" };
  const aside = /^ ?[(,] ?((?:per |an? )?[\p{L}./]+)\)?$/iu.exec(tail)?.[1] ?? "";
  return {
    amount,
    bound: opening[1] ? "most" : opening[0] || /^\+(?! ?\p{L}+$)/u.test(tail) ? "least" : undefined,
    per: period ? periodIn(period, lang) ?? "other" : periodIn(aside, lang),
  };
}

/**
 * Reads prices or salaries, such as `from $19/month`, `£45k–£50k + bonus` or `Grade 7: 18,50 € an hour`, each whole or
 * not at all. They settle their decimal mark together.
 */
export function readPrices(texts: readonly string[], lang = "en"): (Price | undefined)[] {
  const parts = texts.map((typed) => {
    const text = typed.length > 500 ? "" : tidy(typed);
    // A label is told from the price by its punctuation, and the price then has to name its currency.
    const [, label, price] = /^(.+?)(?:[,:]| for|(?<=^\p{L}.*|\D) [-–—]) (.+)$/u.exec(text) ??
      /^(.+?) \((.+)\)$/.exec(text) ?? [];
    if (!label || MONEY.test(label) || !MONEY.test(price) || /^free\b/i.test(label)) return takeApart(text, lang);
    const { per, ...others } = takeApart(price, lang);
    const named = label.toLowerCase().match(/\bper \p{L}+|\p{L}+ly\b|\bannual|\bday rate/u)?.[0];
    return { ...others, per: per ?? periodIn(named ?? "", lang) };
  });
  return readAmounts(parts.map(({ amount }) => amount), lang).map((money, at) =>
    money && { ...money, bound: money.low === money.high ? parts[at].bound : undefined, per: parts[at].per }
  );
}
