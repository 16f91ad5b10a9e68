import { fromFileUrl, join } from "@std/path";
import { filesIn, time } from "./measure.ts";

/** Installs the peers in a folder, and gives the command line with which each builds `content` into `out`. */
export async function installPeers(home: string, content: string, out: string) {
  const scripts = fromFileUrl(new URL("./peers", import.meta.url));
  Deno.mkdirSync(join(home, "layouts/_default"), { recursive: true });
  for (const { name } of Deno.readDirSync(scripts)) Deno.copyFileSync(join(scripts, name), join(home, name));
  await time(["npm", "install", "--silent"], home);

  const fences = filesIn(content).flatMap((path) => Deno.readTextFileSync(path).match(/(?<=^ *```+ *)\w+/gm) ?? []);
  const peers: Record<string, string[]> = {
    "refrakt.md": ["node", "refrakt-md.mjs", content, out],
    "Eleventy + Shiki": ["node", "eleventy.mjs", content, out, [...new Set(fences)].join()],
  };
  if (await time(["hugo", "version"], home).catch(() => 0)) {
    Deno.writeTextFileSync(
      join(home, "config.json"),
      JSON.stringify({ disableKinds: ["home", "section", "taxonomy", "term", "RSS"] }),
    );
    Deno.writeTextFileSync(
      join(home, "layouts/_default/single.html"),
      '<html lang="en"><body><h1>{{ .Title }}</h1><nav>{{ .TableOfContents }}</nav><main>{{ .Content }}</main></body></html>',
    );
    peers.Hugo = ["hugo", "--quiet", "--contentDir", content, "--destination", out];
    const both = 'hugo --quiet --contentDir "$1" --destination "$2" && node_modules/.bin/pagefind --silent --site "$2"';
    peers["Hugo + Pagefind"] = ["sh", "-c", both, "sh", content, out];
  }
  return peers;
}
