// `[[note#heading|label]]` and `![[file]]`, as Obsidian and Foam write them.
import { slug } from "github-slugger";
import { MARKDOWN } from "../text/names.ts";
import { decodePath, encodePath } from "../tree/url.ts";
import { elementToken } from "./html.ts";
import {
  type Environment,
  type InlineState,
  type MarkdownIt,
  nodeToken,
  pushInline,
  type Token,
  token,
} from "./markdown-it.ts";
import { blockId } from "./vault.ts";

const WIKILINK = /(!?)\[\[([^[\]\n|#\\]{0,300})(?:#([^[\]\n|\\]*))?(?:\\?\|([^[\]\n]*))?\]\](?!\()/y;
const PICTURE = /\.(apng|avif|bmp|gif|jpe?g|png|svg|webp)$/i;
const PLAYERS = { audio: /\.(flac|m4a|mp3|oga|ogg|opus|wav)$/i, video: /\.(mkv|mov|mp4|ogv|webm)$/i };
/** Foam puts these before an embed, to leave out the note's title or its frame. */
const EMBED_STYLE = /(?<!\w)(?:(?:full|content)(?:-card|-inline)?|card|inline)$/;

/** Teaches the tokenizer links and embeds by name. */
export function wikilinkRules(md: MarkdownIt): void {
  md.inline.ruler.before("link", "wikilink", wikilink);
}

function wikilink(state: InlineState, silent: boolean): boolean {
  const { src, pos, env } = state;
  if (!src.startsWith("[[", src[pos] === "!" ? pos + 1 : pos)) return false;
  WIKILINK.lastIndex = pos;
  const [written, embeds, spacedName, part = "", label] = WIKILINK.exec(src) ?? [];
  // Silently, the link rule is measuring its own text, in which brackets are only brackets.
  if (!written || silent || pos + written.length > state.posMax) return false;
  const name = spacedName.trim();
  const defined = env.references?.[state.md.utils.normalizeReference(written.replace(/^!?\[\[|\]\]$/g, ""))];
  if (env.vault ? !name && !part : !name || defined || src[pos + written.length] === "[") return false;
  const path = env.findByName(name);
  if (!path && !env.vault) return false;

  const text = label?.trim() || [name, ...part.split("#")].filter((piece) => piece && piece[0] !== "^").join(" > ") ||
    part;
  const href = path ? hrefOf(path, part, env.file) : defined?.href;
  const link = isInLink(state) || !href ? [token("text", { content: text })] : [
    token("link_open", { nesting: 1, attrs: [["href", href]] }),
    token("text", { content: text }),
    token("link_close", { nesting: -1 }),
  ];
  let made = link;
  if (!path && !href) made = [missing(name, embeds ? name : text)];
  else if (embeds && path && MARKDOWN.test(path)) {
    const style = EMBED_STYLE.exec(state.pending.slice(-20))?.[0] ?? "";
    state.pending = state.pending.slice(0, state.pending.length - style.length);
    made = [nodeToken("embed", written, { path, part, style, href, text })];
  } else if (embeds && path) made = embeddedFile(path, href!, label) ?? link;
  for (const each of made) pushInline(state, each);
  state.pos += written.length;
  return true;
}

function isInLink({ tokens }: InlineState): boolean {
  return tokens.slice(-50).findLast(({ type, meta }) => type.startsWith("link_") || meta?.tag === "<a>")?.nesting === 1;
}

/** In a vault, an ordinary link or picture may name its file from anywhere too. */
export function findLinkedByName({ attrs }: Token, env: Environment): void {
  const [, written, fragment] = /^([^./#?:][^#?:]*\.\w+)(#.*)?$/.exec(attrs![0][1]) ?? [];
  const name = written && decodePath(written);
  const path = name && !env.findByName(`./${name}`) && env.findByName(name);
  if (path) attrs![0][1] = hrefOf(path, decodePath(fragment ?? ""), env.file);
}

/** The link to a file, as an author would have written it in `from`. */
function hrefOf(path: string, part: string, from: string): string {
  const last = part.slice(part.lastIndexOf("#") + 1).trim();
  const id = last[0] === "^" ? blockId(last.slice(1)) : slug(last);
  const fragment = MARKDOWN.test(path) ? encodeURIComponent(id.toWellFormed()) : /\.base$/.test(path) ? "" : last;
  const folders = from.split("/").slice(0, -1);
  const own = path.split("/");
  let shared = 0;
  while (shared < folders.length && folders[shared] === own[shared]) shared++;
  const up = "../".repeat(folders.length - shared) || "./";
  return up + encodePath(own.slice(shared).join("/")) + (fragment && `#${fragment}`);
}

function missing(name: string, text: string): Token {
  const message = /\.(base|canvas)$/i.test(name)
    ? `"${name}" is a view that only Obsidian can show, so its name shows as text.`
    : `There is no note or file "${name}", so the link shows as text.`;
  return token("fault", { info: text, meta: { fault: ["link-broken", message] } });
}

/** A picture or a player. After its name come a size (`300`, `300x200`, `50%`), an alignment and a description. */
function embeddedFile(path: string, src: string, label = ""): Token[] | undefined {
  const attributes: Record<string, string> = {};
  const words: string[] = [];
  for (const piece of label.split(/\\?\|/).map((piece) => piece.trim())) {
    const [size, width, height] = /^(\d+%?)(?:px|x(\d+))?$/.exec(piece) ?? [];
    if (size) Object.assign(attributes, { width }, height && { height });
    else if (/^(left|center|right)$/.test(piece)) attributes.align = piece;
    else if (piece) words.push(piece);
  }
  const player = Object.entries(PLAYERS).find(([, endings]) => endings.test(path))?.[0];
  const element = (name: string, others: object): Token[] => [
    { ...elementToken(name, 0, { src, ...others, ...attributes }), info: path },
  ];
  if (player) return element(player, { controls: "", preload: "metadata" });
  if (!PICTURE.test(path)) return undefined;
  const alt = words.join(" ") || path.replace(/^.*\/|\.\w+$/g, "");
  if (Object.keys(attributes).length) return element("img", { alt, loading: "lazy" });
  return [token("image", { attrs: [["src", src]], children: [token("text", { content: alt })] })];
}
