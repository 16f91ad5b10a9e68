import { CommandError } from "@refrakt/transform/command";
import { OUTPUT_MARK, type SiteSpec } from "@refrakt/transform/project";
import { isMarkdownPath } from "@refrakt/transform/stages";
import { existsSync } from "@std/fs";
import { dirname, join } from "@std/path";
import { isWithin, realPath, relativePath } from "../../disk/paths.ts";

/** Whether a file is a picture, by its name. */
export function isPicturePath(file: string): boolean {
  return /\.(png|jpe?g|gif|webp|avif|svg)$/i.test(file);
}

/** What may move with its folder. Anything else could be code or settings. */
function isContentPath(file: string): boolean {
  return isMarkdownPath(file) || isPicturePath(file) || /\.(pdf|mp[34]|m4a|webm|ogg|wav|vtt|csv|tsv)$/i.test(file);
}

/** On Windows, a colon names a drive or a stream, and a dot or a space at the end is dropped. */
const UNSAFE = Deno.build.os === "windows" ? /[\p{Cc}\\:]|[. ]$/u : /[\p{Cc}\\]/u;

function isPlain(file: string): boolean {
  return file.split("/").every((part) =>
    /^[^.]/.test(part) && !UNSAFE.test(part) && part.toLowerCase() !== "node_modules"
  );
}

/** A request that the editor will not carry out. */
export function refusal(message: string): CommandError {
  return new CommandError("FILE_REFUSED", message);
}

/** The only way from a name that the browser sent to a path on disk. */
export class ContentFolder {
  readonly root: string;
  readonly path: string;

  constructor({ root, contentDir }: Pick<SiteSpec, "root" | "contentDir">) {
    this.root = realPath(root);
    this.path = realPath(contentDir);
  }

  page(file: string): string {
    return this.#locate(file, isMarkdownPath, "a Markdown file");
  }

  picture(file: string): string {
    return this.#locate(file, isPicturePath, "a PNG, JPEG, GIF, WebP, AVIF or SVG picture");
  }

  /** A page or a picture, or a folder that holds nothing but content. */
  movable(file: string): string {
    if (!existsSync(this.place(file), { isDirectory: true })) {
      return isPicturePath(file) ? this.picture(file) : this.page(file);
    }
    for (const { name, isDirectory } of Deno.readDirSync(this.place(file))) {
      if (isDirectory && isPlain(name)) this.movable(`${file}/${name}`);
      else if (!isContentPath(name) && name !== ".DS_Store") {
        throw refusal(`${file} holds ${name}, which the editor leaves alone, since it may be code or settings.`);
      }
    }
    return this.place(file);
  }

  /** Anywhere that content may be. */
  place(file: string): string {
    return this.#locate(file, () => true, "");
  }

  #locate(file: string, isWanted: (file: string) => boolean, kind: string): string {
    if (typeof file !== "string" || !isPlain(file)) throw refusal(`"${file}" is not a name inside the content folder.`);
    const path = join(this.path, file);
    // A link may lead to the config, to code, or out of the project.
    const real = realPath(path);
    const base = [this.path, this.root].find((folder) => isWithin(real, folder));
    if (!base || !isPlain(relativePath(base, real))) throw refusal(`${file} leads out of the site's content.`);
    if (!isWanted(file) || !isWanted(real)) throw refusal(`${file} is not ${kind}.`);
    for (let folder = real; folder !== base; folder = dirname(folder)) {
      if (existsSync(folder, { isDirectory: true }) && existsSync(join(folder, OUTPUT_MARK))) {
        throw refusal(`${file} is in a built site, which the next build replaces.`);
      }
    }
    return path;
  }
}
