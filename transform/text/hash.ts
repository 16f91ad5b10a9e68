/** A quick 64-bit fingerprint of text or bytes, for file names. Not for secrets. */
export function fingerprint(content: string | Uint8Array): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < content.length; index++) {
    const code = typeof content === "string" ? content.charCodeAt(index) : content[index];
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return [high, low].map((half) => (half >>> 0).toString(36).padStart(7, "0")).join("");
}

/** A hash of a file's content, as 32 hex digits. */
export async function hashOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 16);
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
