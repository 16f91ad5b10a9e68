import { complete, resolveCompletion } from "../completion/mod.ts";
import { formatting, quickFixes } from "./fixes.ts";
import { hover } from "./hover.ts";
import { inspect, siteReference } from "./inspect.ts";
import { definition, references } from "./navigation.ts";
import { documentSymbols, foldingRanges, linkedNames, workspaceSymbols } from "./outline.ts";
import { prepareRename, rename, willRenameFiles } from "./rename.ts";
import type { Request } from "./request.ts";

/** What answers each method of the protocol. */
export const FEATURES: Record<string, (request: Request, params: never) => Promise<unknown>> = {
  "textDocument/completion": complete,
  "completionItem/resolve": resolveCompletion,
  "textDocument/hover": hover,
  "textDocument/definition": definition,
  "textDocument/references": references,
  "textDocument/documentSymbol": documentSymbols,
  "workspace/symbol": workspaceSymbols,
  "textDocument/foldingRange": foldingRanges,
  "textDocument/linkedEditingRange": linkedNames,
  "textDocument/codeAction": quickFixes,
  "textDocument/formatting": formatting,
  "textDocument/prepareRename": prepareRename,
  "textDocument/rename": rename,
  "workspace/willRenameFiles": willRenameFiles,
  "refrakt/inspect": inspect,
  "refrakt/reference": siteReference,
};
