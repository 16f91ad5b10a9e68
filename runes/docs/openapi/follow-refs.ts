// Replaces each `$ref` with what it names. The parser finds the files and reads the pointers. Its own `dereference`
// calls itself for each reference that it follows, which a description with thousands of linked schemas is too deep for.
import { encodePath } from "@refrakt/transform";
import { type Loose, objectOf } from "./loose.ts";
import { type Context, lineFinder, type ParsedFile, parseFile } from "./parse-file.ts";

/** The name that each object was referred to by. */
export type Names = Map<unknown, string>;

/** Files get URLs that only our resolver reads. The folders keep a `..` too many from vanishing at the top. */
const PROJECT = "project://files/above/root/";

/** Every object and list in a value. A `$ref` deep inside an example is part of the example, so those are left out. */
function containersIn(root: unknown): Set<Loose> {
  const found = new Set<Loose>(typeof root === "object" && root ? [root as Loose] : []);
  const nameTables = new Set<unknown>();
  for (const holder of found) {
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value !== "object" || !value) continue;
      const isKeyword = !nameTables.has(holder);
      if (isKeyword && /^(properties|schemas|parameters|headers|examples|\$defs|definitions)$/.test(key)) {
        nameTables.add(value);
      }
      if (!isKeyword || !/^(example|value)$/.test(key) || "$ref" in value) found.add(value as Loose);
    }
  }
  return found;
}

/** `Pet` for both `#/components/schemas/Pet` and `./Pet.yaml`. A pointer to a part of a schema gives no name. */
function nameIn(ref: string): string | undefined {
  const [path, pointer = ""] = ref.split("#");
  if (pointer.length < 2) return /([^/]+)\.\w+$/.exec(path)?.[1];
  return /^(?:.*\/(?:schemas|\$defs|definitions))?\/([^/]+)$/.exec(pointer)?.[1];
}

/** Changes a description in place, after which its objects may be circular. It fetches nothing. */
export async function followRefs(main: ParsedFile, context: Context): Promise<Names> {
  const urlOf = ({ path }: ParsedFile): string => PROJECT + encodePath(path);
  const files = new Map([[urlOf(main), main]]);
  const refusals = new Map<string, [problem: string, hint?: string]>();
  async function read({ url }: { url: string }): Promise<unknown> {
    const found = url.startsWith(PROJECT)
      ? await context.read(decodeURIComponent(url.slice(PROJECT.length)))
      : undefined;
    const parsed = found && "text" in found ? await parseFile(found, context) : undefined;
    if (parsed) files.set(url, parsed);
    else if (found) refusals.set(url, ["cannot be read", "fault" in found ? found.fault : undefined]);
    else if (/^(project|file):/.test(url)) refusals.set(url, ["is outside the project"]);
    else {refusals.set(url, [
        "is remote, and is not fetched",
        "Save that file in the project, and name it by its path.",
      ]);}
    return parsed?.value ?? {};
  }
  const { $RefParser } = await import("./ref-library.ts");
  const asRead = { order: 1, canParse: true, allowEmpty: true, parse: ({ data }: { data: unknown }) => data };
  const refs = await new $RefParser().resolve(urlOf(main), main.value as object, {
    resolve: { file: false, http: false, project: { order: 1, canRead: true, read: read as () => Promise<object> } },
    parse: { json: false, yaml: false, text: false, binary: false, asRead },
  });

  const names: Names = new Map();
  const targets = new Map<Loose, unknown>();
  const containers: Loose[] = [];
  for (const [base, { value, text, file }] of files) {
    const lineOf = lineFinder(text);
    const follow = (ref: string): unknown => {
      const url = URL.parse(ref, base)?.href ?? "";
      const [problem = "leads nowhere", hint] = refusals.get(url.split("#")[0]) ?? [];
      try {
        const target = refusals.has(url.split("#")[0]) ? undefined : refs.get(url);
        if (target !== undefined && typeof objectOf(target).$ref !== "string") return target;
      } catch {
        // The parser's message names our own URLs, which mean nothing to an author.
      }
      context.report({ id: "openapi-ref", file, line: lineOf(ref), message: `The $ref "${ref}" ${problem}.`, hint });
      return {};
    };
    const followed = new Map<string, unknown>();
    for (const holder of containersIn(value)) {
      containers.push(holder);
      const { $ref } = holder;
      if (typeof $ref !== "string") continue;
      if (!followed.has($ref)) followed.set($ref, follow($ref));
      targets.set(holder, followed.get($ref));
      if (nameIn($ref) && !names.has(followed.get($ref))) names.set(followed.get($ref), nameIn($ref)!);
    }
  }

  // What stands beside a `$ref`, such as a description, is laid over its target. Any other gives way to the target.
  const isExtended = (holder: Loose): boolean =>
    Object.keys(holder).length > 1 && typeof targets.get(holder) === "object";
  for (const holder of new Set([...containers, ...targets.values().map(objectOf)])) {
    for (const [key, value] of Object.entries(holder) as [string, Loose][]) {
      if (targets.has(value) && !isExtended(value)) holder[key] = targets.get(value);
    }
  }
  for (const [holder, target] of targets) {
    if (!isExtended(holder)) continue;
    const { $ref: _, ...own } = holder;
    const isSchema = own.properties || own.required instanceof Array;
    Object.assign(holder, isSchema ? { allOf: [target, own.allOf ?? []].flat() } : { ...objectOf(target), ...own });
    if (!isSchema && names.has(target)) names.set(holder, names.get(target)!);
  }
  return names;
}
