import { entriesOf, exampleOf, flagOf, listOf, type Loose, objectOf, stringOf } from "./loose.ts";
import type { Body, Field, Operation, Parameter, Sample, Scheme } from "./model.ts";
import type { ShapeList } from "./read-shapes.ts";

/** What an operation takes from around it. */
export interface Surroundings {
  root: Loose;
  /** The path item that it is in. */
  item: Loose;
  schemes: Scheme[];
  shapes: ShapeList;
}

const JOINERS: Record<string, string> = { spaceDelimited: " ", pipeDelimited: "|" };

/** Servers, with each variable in a URL at its default. */
export function serversOf(servers: unknown): { url: string; description?: string }[] {
  return listOf(servers).map(objectOf).map(({ url, variables, description }) => ({
    url: (stringOf(url) ?? "/").replace(
      /\{(.+?)\}/g,
      (whole, name) => stringOf(objectOf(objectOf(variables)[name]).default) ?? whole,
    ),
    description: stringOf(description),
  }));
}

/** One of `components.securitySchemes`. */
export function readScheme(name: string, written: Loose): Scheme {
  const { type, scheme } = written;
  const description = stringOf(written.description);
  if (type === "mutualTLS") return { name, kind: "certificate", description };
  if (type === "apiKey") {
    const place = written.in === "query" || written.in === "cookie" ? written.in : "header";
    return {
      name,
      kind: "key",
      description,
      sent: { in: place, name: stringOf(written.name) ?? name, value: "YOUR_API_KEY" },
    };
  }
  const word = (stringOf(scheme) ?? "bearer").toLowerCase().replace(/^./, (first) => first.toUpperCase());
  const kind = type !== "http" ? "oauth" : word === "Basic" ? "basic" : "bearer";
  const value = `${word} ${kind === "basic" ? "YOUR_CREDENTIALS" : "YOUR_TOKEN"}`;
  return { name, kind, description, sent: { in: "header", name: "Authorization", value } };
}

function firstExample({ example, examples }: Loose): unknown {
  return exampleOf(example ?? entriesOf(examples).find(([, { value }]) => value !== undefined)?.[1].value);
}

function readBody(content: unknown, shapes: ShapeList): Body | undefined {
  const isJson = ([type]: [string, Loose]): number => Number(/json/i.test(type));
  const all = entriesOf(content).sort((a, b) => isJson(b) - isJson(a));
  if (!all.length) return undefined;
  const [, media] = all[0];
  const shape = media.schema === undefined ? undefined : shapes.idOf(media.schema);
  return { types: all.map(([type]) => type), shape, example: firstExample(media) };
}

function readField(name: string, written: Loose, shapes: ShapeList): Field {
  return {
    name,
    shape: shapes.idOf(written.schema ?? entriesOf(written.content)[0]?.[1].schema),
    required: flagOf(written.required === true || written.in === "path"),
    description: stringOf(written.description),
    deprecated: flagOf(written.deprecated),
    example: firstExample(written),
  };
}

/** Those of the path, and the operation's own in place of any with the same name. */
function readParameters(written: unknown[], shapes: ShapeList): Parameter[] {
  const named = written.map(objectOf).filter((each) =>
    stringOf(each.name) && /^(path|query|header|cookie)$/.test(String(each.in))
  );
  return Array.from(new Map(named.map((each) => [`${each.in} ${each.name}`, each])).values(), (each) => {
    const style = stringOf(each.style) ?? "form";
    const isJoined = each.in !== "query" || !(each.explode ?? style === "form");
    return {
      ...readField(String(each.name), each, shapes),
      in: each.in as Parameter["in"],
      joiner: isJoined ? Object.hasOwn(JOINERS, style) ? JOINERS[style] : "," : undefined,
      isDeep: flagOf(style === "deepObject"),
    };
  });
}

function readSamples(written: unknown): Sample[] | undefined {
  const samples = listOf(written).map(objectOf).flatMap(({ lang, label, source }) => {
    const name = stringOf(lang) ?? "text";
    const code = stringOf(source);
    const language = /^curl$/i.test(name) ? "sh" : /^node/i.test(name) ? "js" : name.toLowerCase();
    return code ? { label: stringOf(label) ?? name, language, code } : [];
  });
  return samples.length ? samples : undefined;
}

/** All of an operation but its name and its place. */
export function readOperation(
  written: Loose,
  { root, item, schemes, shapes }: Surroundings,
): Omit<Operation, "slug" | "title" | "method" | "path" | "line"> {
  const request = objectOf(written.requestBody);
  const body = readBody(request.content, shapes);
  const security = listOf(written.security ?? root.security).map((needed) =>
    Object.entries(objectOf(needed)).flatMap(([name, scopes]) =>
      schemes.filter((scheme) => scheme.name === name)
        .map((scheme) => ({ ...scheme, description: undefined, scopes: listOf(scopes).map(String) }))
    )
  );
  return {
    description: stringOf(written.description ?? item.description),
    more: stringOf(objectOf(written.externalDocs).url),
    deprecated: flagOf(written.deprecated),
    server: [written, item, root].flatMap(({ servers }) => serversOf(servers))[0]?.url ?? "/",
    security,
    parameters: readParameters([...listOf(item.parameters), ...listOf(written.parameters)], shapes),
    body: body && { ...body, description: stringOf(request.description), required: flagOf(request.required) },
    // An object keeps 200 before 2XX, but not 2XX before 404.
    replies: entriesOf(written.responses).filter(([status]) => !status.startsWith("x-")).sort(([a], [b]) =>
      a < b ? -1 : 1
    )
      .map(([status, reply]) => ({
        status,
        description: stringOf(reply.description),
        headers: entriesOf(reply.headers).map(([name, header]) => readField(name, header, shapes)),
        body: readBody(reply.content, shapes),
      })),
    samples: readSamples(written["x-codeSamples"] ?? written["x-code-samples"]),
  };
}
