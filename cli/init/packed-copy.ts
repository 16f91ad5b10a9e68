// Until Refrakt is on a registry, a project can only run on another machine if it carries its own copy.
import { join } from "@std/path";
import { UNPACKED } from "../launcher.ts";

/** One file, so that Refrakt's thousand stay out of the project's history and searches. */
export const ARCHIVE = "vendor/refrakt.json.gz";

/** What it takes to run Refrakt, and its licence. */
const PACKED = ["LICENSE", "deno.json", "mod.ts", "cli", "mcp", "plan", "runes", "themes", "transform", "tools/std"];

/** The text of the script that each task runs first. */
export const UNPACK: string =
  `// Unpacks this project's copy of Refrakt, if it has changed. Every task in deno.json runs this first.
// To update the copy, delete ${ARCHIVE} and run "refrakt init" here.
const archive = await Deno.readFile("${ARCHIVE}").catch(() => {
  console.error('error: Cannot read ${ARCHIVE}. Run "refrakt init" here to write it.');
  Deno.exit(2);
});
const folder = "${UNPACKED}";
const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", archive)).join();
if (hash !== await Deno.readTextFile(\`\${folder}/.hash\`).catch(() => "")) {
  const json = new Blob([archive]).stream().pipeThrough(new DecompressionStream("gzip"));
  const files = await new Response(json).json().catch(() => {
    console.error('error: ${ARCHIVE} is damaged. Delete it, and run "refrakt init" here.');
    Deno.exit(2);
  });
  await Deno.remove(folder, { recursive: true }).catch(() => {});
  // The hash goes last, so a run that is cut short starts again.
  for (const [name, text] of [...Object.entries(files), [".hash", hash]]) {
    const path = \`\${folder}/\${name}\`;
    Deno.mkdirSync(path.slice(0, path.lastIndexOf("/")), { recursive: true });
    Deno.writeTextFileSync(path, text);
  }
}
`;

/** Refrakt's source in the folder `own`, as gzipped JSON of each file's text by its path. */
export function pack(own: string): Promise<Uint8Array> {
  const json = JSON.stringify(Object.fromEntries(PACKED.flatMap((path) => filesAt(own, path))));
  return new Response(new Blob([json]).stream().pipeThrough(new CompressionStream("gzip"))).bytes();
}

function filesAt(own: string, path: string): [path: string, text: string][] {
  const full = join(own, path);
  if (!Deno.statSync(full).isDirectory) return [[path, Deno.readTextFileSync(full)]];
  // A checkout may also hold its owner's notes, keys and installs, which must not reach a repository.
  return [...Deno.readDirSync(full)]
    .filter(({ name, isDirectory }) => !/^(\.|node_modules$)/.test(name) && (isDirectory || /\.(ts|json)$/.test(name)))
    .map(({ name }) => name).sort()
    .flatMap((name) => filesAt(own, `${path}/${name}`));
}
