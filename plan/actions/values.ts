import { CommandError } from "@refrakt/transform/command";
import { parseDay } from "@refrakt/transform/dates";
import { didYouMean } from "@refrakt/transform/text";
import { ABOUT, attributesOf, choicesOf, type ItemType, usualValue } from "../model/kinds.ts";

const DATES = ["date", "target", "created", "modified"];

/** The attributes among a command's input, checked for a type. An empty value stands for none. */
export function checkedAttributes(type: ItemType, input: object): Record<string, string> {
  const given = Object.entries(input)
    .filter(([name, value]) => (name === "status" || Object.hasOwn(ABOUT, name)) && value !== undefined)
    .map(([name, value]) => [name, usualValue(type, name, [...new Set([value].flat())].filter(Boolean).join(", "))]);
  for (const [name, value] of given) {
    const choices = choicesOf(type, name);
    if (!attributesOf(type).includes(name)) {
      throw invalid(`The type ${type} has no ${name}.`, `It has: ${attributesOf(type).join(", ")}.`);
    }
    if (choices && !choices.includes(value) && (value || name === "status")) {
      const hint = [didYouMean(value, choices), `Use one of: ${choices.join(", ")}.`].filter(Boolean).join(" ");
      throw invalid(`"${value}" is not a ${name} for the type ${type}.`, hint);
    }
    if (value && DATES.includes(name) && !parseDay(value)) {
      throw invalid(`"${value}" is not a day.`, `Write the ${name} as YYYY-MM-DD.`);
    }
  }
  return Object.fromEntries(given);
}

/** A change that the plan does not allow. */
export function invalid(message: string, hint?: string): CommandError {
  return new CommandError("VALIDATION_ERROR", message, { hint, exitCode: 1 });
}

/** The day on the user's clock, as `YYYY-MM-DD`. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** A text without what people leave out or type another way: case, emphasis, and curly quotes, dashes and dots. */
export function looseText(text: string): string {
  return text.normalize("NFKC").replace(/[`*\\]/g, "").replace(/[‘’‚‛ʼ]/g, "'").replace(/[“”„«»]/g, '"')
    .replace(/[\p{Pd}−]+/gu, "-").replace(/\s+/g, " ").trim().toLowerCase();
}

/** The entries with a text, or with a part that no other has. The first list that has any is used. */
export function findByText<Entry extends { text: string }>(
  lists: Entry[][],
  wanted: string,
  { id, one, many }: Record<"id" | "one" | "many", string>,
): Entry[] {
  const tests = [
    ({ text }: Entry) => text === wanted,
    ({ text }: Entry) => looseText(text) === looseText(wanted),
    ({ text }: Entry) => looseText(wanted) !== "" && looseText(text).includes(looseText(wanted)),
  ];
  const found = tests.flatMap((test) => lists.map((list) => list.filter(test))).find(({ length }) => length);
  const listing = (entries: Entry[]): string => entries.map(({ text }) => `\n    ${text}`).join("");
  const all = lists.at(-1)!;
  if (!found) {
    throw invalid(`No ${one} of ${id} matches "${wanted}".`, all.length ? `It has:${listing(all)}` : "It has none.");
  }
  if (found.some(({ text }) => text !== found[0].text)) {
    throw invalid(`"${wanted}" matches ${found.length} ${many} of ${id}.`, `Give more of one:${listing(found)}`);
  }
  return found;
}
