import {
  codeBlock,
  createComponentRenderable,
  defineRune,
  didYouMean,
  type FinishContext,
  h,
  isElement,
  type Rune,
} from "@refrakt/transform";
import { type DesignTokens, type FrameContent, frameDocument } from "./sandbox-document.ts";
import { readExample } from "./sandbox-files.ts";
import { hostSandbox } from "./sandbox.behavior.ts";

type Props = Pick<FrameContent, "html" | "framework"> & {
  dependencies?: string[];
  context?: string;
  activation?: string;
};

/** The design context of a scope: the one on this page, or else the site's first. */
function tokensOf(scope: string | undefined, { site, page, warn }: FinishContext): DesignTokens {
  const id = scope ?? "default";
  const found = site.getByUrl("design-context", page.url).find((entity) => entity.id === id) ??
    site.getById("design-context", id);
  if (!found && id !== "default") {
    const hint = didYouMean(id, site.getAll("design-context").map((entity) => entity.id));
    warn(`No design-context has the scope "${id}", so the sandbox gets no tokens.`, { hint });
  }
  return found?.data ?? {};
}

export const sandbox: Rune = defineRune({
  name: "sandbox",
  description: "Live HTML, CSS and JavaScript, in a frame that cannot reach the page.",
  category: "Code and data",
  body: "raw",
  attributes: {
    src: { type: "string", description: "A folder in the examples folder, whose files come before the body." },
    framework: {
      type: "string",
      matches: ["tailwind", "bootstrap", "bulma", "pico"],
      description: "A CSS framework, which readers' browsers load from its CDN.",
    },
    dependencies: { type: "list", description: "The URLs of style sheets and scripts to load." },
    label: { type: "string", description: "Its name for screen readers, and its label in compare." },
    height: {
      type: [Number, String],
      matches: /^(\d+(\.\d+)?|auto|fill)$/,
      min: 1,
      description: "A height in pixels, or fill for that of what is around it. Without one, it fits its content.",
    },
    activation: {
      type: "string",
      matches: ["eager", "visible", "click"],
      description: "When it starts: with the page, as it scrolls into view, or when the reader asks.",
      extra: true,
    },
    poster: { type: "string", description: "A picture to show until it starts.", extra: true },
    context: {
      type: "string",
      description: 'The scope of the design-context whose tokens it gets, or else "default".',
    },
  },
  leftOut: { data: "A sandbox gets no data from the site. List pages and entities with collection." },
  words: { run: "Run the example", title: "Live example", missing: "This example is missing." },
  load: async ({ src }, context) => src ? await readExample(src, context) : undefined,
  transform(
    _content,
    { label, height, activation = "eager", poster },
    { loaded: example, source, config, warn, words },
  ) {
    if (example?.fault) warn(example.fault, { id: "sandbox-example", hint: example.hint });
    const html = [example?.html, source().replace(/^```html\n([^]*)\n```$/, "$1")].filter(Boolean).join("\n");
    if (!html && !example) warn("sandbox is empty.", { hint: "Write HTML inside it, or name an example with src." });
    if (!html) return h("div", {}, h("p", { ref: "error" }, words.missing));
    if (config.security === "strict") {
      warn("The sandbox shows as source, because strict security runs no scripts from content.", {
        id: "sandbox-refused",
      });
      return h("div", {}, codeBlock(html, { language: "html" }));
    }
    return createComponentRenderable({
      attributes: { "data-fill": height === "fill", "data-activation": activation !== "eager" && activation },
      properties: { html },
      children: [
        h("iframe", {
          ref: "frame",
          title: label ?? words.title,
          // Without allow-same-origin, it has no access to the page, its cookies or its storage.
          sandbox: "allow-scripts allow-forms allow-modals",
          height: Math.round(Number(height)) || undefined,
        }),
        activation !== "eager" &&
        h(
          "div",
          { ref: "poster" },
          poster && h("img", { src: poster, alt: "", loading: "lazy" }),
          h("button", { type: "button", class: "rf-button" }, words.run),
        ),
      ],
    });
  },
  finish({ children: [frame], props }, context) {
    if (!isElement(frame, "iframe")) return;
    const { html, framework, dependencies = [], context: scope, activation = "eager" } = props as Props;
    frame.attributes[activation === "eager" ? "srcdoc" : "data-srcdoc"] = frameDocument({
      ...tokensOf(scope, context),
      html,
      framework,
      dependencies: dependencies.map(context.href).filter(Boolean),
      lang: context.config.lang,
    });
  },
  css: /* css */ `
.rf-sandbox__frame { display: block; width: 100%; border: 0; }
.rf-sandbox__frame:not([height]) { height: var(--sandbox-height, 10rem); }
.rf-sandbox[data-fill], .rf-sandbox[data-fill] > .rf-sandbox__frame { height: 100%; min-height: 10rem; }
.rf-sandbox[data-activation] { position: relative; }
.rf-sandbox__poster { position: absolute; inset: 0; display: grid; place-items: center; border-radius: var(--rf-radius-md); overflow: clip; background: var(--rf-color-surface); }
.rf-sandbox__poster > * { position: absolute; }
.rf-sandbox__poster > img { width: 100%; height: 100%; object-fit: cover; }
.rf-sandbox__error { padding: 0.75rem 1rem; border-radius: var(--rf-radius-md); background: var(--rf-color-danger-bg); color: var(--rf-color-danger); }
@media (scripting: none) { .rf-sandbox__frame:not([height]) { height: 20rem; } }
`,
  behavior: hostSandbox,
  authoringHints: 'The body is HTML. In the dark scheme its root has data-theme="dark" and the class dark. ' +
    "Inside a preview, mark elements with data-source to choose what the source shows. An example folder may hold " +
    "index.html and .css, .js, .svg, .glsl-vert and .glsl-frag files; the last two become VERTEX_SHADER and FRAGMENT_SHADER.",
  examples: [{
    source: `{% sandbox label="A slider that rounds a square" %}
<style>
  label { display: flex; align-items: center; gap: 1rem; padding: 1rem 0; }
  #shape { width: 4rem; height: 4rem; border-radius: 12px; background: light-dark(teal, turquoise); }
</style>
<label>
  <span id="shape"></span>
  Radius <input type="range" max="32" value="12" oninput="shape.style.borderRadius = this.value + 'px'">
</label>
{% /sandbox %}`,
  }],
});
