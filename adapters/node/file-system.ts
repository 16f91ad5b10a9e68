import { createGit } from "@refrakt/transform/git";
import type { FileSystem } from "@refrakt/transform/project";
import { execFile } from "node:child_process";
import {
  createReadStream,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The disk, through Node. */
export const disk: FileSystem = {
  ...path,
  SEPARATOR: path.sep,
  toFileUrl: (file) => new URL(pathToFileURL(file).href),
  fromFileUrl: (url) => fileURLToPath(url.href),
  mayRead: () => true,
  stat(file) {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) return undefined;
    const { size, birthtime, mtime } = stats;
    return { isFile: stats.isFile(), isDirectory: stats.isDirectory(), size, birthtime, mtime };
  },
  list: (folder) =>
    readdirSync(folder, { withFileTypes: true }).map((entry) => (
      { name: entry.name, isFile: entry.isFile(), isDirectory: entry.isDirectory(), isSymlink: entry.isSymbolicLink() }
    )),
  realPath: (file) => realpathSync(file),
  read: (file) => readFileSync(file) as Uint8Array<ArrayBuffer>,
  stream: (file) => Readable.toWeb(createReadStream(file)) as ReadableStream<Uint8Array>,
  writeFolder(folder, files, date) {
    mkdirSync(path.dirname(folder), { recursive: true });
    const draft = mkdtempSync(`${folder}.`);
    for (const [name, bytes] of files) {
      const file = path.join(draft, name);
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, bytes);
      utimesSync(file, date, date);
    }
    if (disk.stat(folder)) rmSync(draft, { recursive: true });
    else renameSync(draft, folder);
  },
  git: createGit(({ cwd, args }, input) =>
    new Promise((resolve, reject) => {
      const child = execFile("git", args, { cwd, maxBuffer: Infinity, encoding: "buffer" }, (error, output) => {
        // An exit status is a number. Any other code means that git did not start.
        if (typeof error?.code === "string") reject(error);
        else resolve(error ? undefined : output);
      });
      child.stdin!.on("error", () => {}).end(input);
    })
  ),
};
