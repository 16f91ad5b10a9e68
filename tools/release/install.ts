// Installs a `refrakt` command that runs this checkout with scoped permissions, where `deno install -g` would put it.
// That command cannot do it itself: it copies the config, which parts it from its workspace and its links.
import { parseArgs } from "@std/cli";
import { basename, join, resolve } from "@std/path";
import { quoted } from "../../cli/launcher.ts";
import { scopedPermissions } from "../../cli/permissions.ts";
import { deno, fail, ROOT } from "./checkout.ts";

/** Adds permissions to the scoped ones. Two lists for one permission are joined. */
function withPermissions(added: string[]): string[] {
  if (added.includes("-A") || added.includes("--allow-all")) return ["-A"];
  const flags = scopedPermissions(ROOT);
  for (const flag of added) {
    const [name, list] = flag.split(/=(.*)/);
    const index = flags.findIndex((known) => known.startsWith(`${name}=`));
    if (index < 0) flags.push(flag);
    else flags[index] = list ? `${flags[index]},${list}` : name;
  }
  return flags;
}

function binFolder(named: string | undefined): string {
  const { DENO_INSTALL_ROOT, HOME, USERPROFILE, INIT_CWD = "." } = Deno.env.toObject();
  const root = resolve(INIT_CWD, named || DENO_INSTALL_ROOT || join(HOME ?? USERPROFILE, ".deno"));
  return basename(root) === "bin" ? root : join(root, "bin");
}

const isPermission = (arg: string): boolean => /^(-A$|--(allow|deny)-)/.test(arg);
const { _: bare, root, ...others } = parseArgs(Deno.args.filter((arg) => !isPermission(arg)), { string: ["root"] });
if (bare.length || Object.keys(others).length) fail("Usage: deno task install [--root FOLDER] [--allow-NAME=LIST]...");

const bin = binFolder(root as string | undefined);
const args = [
  "run",
  ...withPermissions(Deno.args.filter(isPermission)),
  `--lock=${join(bin, ".refrakt", "deno.lock")}`,
  `--config=${join(ROOT, "deno.json")}`,
  join(ROOT, "cli/main.ts"),
];
// This downloads the libraries, and tries the flags before they are saved.
if (await deno(ROOT, ...args, "--version")) fail("Refrakt does not start with these flags, so it was not installed.");

// A Deno that came from npx is not on the path, and one from a package manager moves when it is upgraded.
const script = `#!/bin/sh
deno=${quoted(Deno.execPath())}
[ -x "$deno" ] || deno=deno
# The permissions are for the folder that Deno starts in, so it must start in the project.
case "$1 $2" in
  "mcp --cwd") CDPATH= cd -- "$3" 2>/dev/null && shift 3 && set -- mcp "$@" ;;
  "mcp --cwd="*) CDPATH= cd -- "\${2#--cwd=}" 2>/dev/null && shift 2 && set -- mcp "$@" ;;
esac
exec "$deno" ${args.map(quoted).join(" ")} "$@"
`;
Deno.mkdirSync(bin, { recursive: true });
// An older command may be a link, which must not be written through.
await Deno.remove(join(bin, "refrakt")).catch(() => {});
Deno.writeTextFileSync(join(bin, "refrakt"), script, { mode: 0o755 });
if (Deno.build.os === "windows") {
  const words = [Deno.execPath(), ...args].map((word) => `"${word.replaceAll("%", "%%")}"`);
  const inProject = `@if "%~1 %~2"=="mcp --cwd" (setlocal & cd /d "%~3" && ${words.join(" ")} mcp & exit /b)`;
  Deno.writeTextFileSync(join(bin, "refrakt.cmd"), `${inProject}\r\n@${words.join(" ")} %*\r\n`);
}
console.log(`Installed ${join(bin, "refrakt")}. Make sure that ${bin} is on your PATH.`);
