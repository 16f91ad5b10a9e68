import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { SERVER } from "../lsp/client.ts";
import { exec, folderWith, ROOT } from "../support/process.ts";

const hasNeovim = await exec("nvim", ["--version"]).then(() => true, () => false);

/** What a user does: open a page, type, complete, rename a heading and format. */
const SESSION = `
local function until_(test) assert(vim.wait(90000, test, 20), "timed out") end
local function ask(method, more)
  local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), more or {})
  local _, reply = next(vim.lsp.buf_request_sync(0, method, params, 90000))
  return assert(reply.result, vim.inspect(reply))
end
local seen = {}
local ok, failure = pcall(function()
  vim.cmd("edit content/index.md")
  until_(function() return #vim.diagnostic.get(0) == 1 end)
  local fault = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col)
  vim.api.nvim_buf_set_text(0, fault.lnum, fault.col, fault.lnum, fault.end_col, { "install" })
  until_(function() return #vim.diagnostic.get(0) == 0 end)

  vim.fn.search("note")
  seen.values = vim.tbl_map(function(item) return item.label end, ask("textDocument/completion").items)
  vim.lsp.util.apply_text_edits(ask("textDocument/formatting", { options = { tabSize = 2, insertSpaces = true } }), vim.fn.bufnr(), "utf-16")
  vim.fn.search("#install")
  vim.cmd("normal! l")
  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", { newName = "Set up" }), "utf-16")
  vim.cmd("wall")
end)
seen.failure = not ok and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
`;

Deno.test("Neovim works with the manual's settings", { ignore: !hasNeovim }, async () => {
  const [, settings] = /```lua\n([^]*?)```/.exec(Deno.readTextFileSync(join(ROOT, "docs/editors.md")))!;
  using project = folderWith({
    "refrakt.config.json": "{}",
    "content/index.md": '😀 é [Go](guide.md#instal)\r\n\r\n{%hint type="note"%}\r\nHi\r\n{%/hint%}\r\n',
    "content/guide.md": "# Guide\n\n## Install\n",
    "init.lua": settings.replace(
      '{ "refrakt", "lsp" }',
      `{ ${SERVER.map((word) => JSON.stringify(word)).join(", ")} }`,
    ),
    "session.lua": SESSION,
  });
  const home = project.path(".home");
  const { code, said } = await exec("nvim", [
    "--headless",
    "-n",
    "-i",
    "NONE",
    "-u",
    "init.lua",
    "-c",
    "luafile session.lua",
  ], {
    cwd: project.root,
    env: { XDG_STATE_HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home },
    signal: AbortSignal.timeout(200_000),
  });
  assertEquals(code, 0, said);
  const { failure, marked, values } = JSON.parse(project.read("seen.json"));
  assertEquals([failure, marked, values?.includes("warning")], [undefined, "instal", true], said);
  assertEquals(
    project.read("content/index.md"),
    '😀 é [Go](guide.md#set-up)\r\n\r\n{% hint type="note" %}\r\nHi\r\n{% /hint %}\r\n',
  );
  assertEquals(project.read("content/guide.md"), "# Guide\n\n## Set up\n");
});
