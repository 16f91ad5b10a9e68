import type { ContentModel, Field } from "@refrakt/transform";

/** A content model as JSON. */
export interface ModelInfo {
  pattern: ContentModel["type"];
  description?: string;
  fields?: Field[];
  delimiter?: "hr";
  zones?: { name: string; pattern: "sequence"; required: boolean; fields: Field[] }[];
  sectionHeading?: string;
  headingExtract?: { name: string; pattern: string }[];
  knownSections?: Record<string, readonly string[]>;
  emitTag?: string;
}

const MATCHES: Record<string, string> = {
  fence: "fenced code block",
  hr: "`---` line",
  "list:ordered": "numbered list",
  "list:unordered": "bulleted list",
};

function plainFields(fields: readonly Field[] = []): Field[] {
  return fields.map((field) => ({ ...field, optional: Boolean(field.optional) }));
}

/** A content model without its functions and regular expressions. */
export function serializeContentModel(model: ContentModel | undefined): ModelInfo | undefined {
  switch (model?.type) {
    case "sequence":
      return { pattern: "sequence", fields: plainFields(model.fields) };
    case "custom":
      return { pattern: "custom", description: model.description };
    case "delimited":
      return {
        pattern: "delimited",
        delimiter: "hr",
        zones: model.zones?.map(({ name, fields }) => (
          { name, pattern: "sequence", required: fields.some(({ optional }) => !optional), fields: plainFields(fields) }
        )),
      };
    case "sections":
      return {
        pattern: "sections",
        sectionHeading: model.sectionHeading ?? "heading",
        fields: plainFields(model.fields),
        headingExtract: model.headingExtract?.fields.map(({ name, pattern }) => (
          { name, pattern: typeof pattern === "string" ? pattern : pattern.source }
        )),
        knownSections: model.knownSections &&
          Object.fromEntries(Object.entries(model.knownSections).map(([name, { alias = [] }]) => [name, alias])),
        emitTag: model.emitTag,
      };
  }
}

const ORDINALS = ["first", "second", "third", "fourth"];

function matchInWords(match: string, many = false): string {
  return match.split("|").map((one) => {
    if (one === "any") return many ? "any Markdown" : "any one block";
    const name = MATCHES[one] ??
      one.replace(/^heading:(\d)$/, "level-$1 heading").replace(/^tag:(.+)/, "`{% $1 %}` tag");
    return many ? `${name}s` : `${/^[aeiou]/.test(name) ? "an" : "a"} ${name}`;
  }).join(" or ");
}

function fieldList(fields: Field[] = []): string {
  return fields.map(({ name, match, optional, greedy, description }) =>
    `- ${name}: ${matchInWords(match, greedy)} (${optional ? "optional" : "required"}).${
      description ? ` ${description}` : ""
    }`
  ).join("\n");
}

function sectionsInWords({ sectionHeading, fields, headingExtract, knownSections, emitTag }: ModelInfo): string[] {
  const known = Object.entries(knownSections ?? {})
    .map(([name, aliases]) => aliases.length ? `${name} (or ${aliases.join(", ")})` : name);
  const sentences = [
    `Content structure: Start each section with ${matchInWords(sectionHeading!)}.`,
    emitTag && `Each section becomes a \`{% ${emitTag} %}\` tag, which you can write yourself to give it attributes.`,
    headingExtract &&
    `It reads the section's ${headingExtract.map(({ name }) => name).join(" and ")} from the heading.`,
    known.length && `It recognises sections with these headings: ${known.join("; ")}.`,
  ];
  const before = fields?.length ? ["This can come before the first section:", fieldList(fields)] : [];
  return [sentences.filter(Boolean).join(" "), ...before];
}

function zoneInWords({ name, required, fields }: NonNullable<ModelInfo["zones"]>[number], index: number): string[] {
  const opening = `The ${ORDINALS[index] ?? "next"} part is the ${name}${required ? "" : ", which is optional"}.`;
  if (fields.length > 1) return [`${opening} It holds, in this order:`, fieldList(fields)];
  if (!fields.length) return [opening];
  const [{ match, greedy, description }] = fields;
  return [[opening, `It holds ${matchInWords(match, greedy)}.`, description].filter(Boolean).join(" ")];
}

/** How a rune reads its content, as blocks of Markdown. */
export function renderContentModel(model: ModelInfo): string[] {
  if (model.pattern === "custom") return [`Content structure: ${model.description}`];
  if (model.pattern === "sequence") {
    const order = model.fields?.length === 1 ? "" : ", in this order";
    return [`Content structure: Between its tags, it takes${order}:`, fieldList(model.fields)];
  }
  if (model.pattern === "sections") return sectionsInWords(model);
  const divide = "Content structure: Divide what you write into parts, with a line of `---` between them.";
  if (!model.zones) return [`${divide} Each part is any Markdown.`];
  return [divide, ...model.zones.flatMap(zoneInWords)];
}
