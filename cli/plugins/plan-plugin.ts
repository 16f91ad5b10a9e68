import plugin from "@refrakt/plan/cli-plugin";
import type { Plugin } from "@refrakt/transform/command";
import { VERSION } from "../version.ts";

/** The built-in plugin. It has a module of its own so that only its commands pay for loading it. */
export const planPlugin: Plugin = { version: VERSION, ...plugin };
