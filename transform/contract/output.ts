import type { Frontmatter } from "../load/frontmatter.ts";
import type { Child, Element } from "../tree/element.ts";

/** A file of the built site. */
export interface OutputFile {
  /** From the root of the output, with no slash at the start. */
  path: string;
  /** Its content. */
  body: string | Uint8Array<ArrayBuffer>;
}

/** What a generated file may ask for when it is made. */
export interface FileContext {
  /** The rendered content of the page at a URL, without its layout. */
  content(url: string): Promise<Element | undefined>;
}

/** A file that a package adds to the site. An author's file at the same path takes its place. */
export interface GeneratedFile {
  /** From the root of the output, with no slash at the start. */
  path: string;
  /** Its content, or a function that makes that when the file is asked for. */
  body: OutputFile["body"] | ((context: FileContext) => OutputFile["body"] | Promise<OutputFile["body"]>);
}

/** A page that a package adds to the site. It is JSON, and is compiled and rendered like any other page. */
export interface GeneratedPage {
  /** From the site's root, such as `/blog/tags/tea`. One that ends in `.html` is written to that file. */
  url: string;
  /** Where it counts as written, which decides its layouts, its relative links and the place of its faults. */
  file?: string;
  /** Its Markdown. The default is the text of `file`, which makes that file a template. */
  source?: string;
  /** Elements to show after its Markdown. */
  content?: Child[];
  /** Laid over the front matter of its Markdown. Other pages see only these fields, so give it a `title`. */
  frontmatter?: Frontmatter;
  /** Values that it and its layouts read as `$name`. */
  variables?: Record<string, unknown>;
  /** The entity that it is about. Links to that entity then lead here. */
  entity?: { type: string; id: string };
  /** Whether it gives way to anything else at its address, without a warning. */
  fallback?: boolean;
}
