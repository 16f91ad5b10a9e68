import { messageOf } from "@refrakt/transform/text";
import type { Page } from "./paging.ts";

/** What a call gives. */
export type ToolResult = {
  content: { type: "text"; text: string }[];
  structuredContent: Record<string, unknown>;
  isError?: boolean;
  _meta?: { errorCode: string; hint?: string };
};

/** A message may quote a whole argument. */
const LONGEST_MESSAGE = 8000;

/** A result as data, which is always an object, and as text for clients that read only that. */
export function toolResult({ value, paging }: Page): ToolResult {
  if (typeof value === "string") {
    const text = paging ? `${value}\n\n[Page ${paging.page} of ${paging.pages}. ${paging.hint}]` : value;
    return { content: [{ type: "text", text }], structuredContent: { text: value, paging } };
  }
  const isObject = typeof value === "object" && value && !Array.isArray(value);
  const structuredContent = { ...isObject ? value : { result: value }, ...paging && { paging } };
  return { content: [{ type: "text", text: JSON.stringify(structuredContent) }], structuredContent };
}

/** A result with what its command said along the way. A model never sees stderr. */
export function withNotices(result: ToolResult, notices: string[]): ToolResult {
  if (!notices.length) return result;
  const content = [...result.content, { type: "text" as const, text: notices.join("\n") }];
  return { content, structuredContent: { ...result.structuredContent, notices } };
}

/** Whatever was thrown, with a code. A plugin may have its own copy of `CommandError`, so only the fields count. */
export function describeFailure(
  thrown: unknown,
  fallbackCode: string,
): { message: string; errorCode: string; hint: string } {
  const { errorCode, hint, message = messageOf(thrown) } = (thrown ?? {}) as Record<string, string | undefined>;
  const cut = (text: string): string => text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
  return {
    message: cut(String(message)),
    errorCode: errorCode ?? fallbackCode,
    hint: cut(String(hint ?? "Put right what the message names, and try again.")),
  };
}

/** A failed call. Its text has the hint too, since most clients show a model only that. */
export function failureResult(thrown: unknown): ToolResult {
  const { message, errorCode, hint } = describeFailure(thrown, "TOOL_FAILED");
  return {
    isError: true,
    content: [{ type: "text", text: `${message}\nHint: ${hint}` }],
    structuredContent: { error: message, errorCode, hint },
    _meta: { errorCode, hint },
  };
}
