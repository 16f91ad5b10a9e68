// One request that an operation accepts, in no language yet.
import { objectOf } from "./loose.ts";
import type { Body, Operation, Parameter, Shapes } from "./model.ts";
import { sampleValue, suggestedBy } from "./sample-value.ts";

type Pair = [name: string, value: string];

/** A request, with its body in at most one of the forms. */
export interface SampleRequest {
  method: string;
  url: string;
  headers: Pair[];
  json?: unknown;
  form?: Pair[];
  /** The parts of a multipart body. One with no value is a file. */
  parts?: [name: string, value?: string][];
  text?: string;
  /** Whether the body is the content of a file. */
  isFile?: boolean;
}

const textOf = (value: unknown): string => typeof value === "object" ? JSON.stringify(value) : String(value ?? "");

/** A body's example, or a value that fits its schema. Some descriptions write a JSON example as text. */
export function bodyValue({ types, shape, example }: Body, shapes: Shapes, side: "request" | "response"): unknown {
  const isJson = /json/i.test(types[0]);
  if (example === undefined) return shape === undefined ? undefined : sampleValue(shape, shapes, side);
  try {
    return isJson && typeof example === "string" && /^\s*[[{]/.test(example) ? JSON.parse(example) : example;
  } catch {
    return example;
  }
}

/** A value as the fields of a form, where nested ones are named like `address[city]`. */
function formFields(name: string, value: unknown): Pair[] {
  if (typeof value !== "object" || !value) return [[name, textOf(value ?? "")]];
  const isPlainList = Array.isArray(value) && value.every((item) => typeof item !== "object");
  return Object.entries(value).flatMap(([key, item]) =>
    formFields(isPlainList ? name : name ? `${name}[${key}]` : key, item)
  );
}

function pairsOf({ name, shape, example, joiner, isDeep, in: place }: Parameter, shapes: Shapes): Pair[] {
  const isFree = place === "path" || shapes[shape]?.types[0] === "string" && !shapes[shape].format;
  const placeholder = name.replace(/([a-z])([A-Z])/g, "$1_$2").replaceAll("-", "_").toUpperCase();
  const value = example ?? suggestedBy(shapes[shape]) ?? (isFree ? placeholder : sampleValue(shape, shapes, "request"));
  if (typeof value !== "object" || !value) return [[name, textOf(value)]];
  if (isDeep) return formFields(name, value);
  if (joiner) return [[name, (Array.isArray(value) ? value : Object.entries(value).flat()).map(textOf).join(joiner)]];
  return formFields(Array.isArray(value) ? name : "", value);
}

function bodyOf(body: Body, shapes: Shapes): Partial<SampleRequest> {
  const [type] = body.types;
  const value = bodyValue(body, shapes, "request");
  if (/json/i.test(type)) return { json: value ?? {} };
  if (/x-www-form-urlencoded/i.test(type)) return { form: formFields("", objectOf(value)) };
  if (!/^multipart\//i.test(type)) return typeof body.example === "string" ? { text: body.example } : { isFile: true };
  const isFile = (name: string): boolean => {
    const field = shapes[shapes[body.shape!]?.fields?.find((each) => each.name === name)?.shape ?? -1];
    return (shapes[field?.items ?? -1] ?? field)?.format === "binary";
  };
  return { parts: Object.entries(objectOf(value)).map(([name, item]) => isFile(name) ? [name] : [name, textOf(item)]) };
}

/** A request with the operation's required parameters, its first way to authenticate, and its body. */
export function sampleRequest(
  { method, server, path, parameters, security, body }: Operation,
  shapes: Shapes,
): SampleRequest {
  const proofs = (security.find(({ length }) => length) ?? []).flatMap(({ sent }) => sent ?? []);
  const pairsIn = (place: Parameter["in"]): Pair[] => [
    ...proofs.filter((proof) => proof.in === place).map(({ name, value }): Pair => [name, value]),
    ...parameters.filter((each) => each.in === place && each.required).flatMap((each) => pairsOf(each, shapes)),
  ];
  const encode = (text: string): string => encodeURIComponent(text.toWellFormed()).replaceAll("%2C", ",");
  const inPath = new Map(pairsIn("path"));
  const filled = path.replace(/\{(.+?)\}/g, (_, name) => encode(inPath.get(name) ?? name.toUpperCase()));
  const query = pairsIn("query").map((pair) => pair.map(encode).join("=")).join("&");
  const origin = /^\w+:\/\//.test(server)
    ? server
    : server.startsWith("//")
    ? `https:${server}`
    : `https://example.com/${server.replace(/^\.?\//, "")}`;

  const content = body ? bodyOf(body, shapes) : {};
  const cookies = pairsIn("cookie").map((pair) => pair.join("=")).join("; ");
  const headers = pairsIn("header");
  if (cookies) headers.push(["Cookie", cookies]);
  // Clients set the type of a form themselves.
  if (body && !content.form && !content.parts) {
    headers.push(["Content-Type", body.types[0].replace(/.*\*.*/, "application/octet-stream")]);
  }
  return { method, url: origin.replace(/\/$/, "") + filled + (query && `?${query}`), headers, ...content };
}
