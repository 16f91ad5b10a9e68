// The static host that has the manifest and the content.
import { messageOf } from "../text/diagnostic.ts";
import { hashOf } from "../text/hash.ts";
import { BoundedCache } from "./cache.ts";
import { createSharing } from "./sharing.ts";

/** How the origin is reached, and how long its answers are trusted. */
export interface OriginSettings {
  fetch(url: URL, init: RequestInit): Promise<Response>;
  /** In milliseconds. */
  maxAge: number;
  /** In milliseconds. */
  timeout: number;
  onError(error: Error): void;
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

/** Gives a file that the manifest lists with a hash. */
export type FileCache = (url: URL, listed: string) => Promise<OriginFile>;

/** Keeps files until they are due a check or the manifest lists them anew, and for as long as the origin then fails. */
export function createFileCache(settings: OriginSettings, size: number): FileCache {
  const cache = new BoundedCache<{ file: OriginFile; listed: string; due: number }>(size);
  const share = createSharing<OriginFile>(settings.timeout + 1000);

  async function refresh(url: URL, listed: string): Promise<OriginFile> {
    const held = cache.get(url.href);
    const keep = (file: OriginFile, failed: boolean): OriginFile => {
      // A file that is not the one listed may be an old copy, from a host that is still being deployed to.
      const due = nextCheck(settings, failed || file.hash !== listed);
      cache.set(url.href, { file, listed, due }, file.bytes.length + url.href.length);
      return file;
    };
    try {
      // Dates are only good to the second, so a file that is known to have changed is asked for outright.
      const file = await fetchFile(settings, url, held?.listed === listed ? held.file : undefined);
      if (file.hash !== listed && isFallbackPage(url, file)) throw new OriginError(url, "the server sent a web page");
      return keep(file, false);
    } catch (error) {
      if ((error as OriginError).isGone) cache.delete(url.href);
      if (!held || (error as OriginError).isGone) throw error;
      settings.onError(error as OriginError);
      return keep(held.file, true);
    }
  }

  return (url, listed) => {
    const held = cache.get(url.href);
    if (held?.listed === listed && Date.now() < held.due) return Promise.resolve(held.file);
    return share(`${listed} ${url.href}`, () => refresh(url, listed));
  };
}

/** Hosts of single-page apps answer for a missing file with their home page. */
function isFallbackPage(url: URL, { bytes }: OriginFile): boolean {
  return !/\.html?$/i.test(url.pathname) && /^\s*<!doctype html/i.test(new TextDecoder().decode(bytes.subarray(0, 64)));
}
