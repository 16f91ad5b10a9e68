// Every command's module is loaded at start-up, so each reaches its heavy parts through `lazyImport`.
import type { Command } from "@refrakt/transform/command";
import { build, check } from "./build.ts";
import { dev, serve } from "./dev.ts";
import { edit } from "./edit.ts";
import { fmt, lsp, mv } from "./editing.ts";
import { importSite } from "./import.ts";
import { init } from "./init.ts";
import { contracts, inspect, packageValidate } from "./inspect.ts";
import { manifest } from "./manifest.ts";
import { mcp } from "./mcp.ts";
import { configMigrate, pluginsList } from "./project.ts";
import { reference, referenceDump, referenceList } from "./reference.ts";
import { write } from "./write.ts";
import { translations } from "./translations.ts";

/** The CLI's own commands, in the order that help lists them. */
export const COMMANDS: Command[] = [
  init,
  importSite,
  dev,
  edit,
  build,
  check,
  fmt,
  mv,
  translations,
  manifest,
  serve,
  write,
  reference,
  referenceList,
  referenceDump,
  inspect,
  contracts,
  packageValidate,
  pluginsList,
  configMigrate,
  mcp,
  lsp,
];
