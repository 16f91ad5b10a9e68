import { dirname, fromFileUrl, join, relative } from "@std/path";
import type { Files } from "./site.ts";

export const ROOT = fromFileUrl(new URL("../..", import.meta.url));

/** The arguments to `deno` that run the CLI from the checkout. */
export const CLI = [
  "run",
  "-A",
  `--lock=${join(ROOT, ".refrakt/deno.lock")}`,
  "--config",
  join(ROOT, "deno.json"),
  join(ROOT, "cli/main.ts"),
];

/** Runs a program to its end. `said` is all that it printed. */
export async function exec(program: string, args: string[], options: Deno.CommandOptions = {}) {
  const { code, stdout, stderr } = await new Deno.Command(program, {
    args,
    ...options,
    env: { NO_COLOR: "1", ...options.env },
  }).output();
  const [out, err] = [stdout, stderr].map((bytes) => new TextDecoder().decode(bytes));
  return { code, stdout: out, stderr: err, said: out + err };
}

/** Every file below a folder, as text by path. */
export function readTree(folder: string, top = folder): Record<string, string> {
  return Object.assign(
    {},
    ...[...Deno.readDirSync(folder)].map(({ name, isDirectory }) => {
      const path = join(folder, name);
      return isDirectory ? readTree(path, top) : { [relative(top, path)]: Deno.readTextFileSync(path) };
    }),
  );
}

/** A temporary folder that holds some files: `using project = folderWith({ … })`. */
export function folderWith(files: Files = {}) {
  const root = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "refrakt-test-" }));
  const path = (name = "") => join(root, name);
  const write = (added: Files) => {
    for (const [name, body] of Object.entries(added)) {
      Deno.mkdirSync(dirname(path(name)), { recursive: true });
      Deno.writeFileSync(path(name), typeof body === "string" ? new TextEncoder().encode(body) : body);
    }
  };
  write(files);
  return {
    root,
    path,
    write,
    read: (name: string) => Deno.readTextFileSync(path(name)),
    /** Runs `refrakt` in the folder. */
    refrakt: (...args: string[]) => exec(Deno.execPath(), [...CLI, ...args], { cwd: root }),
    [Symbol.dispose]: () => Deno.removeSync(root, { recursive: true }),
  };
}
