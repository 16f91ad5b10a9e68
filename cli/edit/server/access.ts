import { timingSafeEqual } from "node:crypto";

function newSecret(): string {
  return crypto.getRandomValues(new Uint8Array(24)).toHex();
}

function isSame(given: string | null | undefined, secret: string): boolean {
  const [one, other] = [given ?? "", secret].map((text) => new TextEncoder().encode(text));
  return one.length === other.length && timingSafeEqual(one, other);
}

/** Who may reach the editor and its preview. */
export class Access {
  readonly secret: string = newSecret();
  ports = { editor: 0, preview: 0 };
  /** A browser sends a cookie to every port of a host, so this one opens only the preview, which writes nothing. */
  readonly #pass = newSecret();

  /** Another site can point its own name at this machine, and would then be allowed to read the answers. */
  isLocal(request: Request): boolean {
    return /^(localhost|127\.0\.0\.1)(:\d+)?$/.test(request.headers.get("host") ?? "");
  }

  hasSecret(request: Request): boolean {
    return isSame(new URL(request.url).searchParams.get("key"), this.secret);
  }

  /** Whether the editor's own page sent a request. The preview has another port, and so another origin. */
  isFromEditor(request: Request): boolean {
    return request.headers.get("origin") === `http://${request.headers.get("host")}`;
  }

  /** The header that lets a browser see the preview. */
  get cookie(): string {
    return `refrakt-preview-${this.ports.editor}=${this.#pass}; Path=/; HttpOnly; SameSite=Strict`;
  }

  mayPreview(request: Request): boolean {
    const name = `refrakt-preview-${this.ports.editor}=`;
    const cookies = request.headers.get("cookie")?.split(/;\s*/) ?? [];
    return cookies.some((cookie) => cookie.startsWith(name) && isSame(cookie.slice(name.length), this.#pass));
  }

  /** The origin of one of the two servers, under the name by which a request reached this machine. */
  originOf(server: "editor" | "preview", request: Request): string {
    return `http://${new URL(request.url).hostname}:${this.ports[server]}`;
  }
}

/** A refusal that says why in plain text. */
export function refuse(message: string, status = 403): Response {
  return new Response(message, { status, headers: { "content-type": "text/plain; charset=utf-8" } });
}
