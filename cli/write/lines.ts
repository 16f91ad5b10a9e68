import { dropped } from "./model.ts";

/** The lines of a streamed reply that are not empty. The last may be half of one, if the connection closed early. */
export async function* linesOf(response: Response, provider: string): AsyncIterable<string> {
  let rest = "";
  try {
    for await (const text of response.body?.pipeThrough(new TextDecoderStream()) ?? []) {
      const lines = (rest + text).split(/\r?\n/);
      rest = lines.pop()!;
      yield* lines.filter((line) => line.trim());
    }
  } catch {
    throw dropped(provider);
  }
  if (rest.trim()) yield rest;
}

/** What some JSON holds, or nothing if it is not JSON. */
export function parsed<Value>(json: string): Value | undefined {
  try {
    return JSON.parse(json) ?? undefined;
  } catch {
    return undefined;
  }
}
