// The Markdoc functions that format values. One that cannot be formatted shows as it is, with a warning.
import { parseDay, readAmounts, readDate, readNumber, type RunePackage } from "@refrakt/transform";
import { humanize } from "./item.ts";

type Call = NonNullable<RunePackage["functions"]>[string];
type Parameter = NonNullable<Call["parameters"]>[string];

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === "";
const codeOf = (value: unknown): string | undefined => /^[a-z]{3}$/i.exec(String(value))?.[0].toUpperCase();
const langOf = ({ variables }: { variables?: Record<string, { lang?: string }> }): string =>
  variables?.page?.lang ?? "en";

/** A plain number is as YAML and JSON write it, whatever the language. */
const plainNumber = (value: unknown): number | undefined =>
  typeof value === "number" || /^-?\d+(\.\d+)?$/.test(String(value)) ? Number(value) : undefined;

function numberOf(value: unknown, lang: string): number | undefined {
  const written = readNumber(String(value), lang);
  return plainNumber(value) ?? (written?.prefix || written?.suffix || written?.isRough ? undefined : written?.value);
}

function moneyOf(
  value: unknown,
  lang: string,
): { amount: number; currency?: string; currencies?: string[] } | undefined {
  const amount = numberOf(value, lang);
  if (amount !== undefined) return { amount };
  const [money] = readAmounts([String(value)], lang);
  return money?.currency && !money.doubt && !money.isRough && money.low === money.high
    ? { ...money, amount: Number(money.low) }
    : undefined;
}

function dayOf(value: unknown, lang: string): string | undefined {
  const date = readDate(String(value), lang);
  return date?.doubt ? undefined : date?.day ?? parseDay(String(value));
}

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  return typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
}

function needs(expected: string, read: (value: unknown, lang: string) => unknown): Parameter {
  return {
    validate: (value, config) =>
      isEmpty(value) || read(value, langOf(config)) !== undefined
        ? []
        : [{ id: "function-value", level: "warning", message: `${JSON.stringify(value)} is not ${expected}.` }],
  };
}

export const functions: Record<string, Call> = {
  currency: {
    parameters: { 0: needs("an amount, such as 1234.5", moneyOf), 1: needs("a currency's code, such as EUR", codeOf) },
    transform({ 0: amount, 1: code }, config) {
      const money = moneyOf(amount, langOf(config));
      const named = codeOf(code || "USD");
      if (!money || !named) return isEmpty(amount) ? "" : `${textOf(amount)} ${code ?? ""}`.trim();
      // An amount that names its own currency is never given another.
      const currency = code && money.currencies?.includes(named) ? named : money.currency ?? named;
      return new Intl.NumberFormat(langOf(config), { style: "currency", currency }).format(money.amount);
    },
  },
  number: {
    parameters: { 0: needs("a number, such as 1234.5", numberOf) },
    transform: ({ 0: value }, config) =>
      numberOf(value, langOf(config))?.toLocaleString(langOf(config)) ?? textOf(value),
  },
  date: {
    parameters: {
      0: needs("a date, such as 2026-03-15", dayOf),
      1: { type: String, matches: ["short", "medium", "long", "full"] },
    },
    transform({ 0: value, 1: dateStyle = "medium" }, config) {
      const day = dayOf(value, langOf(config));
      return day ? new Date(day).toLocaleDateString(langOf(config), { dateStyle, timeZone: "UTC" }) : textOf(value);
    },
  },
  join: {
    parameters: { 0: {}, 1: { type: String } },
    transform: ({ 0: list, 1: between = ", " }) =>
      [list].flat().filter((each) => !isEmpty(each)).map(textOf).join(between),
  },
  concat: { transform: (values) => Object.values(values).map(textOf).join("") },
  humanize: { parameters: { 0: {} }, transform: ({ 0: value }) => humanize(textOf(value)) },
};
