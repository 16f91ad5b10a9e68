import { dirname } from "@std/path";

/** Whether anything has a path, even a link that leads nowhere. */
export function isTaken(path: string): boolean {
  try {
    Deno.lstatSync(path);
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound || error instanceof Deno.errors.NotADirectory) return false;
    throw error;
  }
}

/** Writes a file and its folders, and gives false if the path is taken. A failure leaves no part of a file. */
export function createFile(path: string, body: string | Uint8Array): boolean {
  if (isTaken(path)) return false;
  Deno.mkdirSync(dirname(path), { recursive: true });
  try {
    Deno.writeFileSync(path, typeof body === "string" ? new TextEncoder().encode(body) : body, { createNew: true });
    return true;
  } catch (error) {
    if (error instanceof Deno.errors.AlreadyExists) return false;
    if (isTaken(path)) Deno.removeSync(path);
    throw error;
  }
}
