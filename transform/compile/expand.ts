// Settles variables, conditions and partials before any rune runs, so that content models see the final content.
import Markdoc, { type Config, type Node } from "@markdoc/markdoc";
import { mayHaveEmoji } from "../parse/emoji.ts";
import { elementName } from "../parse/html.ts";
import { tooDeep } from "../parse/indentation.ts";
import { WRITTEN } from "../parse/unpaired.ts";
import { withoutComments } from "../parse/vault.ts";
import type { Place, Report } from "../text/diagnostic.ts";
import { LIMITS } from "../text/limits.ts";
import { lookup } from "../text/names.ts";
import { checkAttributes, passOn } from "./check-attributes.ts";
import { readDates } from "./dates.ts";
import { embedNote } from "./embeds.ts";
import { markUnspacedBreaks } from "./line-breaks.ts";
import { markdownNode } from "./nodes.ts";
import { countInclusion, type ExpandFile, grow, includePartial, type Inclusion, splicePartials } from "./partials.ts";
import { findSlots, isSlot } from "./slots.ts";
import { complainAbout, nextNumber, type PageState, reporterFor } from "./state.ts";
import { displayValue, interpolate, resolveValue } from "./values.ts";

interface Scope {
  state: PageState;
  config: Config;
  /** The files that led here, the page first. */
  chain: string[];
  /** Partials and embedded notes to fill in, which needs waiting, once this file's walk is over. */
  partials: { node: Node; depth: number }[];
}

/** Parses the body of a file, and expands it in place. `cut` may first take parts out of it. */
export async function parseAndExpand(
  state: PageState,
  written: string,
  chain: string[],
  config: Config = state.markdoc,
  depth = 0,
  { rooted, cut }: Pick<Inclusion, "rooted" | "cut"> = {},
): Promise<Node> {
  const { engine, reader } = state;
  const file = chain.at(-1)!;
  const idPrefix = file === state.page.file && !cut && !state.parents.length ? "" : `part${nextNumber(state, "part")}-`;
  const report = reporterFor(state.diagnostics, file);
  const body = engine.config.vault ? withoutComments(written, report) : written;
  state.sources.set(file, body);
  // Dates can mean asking git, so only a file that names them gets them.
  if (/\$file\b/.test(body)) {
    const dated = config.variables!.file;
    const own = await readDates(reader, state.page.file, state.diagnostics);
    // A generated page may have no file. It is then as old as the layout that asks.
    Object.assign(dated, { ...own.modified ? own : await readDates(reader, file, state.diagnostics), ...dated });
  }
  const emoji = mayHaveEmoji(body)
    ? await engine.catalog.packages.findLast((pack) => pack.emoji)?.emoji?.()
    : undefined;
  const findByName = (name: string): string | undefined => reader.findByName(name, file);
  const document = engine.parse(body, { file, report, idPrefix, emoji, findByName });
  cut?.(document);
  const scope: Scope = { state, config, chain, partials: [] };
  expandChildren(document, scope, depth);
  markUnspacedBreaks(document, body);
  for (const { node, depth } of scope.partials) {
    const expandFile: ExpandFile = (path, text, { variables, ...options }) => {
      countInclusion(state, text, node, chain);
      const scoped = { ...config, variables: { ...config.variables, ...variables } };
      return parseAndExpand(state, text, [...chain, path], scoped, depth, options);
    };
    await (node.tag === "partial"
      ? includePartial(node, { ...scope, rooted }, expandFile)
      : embedNote(node, state, expandFile));
  }
  if (scope.partials.length) splicePartials(document);
  return document;
}

/** Stands for `{%` while foreign Markdown is parsed. It is a character that Unicode keeps out of text. */
const NO_TAG = "\ufdd0";

/** Parses Markdown that was not written for Refrakt, in which a tag is only text. All of it counts as being at `place`. */
export function parseForeign(state: PageState, text: string, { file, line }: Place): Node {
  const report: Report = (level, id, _line, message, hint) =>
    reporterFor(state.diagnostics, file)(level, id, line, message, hint);
  const idPrefix = `part${nextNumber(state, "part")}-`;
  const document = state.engine.parse(text.replaceAll("{%", NO_TAG), {
    file,
    report,
    idPrefix,
    findByName: () => undefined,
  });
  for (const node of document.walk()) {
    node.lines = [line - 1, line];
    for (const [name, value] of Object.entries(node.attributes)) {
      // A link's target would be searched for variables.
      if (typeof value === "string") {
        node.attributes[name] = value.replaceAll(NO_TAG, /^(link|image)$/.test(node.type) ? "{ %" : "{%");
      }
    }
  }
  expandChildren(document, { state, config: state.markdoc, chain: [file], partials: [] }, 0);
  return document;
}

