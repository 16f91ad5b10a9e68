import { readDuration } from "@refrakt/transform";

/** How to show a page of another site in a frame. */
export interface Player {
  provider: string;
  /** The provider's own name for itself. */
  label: string;
  /** Absent when the URL is the provider's but names nothing that it lets others embed. */
  src?: string;
  /** In pixels, for a player that does not scale. */
  height?: number;
  isVideo?: boolean;
  thumbnail?: string;
}

type Details = Omit<Player, "provider" | "label">;

const PROVIDERS: { provider: string; label: string; hosts: RegExp; read(url: URL): Details | undefined }[] = [
  { provider: "youtube", label: "YouTube", hosts: /(^|\.)(youtube(-nocookie)?\.com|youtu\.be)$/, read: youtube },
  { provider: "vimeo", label: "Vimeo", hosts: /(^|\.)vimeo\.com$/, read: vimeo },
  { provider: "twitter", label: "X", hosts: /(^|\.)(twitter|x)\.com$/, read: twitter },
  { provider: "codepen", label: "CodePen", hosts: /(^|\.)codepen\.io$/, read: codepen },
  { provider: "spotify", label: "Spotify", hosts: /^open\.spotify\.com$/, read: spotify },
];

/** The player for a URL, if it is at one of the providers that we know. */
export function findPlayer(url: URL): Player | undefined {
  const known = PROVIDERS.find(({ hosts }) => hosts.test(url.hostname));
  return known && { provider: known.provider, label: known.label, ...known.read(url) };
}

function youtube({ hostname, pathname, searchParams, hash }: URL): Details | undefined {
  const inPath = hostname.endsWith("youtu.be") ? /^\/([\w-]+)/ : /^\/(?:embed|shorts|live|v)\/([\w-]+)/;
  const list = searchParams.get("list") ?? undefined;
  const channel = /^\/channel\/([\w-]+)\/live\/?$/.exec(pathname)?.[1] ?? searchParams.get("channel") ?? undefined;
  const id = inPath.exec(pathname)?.[1] ?? searchParams.get("v") ?? (list && "videoseries") ??
    (channel && "live_stream");
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  // This names whatever a channel is sending now, and so no one video.
  if (id === "live_stream") {
    return channel
      ? { src: `https://www.youtube-nocookie.com/embed/live_stream${query({ channel })}`, isVideo: true }
      : undefined;
  }
  const start = seconds(searchParams.get("t") ?? searchParams.get("start") ?? hash.replace("#t=", ""));
  const end = seconds(searchParams.get("end") ?? "");
  return {
    src: `https://www.youtube-nocookie.com/embed/${id}${query({ list, start, end })}`,
    isVideo: true,
    thumbnail: id === "videoseries" ? undefined : `https://i.ytimg.com/vi/${id}/hqdefault.jpg`,
  };
}

function vimeo({ pathname, searchParams, hash }: URL): Details | undefined {
  // An unlisted video has a key after its number.
  const [, id, key] = /\/videos?\/(\d+)/.exec(pathname) ??
    /^(?:\/channels\/[^/]+)?\/(\d+)(?:\/(\w+))?/.exec(pathname) ?? [];
  if (!id) return undefined;
  const options = query({ h: key ?? searchParams.get("h") ?? undefined, dnt: 1 });
  return { src: `https://player.vimeo.com/video/${id}${options}${hash.startsWith("#t=") ? hash : ""}`, isVideo: true };
}

function twitter({ pathname }: URL): Details | undefined {
  const id = /\/status(?:es)?\/(\d+)/.exec(pathname)?.[1];
  return id ? { src: `https://platform.twitter.com/embed/Tweet.html?id=${id}&dnt=true`, height: 480 } : undefined;
}

function codepen({ pathname, search }: URL): Details | undefined {
  const [, owner, id] =
    /^\/((?:editor\/)?(?:team\/)?[\w-]+)\/(?:pen|full|details|embed(?:\/preview)?)\/([\w-]+)/.exec(pathname) ??
      [];
  const options = search.includes("default-tab=") ? search : "?default-tab=result";
  return id ? { src: `https://codepen.io/${owner}/embed/${id}${options}`, height: 420 } : undefined;
}

function spotify({ pathname }: URL): Details | undefined {
  const [, kind, id] = /\/(track|album|playlist|artist|episode|show)\/(\w+)/.exec(pathname) ?? [];
  const height = kind === "track" || kind === "episode" ? 152 : 352;
  return id ? { src: `https://open.spotify.com/embed/${kind}/${id}`, height } : undefined;
}

/** Reads `90`, `90s` and `1m30s`. */
function seconds(time: string): number | undefined {
  return Math.floor(readDuration(time, { bare: "second" })?.seconds ?? 0) || undefined;
}

function query(values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).flatMap(([name, value]) => value ? [[name, String(value)]] : []);
  return given.length ? `?${new URLSearchParams(given)}` : "";
}
