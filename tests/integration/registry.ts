import { folderWith, readTree } from "../support/process.ts";
import { run } from "./support.ts";

interface Version {
  files: Record<string, string>;
  exports: Record<string, string>;
}

/** As much of JSR's API as `deno publish` and `deno run` use, on loopback. Like JSR, it refuses a missing dependency. */
export function serveRegistry() {
  const packages = new Map<string, Map<string, Version>>();

  async function upload(name: string, version: string, request: Request) {
    using folder = folderWith({ "upload.tgz": await request.bytes() });
    await run(folder.root, "tar", "-xzf", "upload.tgz");
    const { "upload.tgz": _, ...files } = readTree(folder.root);
    const { exports } = JSON.parse(files["deno.json"]);
    const sources = Object.entries(files).filter(([path]) => path.endsWith(".ts")).map(([, text]) => text).join("\n");
    const missing = Array.from(
      sources.matchAll(/(?:from |import\()"jsr:\/?(@[\w-]+\/[\w-]+)@\^\d/g),
      (match) => match[1],
    )
      .find((needed) => needed !== name && !packages.has(needed));
    if (missing) return Response.json({ id: "1", status: "failure", error: { code: "missing", message: missing } });
    const published = { files, exports: typeof exports === "string" ? { ".": exports } : exports };
    packages.set(name, (packages.get(name) ?? new Map()).set(version, published));
    return Response.json({ id: "1", status: "success", error: null });
  }

  async function describe({ files, exports }: Version) {
    const manifest = {};
    for (const [path, text] of Object.entries(files)) {
      const bytes = new TextEncoder().encode(text);
      const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)).toHex();
      manifest[`/${path}`] = { size: bytes.length, checksum: `sha256-${hash}` };
    }
    return Response.json({ manifest, exports });
  }

  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    const notFound = Response.json({ code: "notFound", message: pathname }, { status: 404 });
    const api = /^\/api\/scopes\/([^/]+)\/packages\/([^/]+)(?:\/versions\/([^/]+))?$/.exec(pathname);
    if (api) {
      const name = `@${api[1]}/${api[2]}`;
      const version = api[3];
      if (request.method === "POST") return upload(name, version, request);
      return !version || packages.get(name)?.has(version) ? Response.json({ latestVersion: null }) : notFound;
    }
    const [, name, rest] = /^\/(@[^/]+\/[^/]+)\/(.*)/.exec(pathname) ?? [];
    const versions = packages.get(name);
    if (!versions) return notFound;
    if (rest === "meta.json") {
      return Response.json({ versions: Object.fromEntries([...versions.keys()].map((version) => [version, {}])) });
    }
    const [, version, path] = /^([^/]+)(?:_meta\.json$|\/(.*))/.exec(rest) ?? [];
    const found = versions.get(version);
    if (found && !path) return describe(found);
    const type = path?.endsWith(".json") ? "application/json" : "text/typescript";
    return found && path in found.files
      ? new Response(found.files[path], { headers: { "content-type": type } })
      : notFound;
  });
  return { url: `http://127.0.0.1:${server.addr.port}/`, packages, [Symbol.asyncDispose]: () => server.shutdown() };
}
