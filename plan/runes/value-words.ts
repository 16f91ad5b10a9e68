import { lookup, type Words } from "@refrakt/transform";
import { CHOICES, KINDS, TYPES } from "../model/kinds.ts";

const VALUES = { ...CHOICES, type: TYPES, status: TYPES.flatMap((type) => KINDS[type].statuses) };

/** A word such as `status-done` for each fixed value of a field. In English it is the value as files write it. */
export const VALUE_WORDS: Words = Object.fromEntries(
  Object.entries(VALUES).flatMap(([field, values]) => values.map((value) => [`${field}-${value}`, value])),
);

/** A field's value as readers see it. */
export function valueWord(words: Words, field: string, value: string): string {
  return lookup(words, `${field}-${value}`) ?? value;
}
