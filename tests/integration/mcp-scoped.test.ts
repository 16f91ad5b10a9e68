import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "@std/path";
import { scopedPermissions } from "../../cli/permissions.ts";
import { CLI, exec, folderWith, ROOT } from "../support/process.ts";

Deno.test("the installed command serves the project that --cwd names, and a bare scope says how to", async () => {
  using top = folderWith({ "my project/index.md": "# Home", "client/keep.txt": "" });
  const install = ["run", "-A", join(ROOT, "tools/release/install.ts"), "--root", top.root];
  assertEquals((await exec(Deno.execPath(), install, { cwd: ROOT })).code, 0);
  const requests = [
    {
      method: "initialize",
      params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "t", version: "1" } },
    },
    { method: "tools/call", params: { name: "refrakt_read", arguments: { file: "index.md" } } },
  ].map((request, id) => `${JSON.stringify({ jsonrpc: "2.0", id, ...request })}\n`);
  const args = ["mcp", "--cwd", "../my project"];
  const cwd = top.path("client");
  const child = new Deno.Command(top.path("bin/refrakt"), { args, cwd, stdin: "piped", stdout: "piped" }).spawn();
  const [{ stdout }] = await Promise.all([child.output(), new Blob(requests).stream().pipeTo(child.stdin)]);
  assertStringIncludes(new TextDecoder().decode(stdout), '"source":"# Home"');

  const { code, stderr } = await exec(Deno.execPath(), ["run", ...scopedPermissions(ROOT), ...CLI.slice(2), ...args], {
    cwd,
  });
  assertEquals(code, 2);
  assertStringIncludes(stderr, `cd '${top.path("my project")}' && exec`);
});
