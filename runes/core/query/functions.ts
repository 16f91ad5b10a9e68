// The Markdoc functions that format values. One that cannot be formatted shows as it is, with a warning.
import { parseDay, type RunePackage } from "@refrakt/transform";
import { humanize } from "./item.ts";

type Call = NonNullable<RunePackage["functions"]>[string];
type Parameter = NonNullable<Call["parameters"]>[string];

const isEmpty = (value: unknown): boolean => value === undefined || value === null || value === "";
const isNumber = (value: unknown): boolean => typeof value === "number" || /^-?\d+(\.\d+)?$/.test(String(value));
const isCurrency = (value: unknown): boolean => /^[a-z]{3}$/i.test(String(value));
const dayOf = (value: unknown): string | undefined => parseDay(String(value));
const langOf = ({ variables }: { variables?: Record<string, { lang?: string }> }): string =>
  variables?.page?.lang ?? "en";

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(", ");
  return typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
}

function needs(expected: string, test: (value: unknown) => unknown): Parameter {
  return {
    validate: (value) =>
      isEmpty(value) || test(value)
        ? []
        : [{ id: "function-value", level: "warning", message: `${JSON.stringify(value)} is not ${expected}.` }],
  };
}

const AMOUNT = needs("a plain number, such as 1234.5", isNumber);

export const functions: Record<string, Call> = {
  currency: {
    parameters: { 0: AMOUNT, 1: needs("a currency's code, such as EUR", isCurrency) },
    transform({ 0: amount, 1: code }, config) {
      const currency = code || "USD";
      if (!isNumber(amount) || !isCurrency(currency)) {
        return isEmpty(amount) ? "" : `${textOf(amount)} ${code ?? ""}`.trim();
      }
      return new Intl.NumberFormat(langOf(config), { style: "currency", currency }).format(amount);
    },
  },
  number: {
    parameters: { 0: AMOUNT },
    transform: ({ 0: value }, config) =>
      isNumber(value) ? new Intl.NumberFormat(langOf(config)).format(value) : textOf(value),
  },
  date: {
    parameters: {
      0: needs("a date, such as 2026-03-15", dayOf),
      1: { type: String, matches: ["short", "medium", "long", "full"] },
    },
    transform({ 0: value, 1: dateStyle = "medium" }, config) {
      const day = dayOf(value);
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
