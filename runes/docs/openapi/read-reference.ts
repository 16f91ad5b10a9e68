// Reads an OpenAPI description into groups of operations.
import { followRefs } from "./follow-refs.ts";
import { entriesOf, flagOf, listOf, type Loose, objectOf, stringOf } from "./loose.ts";
import type { Group, Reference } from "./model.ts";
import { type Context, lineFinder, type ParsedFile, parseFile } from "./parse-file.ts";
import { readOperation, readScheme, serversOf } from "./read-operation.ts";
import { ShapeList } from "./read-shapes.ts";

const METHODS = /^(get|put|post|delete|options|head|patch|trace)$/;

/** A name as part of an address. */
function slugOf(name: string): string {
  const words = name.normalize("NFC").replace(/(\p{Ll}|\d)(\p{Lu})/gu, "$1 $2").toLowerCase().match(
    /[\p{L}\p{M}\p{N}]+/gu,
  );
  return [...words?.join("-") ?? ""].slice(0, 72).join("").replace(/-$/, "");
}

function unique(slug: string, siblings: { slug: string }[]): string {
  let free = slug;
  // A page named index would share its Markdown copy with its folder.
  for (let count = 2; free === "index" || siblings.some((other) => other.slug === free); count++) {
    free = `${slug}-${count}`;
  }
  return free;
}

/** `code-scanning` and `listPets` as titles. One that has spaces in it is a title already. */
function titleOf(name: string): string {
  const spaced = /^[a-z]\S*$/.test(name)
    ? name.replace(/[-_/]+/g, " ").replace(/(?<=[a-z]{2})[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    : name;
  return spaced.replace(/^[a-z](?![A-Z])/, (first) => first.toUpperCase());
}

/** An operation's first tag, or else what its path is about: `pets` for `/api/v2/pets/{id}`. */
function tagOf(written: Loose, path: string, isWebhook: boolean): string {
  const noun = path.split("/").find((segment) => segment && !/^(api|v[\d.]+|\{.*)$/.test(segment));
  return stringOf(listOf(written.tags)[0]) ?? (isWebhook ? "webhooks" : noun ?? "api");
}

async function readDescription(src: string, context: Context): Promise<ParsedFile | undefined> {
  const fail = (message: string, hint?: string, file?: string): undefined =>
    void context.report({ id: "openapi", level: "error", message, hint, ...file && { file } });
  if (/^https?:/.test(src)) return fail(`"openapi" must name a file, not the URL ${src}.`, "Save it in the project.");
  const read = await context.read(src);
  if ("fault" in read) return fail(read.fault, read.hint);
  const main = await parseFile(read, context);
  const { openapi, swagger } = objectOf(main?.value);
  if (!main || /^3(\.|$)/.test(stringOf(openapi) ?? "")) return main;
  const hint = swagger
    ? "It is Swagger 2. Convert it first, such as with swagger2openapi."
    : "It must start with openapi: 3.1.0.";
  return fail("This is not an OpenAPI 3 description.", hint, read.file);
}

/** Reads one description. It reports what is wrong, and gives nothing if there can be no pages. */
export async function readReference(
  { src, url }: { src: string; url: string },
  context: Context,
): Promise<Reference | undefined> {
  const main = await readDescription(src, context);
  if (!main) return undefined;
  const shapes = new ShapeList(await followRefs(main, context));
  const root = objectOf(main.value);
  const schemes = entriesOf(objectOf(root.components).securitySchemes).map(([name, scheme]) =>
    readScheme(name, scheme)
  );

  const groups = new Map<string, Group>();
  // An operation with no tag is named after its path, and `pets` belongs with `Pets`.
  const groupOf = (name: string, tag: Loose = {}): Group =>
    groups.get(name.toLowerCase()) ?? groups.set(name.toLowerCase(), {
      slug: unique(slugOf(name) || "group", [...groups.values()]),
      title: stringOf(tag["x-displayName"]) ?? titleOf(name),
      description: stringOf(tag.description),
      operations: [],
    }).get(name.toLowerCase())!;
  for (const tag of listOf(root.tags).map(objectOf)) if (stringOf(tag.name)) groupOf(stringOf(tag.name)!, tag);

  const lineOf = lineFinder(main.text);
  const quote = /\.json$/i.test(main.path) ? '"' : "";
  for (const [table, isWebhook] of [[root.paths, false], [root.webhooks, true]] as const) {
    for (const [path, item] of entriesOf(table).filter(([path]) => !path.startsWith("x-"))) {
      const line = lineOf(quote + path + quote);
      for (const [method, written] of entriesOf(item)) {
        if (!METHODS.test(method) || written["x-internal"] === true) continue;
        const { slug: prefix, operations } = groupOf(tagOf(written, path, isWebhook));
        const id = stringOf(written.operationId);
        const summary = stringOf(written.summary);
        // GitHub's repos/get is at repos/get, and not at repos/repos-get.
        const name = id?.startsWith(`${prefix}/`) ? id.slice(prefix.length) : id ?? `${method} ${path}`;
        operations.push({
          ...readOperation(written, { root: isWebhook ? {} : root, item, schemes, shapes }),
          slug: unique(slugOf(name) || method, operations),
          title: summary?.replace(/\s+/g, " ").replace(/(?<!\.)\.$/, "") ??
            (id ? titleOf(id) : `${method.toUpperCase()} ${path}`),
          method: method.toUpperCase(),
          path,
          isWebhook: flagOf(isWebhook),
          line,
        });
      }
    }
  }

  const filled = [...groups.values()].filter(({ operations }) => operations.length);
  if (!filled.length) {
    context.report({ id: "openapi", file: main.file, message: "This description has no operations." });
  }
  const { title, version, description } = objectOf(root.info);
  return {
    url,
    file: main.file,
    title: stringOf(title) ?? "API",
    version: stringOf(version),
    description: stringOf(description),
    servers: serversOf(root.servers),
    schemes,
    groups: filled,
    shapes: shapes.finish(),
  };
}
