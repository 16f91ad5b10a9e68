import type { JsonSchema } from "@refrakt/transform/command";
import type { Editor } from "../editor.ts";
import { el, fill } from "../shell/dom.ts";
import { afterPause, createQueue } from "../shell/timing.ts";
import { createField, type Field, type FieldSpec, folded } from "./fields.ts";
import { withField } from "./front-matter.ts";

/** Shown even on a page that lacks them. */
const COMMON = ["title", "description", "draft", "tags", "date", "image"];

type Values = Record<string, unknown>;

const valueAt = (values: Values, path: string[]): unknown =>
  path.reduce((value: unknown, name) => (value as Values | undefined)?.[name], values);
const isSimple = (value: unknown): boolean => [value].flat().every((each) => typeof each !== "object" || !each);
const textOf = (value: unknown): string => [value ?? []].flat().join(", ");

/** A field that has no type of its own takes that of its value, or else of its example. */
function typeOf(schema: JsonSchema, value: unknown): string {
  const model = value ?? schema.examples?.[0] ?? "";
  return typeof schema.type === "string" ? schema.type : Array.isArray(model) ? "array" : typeof model;
}

function specOf(name: string, schema: JsonSchema, type: string): FieldSpec {
  const { description, examples: [example] = [] } = schema;
  // The example of a switch is the value that is worth writing.
  if (type === "boolean") return { name, description, kind: "switch", fallback: String(example === false) };
  if (schema.enum) return { name, description, kind: "choice", choices: schema.enum.map(String) };
  const kind = type === "number" ? "number" : name === "description" ? "long" : "text";
  return {
    name,
    kind,
    description: type === "array" ? `${description ?? ""} Separate them with commas.` : description,
  };
}

function valueOf(text: string, type: string): unknown {
  if (!text.trim()) return undefined;
  if (type === "array") return text.split(",").map((item) => item.trim()).filter(Boolean);
  return type === "number" ? Number(text) : type === "boolean" ? text === "true" : text.trim();
}

/** A form for the open page's front matter: the fields that Refrakt reads, and any others that the page has. */
export function createPageForm({ documents, server, language, panel }: Editor): HTMLElement {
  const fault = el("p", { class: "fault", role: "status" });
  const form = el("fieldset", { "aria-label": "Front matter" });
  const inTurn = createQueue();
  let fields = new Map<string[], Field>();
  let builtFor = "";

  const change = (path: string[], value: unknown): Promise<void> => {
    const document = documents.current!;
    return inTurn(async () => {
      const { values, fault } = await server.ask("fields", { text: document.text });
      if (!fault) documents.setText(document, withField(document.text, path, value, values));
    });
  };

  function build(schemas: Record<string, JsonSchema>, values: Values): void {
    fields = new Map();
    const made = (path: string[], schema: JsonSchema): HTMLElement[] => {
      const value = valueAt(values, path);
      if (schema.properties) {
        return Object.entries(schema.properties).flatMap(([name, inner]) => made([...path, name], inner));
      }
      // A list of objects, or the like, is left to the source.
      if (!isSimple(value)) return [];
      const type = typeOf(schema, value);
      fields.set(path, createField(specOf(path.join(" "), schema, type), (text) => change(path, valueOf(text, type))));
      return [fields.get(path)!.element];
    };
    const first = [...new Set([...COMMON, ...Object.keys(values)])];
    const others = Object.keys(schemas).filter((name) => !first.includes(name));
    const [shown, more] = [first, others].map((names) => names.flatMap((name) => made([name], schemas[name] ?? {})));
    fill(form, shown, folded("More settings", more));
  }

  async function update(): Promise<void> {
    const { current } = documents;
    form.hidden = !current;
    if (!current || !panel.shows("Page")) return;
    const { text } = current;
    const [{ frontmatter }, read] = await Promise.all([language.reference(), server.ask("fields", { text })]);
    if (current !== documents.current || text !== current.text) return;
    fill(fault, read.fault && `Mend the front matter in the source first. ${read.fault}`);
    form.disabled = Boolean(read.fault);
    const shape = JSON.stringify([current.file, Object.keys(read.values)]);
    const isInUse = form.contains(document.activeElement) && builtFor.startsWith(`[${JSON.stringify(current.file)},`);
    if (shape !== builtFor && !isInUse) {
      builtFor = shape;
      build(frontmatter, read.values);
    }
    form.inert = false;
    for (const [path, field] of fields) field.show(textOf(valueAt(read.values, path)));
  }
  documents.opened.listen(() => {
    // Until it is filled again, it holds another page's values.
    form.inert = true;
    update();
  });
  panel.changed.listen(update);
  documents.edited.listen(afterPause(200, update));
  return el("div", { class: "form" }, fault, form);
}
