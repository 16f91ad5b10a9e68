// A budget's items settle their numbers and their currency together.
import {
  type Child,
  type Element,
  findAll,
  isElement,
  type Money,
  readAmounts,
  type RuneContext,
  textOf,
} from "@refrakt/transform";
import { langOf } from "../../kit/mod.ts";
import { countedItems } from "./budget-items.ts";
import { type Amount, type AmountFormat, amountFormat, isSameAmount, sumAmounts } from "./budget-sums.ts";

type Context = Pick<RuneContext<"total">, "page" | "config" | "warn" | "words">;

const TOTAL =
  "(?:sub-? ?|grand |sous-)?totals?|totale|totaal|totalt|sum|summe|gesamt(?:summe)?|suma|итого|合計|合计|总计";
const ONLY_TOTAL = new RegExp(
  `^(?:estimated |overall )?(?:${TOTAL})(?: costs?| budget| spent| estimate| \\(.*\\))?$`,
  "i",
);
const NAMES_TOTAL = new RegExp(`(?:^| )(?:${TOTAL})(?: |$)`, "i");

const amountOf = (item: Element): Money => item.props!.value as Money;

const cellOf = (item: Element): Element =>
  item.children.find((child) => isElement(child) && child.attributes["data-name"] === "amount") as Element;

const isMoreThanText = ({ name }: Element): boolean => !/^(strong|em|code)$/.test(name);

/** The sum of the line items in some content. */
export function totalOf(content: Child | Child[]): Amount {
  return sumAmounts(countedItems(content).map(amountOf));
}

/** Writes every line item in one currency: the one that is named, or else the first that is used. */
export function settleAmounts(content: Child[], named: string | undefined, context: Context): AmountFormat {
  const lang = langOf(context);
  const items = countedItems(content);
  readAmounts(items.map(({ props }) => String(props!.written)), lang).forEach((amount, at) => {
    items[at].props!.value = amount ?? amountOf(items[at]);
    if (amount?.doubt) {
      context.warn(amount.doubt, { at: items[at], hint: "Write it without a mark between the thousands." });
    }
  });
  const amounts = items.map(amountOf);
  const own = named
    ? readAmounts([`1 ${named.replace(/^[a-z]{3}$/, (code) => code.toUpperCase())}`], lang)[0]
    : amounts.find(({ mark }) => mark);
  // A sign stays as it was written, and a word such as euros becomes the sign of its currency.
  const name = named || (/^[a-z]{3,}$/i.test(own?.mark ?? "") ? own?.currency : own?.mark) || "USD";
  const format = amountFormat(name, amounts, lang, Boolean(named) || !own);
  // A plain $ is any dollar that the budget names. Beside CA$ alone, it is another currency.
  const isOwn = ({ mark, currency, currencies }: Money): boolean =>
    !mark || mark === own?.mark || (currency !== undefined && currency === own?.currency) ||
    (named ? currencies : currency ? [] : currencies).includes(own?.currency ?? "");

  for (const item of items) {
    const cell = cellOf(item);
    if (!isOwn(amountOf(item))) {
      context.warn(`"${textOf(cell)}" is not in ${name}, so the total leaves it out.`, {
        at: item,
        hint: "Convert it first, or name the budget's currency if it is the same one.",
      });
      delete item.props!.value;
    } else if (/\d/.test(textOf(cell)) && !amountOf(item).isRough && !findAll(cell.children, isMoreThanText).length) {
      cell.children = [format(amountOf(item))];
    }
  }
  return format;
}

/** Keeps the author's own totals out of the sum, and tells of one that is wrong. Each group is a category's content. */
export function dropTotals(groups: Child[][], format: AmountFormat, { warn, words }: Context): void {
  const all: Amount[] = [];
  for (const group of groups) {
    const start = all.length;
    let sinceTotal = start;
    const items = countedItems(group);
    for (const item of items) {
      const label = String(item.props!.description).trim();
      const isPlain = ONLY_TOTAL.test(label) || label.toLowerCase() === words.total.toLowerCase();
      if (!isPlain && !NAMES_TOTAL.test(label)) {
        all.push(amountOf(item));
        continue;
      }
      const others = items.filter((other) => other !== item).map(amountOf);
      const sums = [all.slice(start), all.slice(sinceTotal), all, others].filter(({ length }) => length).map((run) =>
        sumAmounts(run)
      );
      const isRight = sums.some((sum) => isSameAmount(sum, amountOf(item)));
      // A total with nothing beside it is the cost of its category.
      const isTotal = isRight || (isPlain && others.length > 0);
      if (!isRight && others.length) {
        const outcome = isTotal ? "so it is left out" : "so it is counted as a cost of its own";
        warn(
          `"${label}" is ${format(amountOf(item))}, but the costs beside it add up to ${
            format(all.length > start ? sums[0] : sums.at(-1)!)
          }, ${outcome}.`,
          {
            at: item,
            hint: "The budget works out its totals, so you can remove yours.",
          },
        );
      }
      if (isTotal) {
        delete item.props!.value;
        sinceTotal = all.length;
      } else all.push(amountOf(item));
    }
  }
}
