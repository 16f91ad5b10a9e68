// Draws fields, with those of nested schemas folded away.
import { type Child, type Content, type Element, fillWord, h, icon } from "@refrakt/transform";
import type { Field, Shape, ShapeId, Shapes } from "./model.ts";
import { innermost, typeText, UNKNOWN } from "./type-text.ts";
import type { Word } from "./words.ts";

/** What drawing fields needs. */
export interface Drawing {
  shapes: Shapes;
  words: Record<Word, string>;
  markdown(text: string | undefined): Child[];
  id(prefix: string): string;
}

/** The most fields that the request, or the responses, unfold to. */
const MOST_FIELDS = 600;
/** A schema with more fields than this is drawn once, and linked to after that. */
const MOST_REPEATED = 10;
const MOST_VALUES = 12;

/** A schema that has been drawn, or is waiting to be. */
interface Placed {
  label: string;
  element: Element;
  shape: ShapeId;
  above?: Placed;
}

const valueOf = (value: unknown): Element =>
  h("code", {}, typeof value === "string" && value ? value : JSON.stringify(value) ?? "");

/** A `<details>` that starts closed. */
export function fold(summary: Content, content: Content): Element {
  return h("details", { ref: "fold" }, h("summary", {}, icon("chevron-right"), summary), content);
}

/** Draws the fields of one side of an exchange. Call `finish` when every list has been asked for. */
export class FieldDrawer {
  readonly #drawing: Drawing;
  readonly #side: "request" | "response";
  readonly #drawn = new Map<string, Placed>();
  readonly #waiting: Placed[] = [];
  #count = 0;

  constructor(drawing: Drawing, side: "request" | "response") {
    this.#drawing = drawing;
    this.#side = side;
  }

  /** A list of parameters, headers or properties. */
  list(fields: Field[], above?: Placed): Element {
    this.#count += fields.length;
    return h("ul", { ref: "fields" }, fields.map((field) => this.#row(field, above)));
  }

  /** The fields of a body, or else what it may be. `label` is how a later use of the same schema names this one. */
  body(id: ShapeId, label: string): Element {
    const { shapes } = this.#drawing;
    const element = h("div", { ref: "schema" }, this.#facts(id));
    this.#unfold({ label, element, shape: innermost(id, shapes) }, false);
    return element;
  }

  /** Fills in nested schemas a level at a time, so that each is drawn where it is nearest to the top. */
  finish(): void {
    for (const placed of this.#waiting) this.#unfold(placed, true);
  }

  #row(field: Field, above?: Placed): Element {
    const { shapes, words, markdown } = this.#drawing;
    const shape = shapes[field.shape] ?? UNKNOWN;
    const inner = innermost(field.shape, shapes);
    const head = h(
      "p",
      { ref: "head" },
      field.name && [h("code", { ref: "name" }, field.name), " "],
      h("span", { ref: "type" }, typeText(field.shape, shapes, words)),
      field.required && [" ", h("span", { ref: "required" }, words.required)],
      (field.deprecated ?? shape.deprecated) && [" ", h("span", { ref: "deprecated" }, words.deprecated)],
    );
    const description = field.description ?? shape.description ?? shapes[inner]?.description;
    const element = h("li", {}, head, markdown(description), this.#facts(field.shape, field.example));
    const label = [above?.label, field.name].filter(Boolean).join(".");
    this.#waiting.push({ label, element, shape: inner, above });
    return element;
  }

  #facts(id: ShapeId, example?: unknown): Content {
    const { shapes, words } = this.#drawing;
    const shape = shapes[id] ?? UNKNOWN;
    const { allowed = [] } = shapes[innermost(id, shapes)] ?? UNKNOWN;
    const values = allowed.map((value) => [" ", valueOf(value)]);
    const shown = example ?? shape.example;
    // A response has a whole example beside it.
    const hasExample = this.#side === "request" && !allowed.length && typeof shown !== "object" &&
      String(shown).length < 80;
    const facts = Object.entries({ default: shape.default, ...shape.limits, example: hasExample ? shown : undefined })
      .filter(([, value]) => value !== undefined).map(([name, value]) => [words[name as Word], " ", valueOf(value)]);
    const isLong = values.length > MOST_VALUES;
    const all = [...values.length && !isLong ? [[words.allowed, values]] : [], ...facts];
    return [
      all.length > 0 && h("p", { ref: "facts" }, all.map((fact) => [h("span", {}, fact), " "])),
      isLong &&
      fold(fillWord(words, "values", { count: values.length }), h("p", { ref: "facts" }, h("span", {}, values))),
    ];
  }

  /** A schema's fields on this side, and its choices, unless those are bare types that its own type names already. */
  #insides({ fields = [], choices = [], values }: Shape): { fields: Field[]; choices: Field[] } {
    const { shapes, words } = this.#drawing;
    const others = fields.length && values !== undefined ? [{ name: `(${words.otherKey})`, shape: values }] : [];
    const saysMore = (id: ShapeId): boolean =>
      [id, innermost(id, shapes)].map((each) => shapes[each] ?? UNKNOWN)
        .some((shape) => shape.fields ?? shape.choices ?? shape.allowed ?? shape.description ?? shape.limits);
    return {
      fields: [...fields.filter(({ shape }) => (shapes[shape]?.only ?? this.#side) === this.#side), ...others],
      choices: choices.length > 3 || choices.some(saysMore) ? choices.map((shape) => ({ name: "", shape })) : [],
    };
  }

  #unfold(placed: Placed, isNested: boolean): void {
    const { shapes, words, id } = this.#drawing;
    const { fields, choices } = this.#insides(shapes[placed.shape] ?? UNKNOWN);
    const all = [...fields, ...choices];
    if (!all.length) return;
    const add = (content: Element): void => void placed.element.children.push(content);

    // A `$ref` with a description beside it is another schema with the same fields.
    const keyOf = ({ shape }: Placed): string => JSON.stringify([shapes[shape]?.fields, shapes[shape]?.choices]);
    const key = keyOf(placed);
    const first = this.#drawn.get(key);
    const isWithinItself = (above?: Placed): boolean =>
      !!above && (keyOf(above) === key || isWithinItself(above.above));
    const isFlat = all.every(({ shape }) => !shapes[innermost(shape, shapes)]?.fields);
    const isFull = isNested && (this.#count + all.length > MOST_FIELDS || all.some(({ shape }) => !shapes[shape]));
    if (first && (isFull || !isFlat || all.length > MOST_REPEATED || isWithinItself(placed.above))) {
      const href = `#${first.element.attributes.id ??= id("field")}`;
      return add(h("p", { ref: "same" }, `${words.sameAs} `, h("a", { href }, first.label)));
    }
    if (isFull) return add(h("p", { ref: "same" }, words.tooDeep));
    if (!first) this.#drawn.set(key, { ...placed, label: placed.label || typeText(placed.shape, shapes, words) });

    const from = isNested ? placed : { ...placed, label: "" };
    for (const [group, summary] of [[fields, "fields"], [choices, "choices"]] as const) {
      if (!group.length) continue;
      const list = this.list(group, from);
      const title = fillWord(words, summary, { count: group.length });
      if (!isNested && group === choices) add(h("p", { ref: "same" }, title));
      const content = isNested ? fold(title, list) : list;
      // The same nested objects are in hundreds of responses, and would bury the pages that a search is about.
      if (isNested && this.#side === "response") content.attributes["data-nosnippet"] = true;
      add(content);
    }
  }
}
