import { type Command, defineCommand, type JsonSchema } from "@refrakt/transform/command";
import { formatDiagnostic } from "@refrakt/transform/text";
import { lazyImport } from "../lazy-import.ts";
import type { WriteInput, WriteResult } from "../write/mod.ts";
import { SITE_INPUT } from "./build.ts";

/** How a command line picks a model. */
export const MODEL_INPUT: Record<string, JsonSchema> = {
  provider: {
    type: "string",
    enum: ["anthropic", "ollama", "openai"],
    description:
      "The service that runs the model. The default is anthropic if ANTHROPIC_API_KEY is set, or else ollama.",
  },
  model: { type: "string", description: "The name of the model, as its provider spells it." },
};

export const write: Command = defineCommand<WriteInput, WriteResult>({
  name: "write",
  description: "Have a language model write pages. They are checked, and sent back to it if they have problems.",
  // An agent that is connected over MCP writes pages itself.
  effect: "builds",
  positionals: ["prompt"],
  shortFlags: { o: "output", d: "outputDir", p: "provider", m: "model" },
  inputSchema: {
    type: "object",
    properties: {
      prompt: { type: "array", items: { type: "string" }, description: "What to write." },
      output: { type: "string", description: "Write one page into this file. The default is to print it." },
      outputDir: { type: "string", description: "Write any number of pages into this folder." },
      force: { type: "boolean", description: "Replace files that are there." },
      ...MODEL_INPUT,
      maxTokens: { type: "integer", minimum: 1, default: 16000, description: "The most tokens that a reply may have." },
      repairs: {
        type: "integer",
        minimum: 0,
        maximum: 5,
        default: 2,
        description: "How many times to ask the model to correct problems.",
      },
      site: SITE_INPUT.site,
      format: { type: "string", enum: ["text", "json"], description: "How to print the result." },
    },
    required: ["prompt"],
  },
  async run(input, context) {
    const [{ writePages }, { liveOutput }] = await Promise.all([
      lazyImport("write/mod.ts"),
      lazyImport("write/live-output.ts"),
    ]);
    const live = liveOutput(input);
    const result = await writePages(input, context, live.show);
    for (const fault of result.diagnostics) context.notify(formatDiagnostic(fault));
    return live.isResult ? { ...result, text: undefined } : result;
  },
  format: ({ text, written }) => text ?? written.map((path) => `Wrote ${path}.`).join("\n"),
  exitCode: ({ ok }) => ok ? 0 : 1,
});
