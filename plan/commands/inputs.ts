import type { JsonSchema } from "@refrakt/transform/command";
import { ABOUT, CHOICES, KINDS, LISTS } from "../model/kinds.ts";

export const STATUSES: string[] = [...new Set(Object.values(KINDS).flatMap(({ statuses }) => statuses))];

/** The attributes that `create` and `update` set. */
export const ATTRIBUTES: Record<string, JsonSchema> = {
  status: { type: "string", enum: STATUSES, description: "Its status. Each type has its own." },
  ...Object.fromEntries(
    Object.entries(ABOUT).map(([name, description]) => [
      name,
      name in CHOICES
        ? { ...text(description), enum: CHOICES[name as keyof typeof CHOICES] }
        : (LISTS.includes(name) ? several : text)(description),
    ]),
  ),
};

/** What `create` and `update` write into an item. */
export const CONTENT: Record<string, JsonSchema> = {
  body: several("Markdown for below the title. Each ## section in it replaces the one of that name."),
  bodyFile: several("A file that holds the body. On the command line, - is standard input."),
  criterion: several("Add an acceptance criterion."),
  dependsOn: several("Add the id of an item to wait for."),
  note: several("Add a note on progress, with today's date."),
};

export function text(description: string): JsonSchema {
  return { type: "string", description };
}

/** A flag that may repeat. */
export function several(description: string): JsonSchema {
  return { type: ["string", "array"], items: { type: "string" }, description };
}

export function flag(description: string): JsonSchema {
  return { type: "boolean", description };
}

/** A command's input, which always takes the plan folder. */
export function inputOf(properties: Record<string, JsonSchema>, required: string[] = []): JsonSchema {
  const dir = text("The plan folder, if it is not the project's.");
  return { type: "object", properties: { ...properties, dir }, required, additionalProperties: false };
}
