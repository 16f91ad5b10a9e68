// The VS Code extension. All that it knows of a site, it learns from `refrakt lsp`.
import { existsSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import {
  commands,
  type ExtensionContext,
  RelativePattern,
  type Uri,
  window,
  workspace,
  type WorkspaceFolder,
} from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { Inspector } from "./inspector.ts";

/** One for each folder of the workspace, since a server may read only the folder that it starts in. */
const clients = new Map<string, LanguageClient>();

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  const clientFor = (uri: Uri): LanguageClient | undefined =>
    clients.get(workspace.getWorkspaceFolder(uri)?.uri.fsPath ?? "");
  const inspector = new Inspector(clientFor);
  // Restarts take turns, so that none leaves a server behind.
  let turn = Promise.resolve();
  const restart = (evenBareFolders = false): Promise<void> =>
    turn = turn.then(async () => {
      await deactivate();
      for (const folder of workspace.workspaceFolders ?? []) {
        const pattern = new RelativePattern(folder, "**/refrakt.config.json");
        if (evenBareFolders || (await workspace.findFiles(pattern, "**/node_modules/**", 1)).length) {
          await start(folder);
        }
      }
      inspector.update();
    });
  subscriptions.push(
    window.registerWebviewViewProvider("refrakt.inspector", inspector),
    window.onDidChangeTextEditorSelection(() => inspector.update()),
    window.onDidChangeActiveTextEditor(() => inspector.update()),
    commands.registerCommand("refrakt.inspect", () => commands.executeCommand("refrakt.inspector.focus")),
    commands.registerCommand("refrakt.restart", () => restart(true)),
    workspace.onDidChangeWorkspaceFolders(() => restart()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("refrakt") && restart()),
  );
  await commands.executeCommand("setContext", "refrakt.isActive", true);
  await restart();
}

export async function deactivate(): Promise<void> {
  const running = [...clients.values()];
  clients.clear();
  await Promise.allSettled(running.map((client) => client.stop()));
}

async function start(folder: WorkspaceFolder): Promise<void> {
  const cwd = folder.uri.fsPath;
  const [command, ...args] = commandIn(folder);
  // On Windows the command is a .cmd file, which only a shell runs.
  const shell = process.platform === "win32";
  const quoted = (word: string): string => shell && word.includes(" ") ? `"${word}"` : word;
  const server = { command: quoted(command), args: [...args.map(quoted), "lsp"], options: { cwd, shell } };
  const client = new LanguageClient("refrakt", "Refrakt", server, {
    documentSelector: [{
      scheme: "file",
      language: "markdown",
      pattern: { baseUri: folder.uri.toString(), pattern: "**" },
    }],
    workspaceFolder: folder,
    initializationOptions: { suggestsAgain: true },
  });
  try {
    await client.start();
    clients.set(cwd, client);
  } catch {
    window.showErrorMessage(
      `Could not run "${command}". Install Refrakt, or name its command in the setting refrakt.command.`,
    );
  }
}

function commandIn({ uri }: WorkspaceFolder): string[] {
  const chosen = workspace.getConfiguration("refrakt", uri).get<string[]>("command");
  const installed = join(uri.fsPath, "node_modules", ".bin", "refrakt");
  return chosen?.length ? chosen : [existsSync(installed) ? installed : "refrakt"];
}
