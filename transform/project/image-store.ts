import type { ImageStore } from "../pictures/cache.ts";
import { attempt } from "../text/attempt.ts";

/** The part of `node:fs` that a store needs. Deno has it too. */
export interface WritableDisk {
  mkdirSync(path: string, options: { recursive: true }): unknown;
  readdirSync(path: string): string[];
  readFileSync(path: string): Uint8Array;
  writeFileSync(path: string, content: string | Uint8Array): void;
  renameSync(from: string, to: string): void;
  rmSync(path: string): void;
  statSync(path: string): { size: number; mtimeMs: number };
  utimesSync(path: string, accessed: Date, modified: Date): void;
}

/** Past this, the entries that were used longest ago go. It holds the copies of about 2,000 photos. */
const LIMIT = 2 ** 30;

/** Keeps made pictures in a folder's `.refrakt`, for every site and front end. A store that fails is only slower. */
export function openImageStore(disk: WritableDisk, cwd: string): ImageStore {
  const folder = `${cwd}/.refrakt/pictures`;
  let isPrepared = false;

  function prepare(): void {
    disk.mkdirSync(folder, { recursive: true });
    disk.writeFileSync(`${cwd}/.refrakt/.gitignore`, "*\n");
    isPrepared = true;
    const entries = disk.readdirSync(folder).map((name) => ({ name, info: disk.statSync(`${folder}/${name}`) }));
    let total = 0;
    for (const { name, info } of entries.sort((a, b) => b.info.mtimeMs - a.info.mtimeMs)) {
      total += info.size;
      if (total > LIMIT) disk.rmSync(`${folder}/${name}`);
    }
  }

  return {
    get(key) {
      const bytes = attempt(() => new Uint8Array(disk.readFileSync(`${folder}/${key}`)));
      if (bytes) attempt(() => disk.utimesSync(`${folder}/${key}`, new Date(), new Date()));
      return bytes;
    },
    set(key, value) {
      if (!isPrepared) attempt(prepare);
      const partial = `${folder}/${crypto.randomUUID()}`;
      attempt(() => {
        disk.writeFileSync(partial, value);
        disk.renameSync(partial, `${folder}/${key}`);
      });
    },
  };
}
