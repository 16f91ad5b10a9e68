import { splitFrontmatter } from "../load/frontmatter.ts";
import { FILE_ROOT, type FileFault, readProjectFile } from "../load/project-files.ts";
import { didYouMean } from "../text/suggest.ts";
import { folderOf, joinPath } from "../tree/url.ts";
import { type PageState, readMarkdown, reporterFor } from "./state.ts";

/** A partial, without its front matter. */
export interface PartialFile {
  /** From the content folder. */
  path: string;
  body: string;
  /** For one in a file root, its name there, such as `shared:legal/terms.md`. */
  rooted?: string;
}

const withEndings = (path: string): string[] => [path, `${path}.md`, `${path}.mdoc`];

async function inFileRoot(state: PageState, name: string): Promise<PartialFile | FileFault> {
  const faults: FileFault[] = [];
  for (const rooted of withEndings(name)) {
    const read = await readProjectFile(state.reader, state.engine.config, rooted, state.page.file);
    if ("fault" in read) faults.push(read);
    else {
      const { body } = splitFrontmatter(read.text, reporterFor(state.diagnostics, read.file));
      return { path: read.file, body, rooted };
    }
  }
  return faults[0];
}

/** Finds a partial in `_partials`, beside the file that names it, or in one of `fileRoots`. */
export async function findPartial(
  state: PageState,
  file: string,
  from: Omit<PartialFile, "body">,
): Promise<PartialFile | FileFault> {
  if (!file) return { fault: 'partial needs the attribute "file".' };
  const name = file.replaceAll("\\", "/");
  // What sites share must not depend on which of them includes it, so its neighbours come first.
  const neighbour = from.rooted && await inFileRoot(state, from.rooted.replace(/[^/:]*$/, () => name));
  if (neighbour && "body" in neighbour) return neighbour;

  for (const path of [joinPath("_partials", name), joinPath(folderOf(from.path), name)].flatMap(withEndings)) {
    const found = !path.startsWith("../") && path !== state.page.file && await readMarkdown(state, path);
    if (found) return { path, body: found.body };
  }
  if (FILE_ROOT.test(name)) return inFileRoot(state, name);
  const known = state.reader.list("_partials").map((path) => path.slice("_partials/".length));
  const hint = didYouMean(name, known) ??
    'Put the file in the _partials folder. If it is outside the content folder, add its folder to "fileRoots".';
  return { fault: `There is no partial "${file}".`, hint };
}
