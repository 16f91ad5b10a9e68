import type { Node } from "@markdoc/markdoc";
import { UNIVERSAL_ATTRIBUTES } from "../contract/attributes.ts";
import type { CatalogRune } from "../contract/catalog.ts";
import { messageOf } from "../text/diagnostic.ts";
import { type Element, h } from "../tree/element.ts";
import { checkAttributes, completeAttributes } from "./check-attributes.ts";
import { drawerOf } from "./drawn-nodes.ts";
import { createLoadContext } from "./load-context.ts";
import { withoutLeftOut } from "./left-out.ts";
import { authoredAttributes } from "./markdown-nodes.ts";
import { matchContent } from "./match-content.ts";
import { placeOf } from "./nodes.ts";
import { createRuneContext } from "./rune-context.ts";
import { complainAbout, type MaybeCopy, ORIGINAL, type PageState } from "./state.ts";

/** Runs the `load` step of every rune that has one, in document order. */
export async function loadRunes(document: Node, state: PageState): Promise<void> {
  const { engine: { catalog, config }, reader, page: { file }, markdoc } = state;
  const uses: [Node, CatalogRune][] = [];
  const visit = (node: Node, parent?: string, isCode?: boolean): void => {
    const drawer = isCode ? undefined : drawerOf(node, state);
    const rune = node.tag ? catalog.find(node.tag, parent) : drawer;
    // An entry in `loaded` is what marks a node as one to draw.
    if (drawer) state.loaded.set(node, undefined);
    if (rune?.load) uses.push([node, rune]);
    if (drawer || rune?.load) (node as MaybeCopy)[ORIGINAL] = node;
    for (const child of node.children) visit(child, rune?.name ?? parent, rune?.keepsFences);
  };
  visit(document);

  const context = createLoadContext(config, reader, file, state.diagnostics);
  for (const [node, rune] of uses) {
    // Faults in the attributes are reported when the rune is applied.
    const checked = checkAttributes(rune.name, node.attributes, rune.accepts, markdoc, () => {});
    const attributes = completeAttributes(checked, rune.accepts, markdoc);
    try {
      if (!lacksRequired(rune, attributes)) state.loaded.set(node, await rune.load!(attributes, context));
    } catch (error) {
      complainAbout(state, node)(
        "error",
        "rune-threw",
        `The rune ${rune.package}:${rune.name} failed: ${messageOf(error)}`,
      );
    }
  }
}

function lacksRequired({ accepts }: CatalogRune, attributes: Record<string, unknown>): boolean {
  return Object.keys(accepts).some((name) => accepts[name].required && attributes[name] === undefined);
}

/** Checks a rune's attributes, matches its content and runs its transform. */
export function applyRune(rune: CatalogRune, node: Node, state: PageState, asDirective = false): Element | undefined {
  const complain = complainAbout(state, node);
  const written = withoutLeftOut(rune, node.attributes, complain);
  const checked = checkAttributes(node.tag!, written, rune.accepts, state.markdoc, complain);
  const attributes = completeAttributes(checked, rune.accepts, state.markdoc);
  const context = createRuneContext(rune, node, state);
  const misplaced = rune.decorate && !asDirective;
  if (misplaced) {
    context.warn(`${rune.name} changes the rune around it, and there is none.`, {
      hint: "Put it directly inside a rune.",
    });
  }
  if (misplaced || lacksRequired(rune, attributes)) {
    return node.children.length ? h(node.inline ? "span" : "div", {}, context.render(node.children)) : undefined;
  }
  node.attributes = { ...checked };

  state.parents.push(rune.name);
  try {
    const directiveOf = (child: Node): CatalogRune | undefined => {
      const found = child.tag ? state.engine.catalog.find(child.tag, rune.name) : undefined;
      return found?.decorate && found;
    };
    const directives = node.children.filter(directiveOf);
    if (directives.length) node.children = node.children.filter((child) => !directiveOf(child));

    node.children = node.children.map((child) => standIn(child, rune, state));

    const { content, rest, missing } = matchContent(rune.contentModel, node.children, attributes);
    for (const { name, match } of missing) {
      complain(
        "warning",
        "content-missing",
        `${node.tag} has no ${name}.`,
        `Add a ${match.replaceAll("|", " or ")} inside it.`,
      );
    }
    let restTaken = false;
    Object.defineProperty(content, "rest", {
      get() {
        restTaken = true;
        return rest;
      },
    });
    const root = rune.transform(content, attributes, context);
    if (!root) return undefined;
    if (rest.length && !restTaken) {
      root.children.push(h(node.inline ? "span" : "div", { class: "rf-rest" }, context.render(rest)));
    }

    stamp(root, rune, node, attributes);
    for (const child of directives) {
      const own = applyRune(directiveOf(child)!, child, state, true);
      if (own) directiveOf(child)!.decorate!(root, own);
    }
    return root;
  } finally {
    state.parents.pop();
  }
}

/** The Markdown that a rune such as a snippet stands for, so that the rune around it reads it as if it were typed. */
function standIn(node: Node, parent: CatalogRune, state: PageState): Node {
  const rune = node.tag ? state.engine.catalog.find(node.tag, parent.name) : undefined;
  // A tint or a width needs the rune's own element.
  if (!rune?.standsFor || Object.keys(node.attributes).some((name) => Object.hasOwn(UNIVERSAL_ATTRIBUTES, name))) {
    return node;
  }
  // Its `load` step did not run, or failed.
  if (rune.load && !state.loaded.has(node)) return node;
  const checked = checkAttributes(node.tag!, node.attributes, rune.accepts, state.markdoc, complainAbout(state, node));
  const attributes = completeAttributes(checked, rune.accepts, state.markdoc);
  const made = rune.standsFor(attributes, createRuneContext(rune, node, state));
  Object.assign(made.attributes, authoredAttributes(node));
  return made;
}

function stamp(root: Element, rune: CatalogRune, node: Node, attributes: Record<string, unknown>): void {
  // A rune that declares `id` or `class` gives them its own meaning.
  const { id, class: classes } = authoredAttributes(node);
  root.attributes["data-rune"] ??= rune.name;
  if (id && !rune.accepts.id) root.attributes.id = id;
  if (classes && !rune.accepts.class && classes !== root.attributes.class) {
    root.attributes.class = [root.attributes.class, classes].filter(Boolean).join(" ");
  }
  root.props = { ...attributes, ...root.props };
  root.place = placeOf(node);
}
