import { decodeText, type Diagnostic, encodingWarning } from "@refrakt/transform/text";
import { dirname, join, resolve } from "@std/path";
import { isTaken } from "../../disk/new-file.ts";
import { isWithin, mayRead, relativePath } from "../../disk/paths.ts";

/** A place in a source file: a line, or some text that stands there. */
export interface Spot {
  file: string;
  near?: string | number;
}

/** The project being imported. All reading goes through here, which keeps it within bounds. */
export class OldProject {
  /** What needs a look. Files are absolute paths. */
  readonly notes: Diagnostic[] = [];
  /** The top of the git repository, if there is one. */
  readonly repository?: string;
  private readonly bounds: string[];
  private readonly texts = new Map<string, string>();

  /** `given` is the folder that the user named, which holds `root`. */
  constructor(readonly root: string, given = root) {
    this.repository = repositoryOf(root);
    this.bounds = [this.repository ?? given];
  }

  /** A folder that the config names. Without a repository, that is what allows it to be read. */
  named(path: string, from = this.root): string {
    const folder = resolve(from, path);
    if (!this.repository && !isWithin(folder, this.root)) this.bounds.push(folder);
    return folder;
  }

  /** Whether a path may be read, by its name. */
  reaches(path: string): boolean {
    return this.bounds.some((bound) => isWithin(path, bound)) && !/[\\/]\.git([\\/]|$)/.test(path);
  }

  isFile(path: string): boolean {
    return this.stat(path)?.isFile ?? false;
  }

  isFolder(path: string): boolean {
    return this.stat(path)?.isDirectory ?? false;
  }

  /** A file's text, with Unix line ends. */
  read(path: string): string | undefined {
    return this.written(path)?.replace(/\r\n?/g, "\n");
  }

  /** A file's text, with the line ends that it has. */
  written(path: string): string | undefined {
    if (!this.texts.has(path) && this.isFile(path)) {
      const bytes = Deno.readFileSync(path);
      const warning = encodingWarning(bytes, path);
      if (warning) this.notes.push(warning);
      this.texts.set(path, decodeText(bytes).text);
    }
    return this.texts.get(path);
  }

  /** The files below a folder, as paths from it. Dotfiles and packages are left out. */
  list(folder: string, above: string[] = []): string[] {
    if (!this.isFolder(folder)) return [];
    const real = Deno.realPathSync(folder);
    if (above.includes(real)) return [];
    return [...Deno.readDirSync(folder)].map(({ name }) => name).sort().flatMap((name) => {
      const path = join(folder, name);
      if (/^(\.(?!well-known$|(nav|pages)(\.yml)?$)|node_modules$)/.test(name)) return [];
      if (this.isFile(path)) return name;
      if (!this.isFolder(path)) this.note({ file: path }, "file", "This link leads nowhere, or out of the project.");
      return this.list(path, [...above, real]).map((below) => `${name}/${below}`);
    });
  }

  /** Why a file cannot be read, as the end of a sentence. */
  whyMissing(path: string): string {
    const name = relativePath(this.root, path);
    if (this.reaches(path)) return `${name} is not there`;
    return `${name} is outside ${this.repository ? "the repository" : "the project, which is in no git repository"}`;
  }

  /** Lists something in the report. */
  note({ file, near }: Spot, kind: string, message: string, hint?: string): void {
    const text = this.texts.get(file) ?? "";
    const line = typeof near === "number"
      ? near
      : text.slice(0, Math.max(0, text.indexOf(near ?? ""))).split("\n").length;
    this.notes.push({ id: `import-${kind}`, level: "warning", file, line, message, hint });
  }

  private stat(path: string): Deno.FileInfo | undefined {
    if (!this.reaches(path)) return undefined;
    try {
      return this.reaches(Deno.realPathSync(path)) ? Deno.statSync(path) : undefined;
    } catch (error) {
      if (error instanceof Deno.errors.NotCapable || error instanceof Deno.errors.PermissionDenied) throw error;
      return undefined;
    }
  }
}

function repositoryOf(folder: string): string | undefined {
  if (!mayRead(folder)) return undefined;
  if (isTaken(join(folder, ".git"))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}