function expandChildren(parent: Node, scope: Scope, depth: number): void {
  let spliced: Node[] | undefined;
  const { children } = parent;
  for (let index = 0; index < children.length; index++) {
    const replacement = expand(children[index], scope, depth + 1);
    if (replacement) spliced ??= children.slice(0, index);
    if (spliced) { for (const node of replacement ?? [children[index]]) spliced.push(node); }
  }
  if (spliced) parent.children = spliced;
}

/** Expands a node in place, or gives the nodes that replace it. */
function expand(node: Node, scope: Scope, depth: number): Node[] | undefined {
  const { state, config } = scope;
  const { type, attributes } = node;
  if (depth > LIMITS.depth * 3) throw tooDeep(node.lines[0] ?? 0);
  if (node.errors.length) {
    const errors = node.errors.filter(({ id }) => id !== "duplicate-attribute" || type !== "fence");
    passOn(errors, complainAbout(state, node));
  }
  if (type === "tag") return expandTag(node, scope, depth);

  if (type === "text") {
    if (typeof attributes.content === "string") return undefined;
    attributes.content = displayValue(resolveValue(attributes.content, config, complainAbout(state, node)));
    grow(state, attributes.content.length, node);
  } else if (type === "link" || type === "image") {
    for (const name of ["href", "src", "alt", "title"]) {
      if (!attributes[name]?.includes("%}")) continue;
      attributes[name] = interpolate(attributes[name], config, complainAbout(state, node));
      grow(state, attributes[name].length, node);
    }
  }
  if (node.annotations.length || (type === "table" && Object.keys(attributes).length)) checkNode(node, scope);
  passOn(state.engine.markdoc.custom.nodes[type]?.validate?.(node, config) as [], complainAbout(state, node));
  if (node.children.length) expandChildren(node, scope, depth);
}

function checkNode(node: Node, { state, config }: Scope): void {
  const complain = complainAbout(state, node);
  const written = resolveValue(node.attributes, config, complain) as Record<string, unknown>;
  const annotated = Object.fromEntries(
    Object.entries(written).filter(([name]) => node.annotations.some((set) => set.name === name)),
  );
  const rules = Object.entries(config.nodes?.[node.type]?.attributes ?? {}).map((
    [name, rule],
  ) => [name, { ...rule, required: false }]);
  const checked = checkAttributes(node.type, annotated, Object.fromEntries(rules), config, complain);
  for (const name of Object.keys(annotated)) delete written[name];
  node.attributes = { ...node.type === "heading" ? { level: 2 } : {}, ...written, ...checked };
}

function expandTag(node: Node, scope: Scope, depth: number): Node[] | undefined {
  const { state, config } = scope;
  const tag = node.tag!;
  if (tag === "$math") return void Object.assign(node, { type: "math", tag: undefined });
  if (tag === "$embed") return void scope.partials.push({ node, depth });
  const complain = complainAbout(state, node);
  const custom = lookup(state.engine.markdoc.custom.tags, tag);
  if (config !== state.markdoc) state.scopes.set(node, config.variables);
  if (tag === "if" && !custom) node.children = chosenBranch(node, scope);
  else if (elementName(tag)) {
    Object.assign(node, {
      type: "html",
      tag: undefined,
      attributes: { name: elementName(tag), written: node.attributes },
    });
  } else node.attributes = resolveValue(node.attributes, config, complain, tag === "else") as Node["attributes"];
  expandChildren(node, scope, depth);

  if (custom) {
    node.attributes = checkAttributes(tag, node.attributes, custom.attributes ?? {}, config, complain);
    findSlots(node, custom, state);
    passOn(custom.validate?.(node, config) as [], complain);
  } else if (tag === "partial") scope.partials.push({ node, depth });
  else if (node.tag && !state.engine.catalog.tags.has(tag) && !isSlot(node, state)) {
    if (tag === "else") complain("warning", "else-misplaced", "{% else /%} is not directly inside an {% if %}.");
    else if (tag !== "if" && tag !== "table") {
      complain("warning", "rune-unknown", `Unknown rune "${tag}".`, state.engine.suggest(tag));
    }
    return node.children.length || !node.attributes[WRITTEN] ? node.children : [asText(node)];
  }
}

/** An unknown tag with no content shows what it said. */
function asText(tag: Node): Node {
  const text = Object.assign(markdownNode("text", { content: tag.attributes[WRITTEN] }, [], tag), { inline: true });
  return tag.inline ? text : markdownNode("paragraph", {}, [markdownNode("inline", {}, [text], tag)], tag);
}

function chosenBranch(node: Node, { state, config }: Scope): Node[] {
  const holds = (tag: Node): boolean =>
    Markdoc.truthy(resolveValue(tag.attributes.primary, config, complainAbout(state, tag), true));
  const chosen: Node[] = [];
  let taking = holds(node);
  for (const child of node.children) {
    if (child.tag !== "else") taking && chosen.push(child);
    else if (taking) break;
    else taking = !("primary" in child.attributes) || holds(child);
  }
  return chosen;
}
