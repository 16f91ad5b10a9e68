import { type CommandContext, CommandError } from "@refrakt/transform/command";
import { permissionNeeded } from "../failures.ts";
import type { Model } from "./model.ts";

/** How a command line picks a model. */
export interface ModelChoice {
  provider?: "anthropic" | "ollama" | "openai";
  model?: string;
}

/** The provider whose variables are set, if any is. */
export function providerIn(env: CommandContext["env"]): ModelChoice["provider"] {
  const isSet = (name: string): boolean => Boolean(env(name)?.trim());
  if (isSet("ANTHROPIC_API_KEY")) return "anthropic";
  if (isSet("OPENAI_API_KEY") || isSet("OPENAI_BASE_URL")) return "openai";
  return isSet("OLLAMA_HOST") ? "ollama" : undefined;
}

/** The model that the flags and the environment mean. No prompt is sent yet. */
export async function chooseModel({ provider, model }: ModelChoice, env: CommandContext["env"]): Promise<Model> {
  // Many people have a key for OpenAI set for other tools, which must not take a local model's prompts elsewhere.
  if (provider === "openai") return chooseOpenAiModel(model, env);
  const key = env("ANTHROPIC_API_KEY")?.trim();
  if (provider === "ollama" || (!provider && !key)) {
    // A setting that may not be read would send the prompt to another server than the user meant.
    requireVariable("OLLAMA_HOST");
    const { ollamaModel } = await import("./ollama.ts");
    return ollamaModel(model ?? "llama3.2", ollamaAddress(env("OLLAMA_HOST")));
  }
  // The SDK reads several variables of its own.
  requireVariable("ANTHROPIC_*");
  if (!key || /[^!-~]/.test(key)) {
    throw new CommandError("KEY_MISSING", `ANTHROPIC_API_KEY ${key ? "holds more than a key" : "is not set"}.`, {
      hint: "Set it to your API key, or use a local model with --provider ollama.",
    });
  }
  const address = checked("ANTHROPIC_BASE_URL", env("ANTHROPIC_BASE_URL")?.trim() || "https://api.anthropic.com");
  const { anthropicModel } = await import("./anthropic.ts");
  return anthropicModel(model ?? "claude-sonnet-5-5", key, address.href);
}

async function chooseOpenAiModel(model: string | undefined, env: CommandContext["env"]): Promise<Model> {
  requireVariable("OPENAI_*");
  const [key, base, named] = ["API_KEY", "BASE_URL", "MODEL"].map((name) => env(`OPENAI_${name}`)?.trim() || undefined);
  if (key ? /[^!-~]/.test(key) : !base) {
    throw new CommandError("KEY_MISSING", `OPENAI_API_KEY ${key ? "holds more than a key" : "is not set"}.`, {
      hint: "Set it to your API key, or set OPENAI_BASE_URL to a service that needs none.",
    });
  }
  const address = checked("OPENAI_BASE_URL", base ?? "https://api.openai.com/v1").href
    .replace(/(\/chat\/completions)?\/*$/, "");
  const { openAiModel } = await import("./openai.ts");
  return openAiModel({ address, key }, model ?? named);
}

/** Reads `OLLAMA_HOST` as Ollama does: it may be in quotes, and the scheme, the host and the port may each be left out. */
export function ollamaAddress(setting = ""): string {
  const value = setting.replace(/^[\s"']+|[\s"']+$/g, "");
  const [, scheme, place, path] = /^(?:(.*?):\/\/)?([^/]*)(.*)$/s.exec(value)!;
  const isBareIpv6 = /^[^[].*:.*:|^::/.test(place) && !place.includes("@");
  const [, host, port] = isBareIpv6 ? ["", `[${place}]`] : /^(.*?)(?::([^:\]@]*))?$/s.exec(place)!;
  const url = checked("OLLAMA_HOST", `${scheme ?? "http"}://${host || "127.0.0.1"}${path}`);
  // Ollama takes its default in place of a port that is not one.
  if (/^\d+$/.test(port ?? "") && Number(port) <= 65535) url.port = port!;
  else if (!scheme) url.port = "11434";
  // The server reads the same variable, where these mean every interface.
  if (url.hostname === "0.0.0.0" || url.hostname === "[::]") url.hostname = "127.0.0.1";
  return url.href.replace(/\/+$/, "");
}

function requireVariable(pattern: string): void {
  const { state } = Deno.permissions.querySync({ name: "env", variable: pattern.replace("*", "ANY") });
  if (state !== "granted") throw permissionNeeded("env", pattern);
}

function checked(variable: string, address: string): URL {
  const url = URL.parse(address);
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new CommandError("CONFIG_INVALID", `${variable} is not a web address.`, {
    hint: "Write it like http://localhost:8080.",
  });
}
