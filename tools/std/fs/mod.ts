/** Makes a folder and its parents, unless it is there. */
export async function ensureDir(path: string | URL): Promise<void> {
  await Deno.mkdir(path, { recursive: true });
}

/** Whether the path exists, and is of the kind asked for. */
export function existsSync(path: string | URL, options: { isDirectory?: boolean; isFile?: boolean } = {}): boolean {
  try {
    const info = Deno.statSync(path);
    return (!options.isDirectory || info.isDirectory) && (!options.isFile || info.isFile);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    // The real one takes a path that the system will not let it look at as one that exists.
    if (error instanceof Deno.errors.PermissionDenied) return true;
    throw error;
  }
}
