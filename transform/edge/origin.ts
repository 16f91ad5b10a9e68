// The static host that has the manifest and the content.
import { messageOf } from "../text/diagnostic.ts";
import { hashOf } from "../text/hash.ts";

/** How the origin is reached, and how long its answers are trusted. */
export interface OriginSettings {
  fetch(url: URL, init: RequestInit): Promise<Response>;
  /** In milliseconds. */
  maxAge: number;
  /** In milliseconds. */
  timeout: number;
  onError(error: Error): void;
  /** Whether the last check of the manifest failed. What else the origin sends is then in doubt. */
  isManifestFailing?: boolean;
}

/** The origin did not give a file. */
export class OriginError extends Error {
  /** Whether it said that there is no such file. */
  readonly isGone: boolean;

  constructor(url: URL, reason: string, isGone = false) {
    // The query may hold a token.
    super(`Cannot load ${url.href.split("?")[0]}: ${reason}.`);
    this.name = "OriginError";
    this.isGone = isGone;
  }
}

/** A file as the origin last gave it. */
export interface OriginFile {
  bytes: Uint8Array<ArrayBuffer>;
  hash: string;
  type?: string;
  /** The header that asks whether it has changed. */
  condition: Record<string, string>;
}

/** How soon a failing origin is tried again, while there is an old copy to serve. */
const RETRY = 5000;

/** When to ask the origin again, after it has answered or failed. */
export function nextCheck({ maxAge }: OriginSettings, failed: boolean): number {
  return Date.now() + (failed ? Math.min(maxAge, RETRY) : maxAge);
}

/**
 * Gives the settings for one request. A request needs the manifest and several files in turn, so once the origin has
 * run out of time, those that are under way do not wait for it again.
 */
export function limitWaiting(settings: OriginSettings): () => OriginSettings {
  let timeouts = 0;
  return () => {
    const before = timeouts;
    return {
      ...settings,
      fetch(url, init) {
        if (timeouts > before) return Promise.reject(new Error("the server has stopped answering"));
        return new Promise((resolve, reject) => {
          // A host's own `fetch` may ignore the signal.
          init.signal?.addEventListener("abort", () => {
            timeouts++;
            reject(init.signal!.reason);
          });
          Promise.resolve(settings.fetch(url, init)).then(resolve, reject);
        });
      },
    };
  };
}

/** Fetches from the origin and reads the answer, within the time limit. Any failure is an `OriginError`. */
export async function askOrigin<Result>(
  { fetch, timeout }: OriginSettings,
  url: URL,
  init: RequestInit,
  read: (response: Response) => Result | Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(new Error(`no answer came in ${timeout / 1000} s`)), timeout);
  try {
    const response = await fetch(url, { ...init, signal: controller.signal });
    const { ok, status } = response;
    if (ok || status === 304 || status === 416) return await read(response);
    await response.body?.cancel();
    throw new OriginError(url, `the server answered ${status}`, status === 404 || status === 410);
  } catch (error) {
    throw error instanceof OriginError ? error : new OriginError(url, messageOf(error));
  } finally {
    clearTimeout(timer);
  }
}

/** Fetches a file, or confirms the copy in hand. */
export function fetchFile(settings: OriginSettings, url: URL, held?: OriginFile): Promise<OriginFile> {
  return askOrigin(settings, url, { headers: held?.condition }, async (response): Promise<OriginFile> => {
    if (response.status === 304 && held) return held;
    const bytes = new Uint8Array(await response.arrayBuffer());
    const [etag, modified, type] = ["etag", "last-modified", "content-type"].map((name) => response.headers.get(name));
    return {
      bytes,
      hash: await hashOf(bytes),
      type: type ?? undefined,
      condition: etag ? { "if-none-match": etag } : modified ? { "if-modified-since": modified } : {},
    };
  });
}
