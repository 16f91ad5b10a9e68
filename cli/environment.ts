/** An environment variable, or nothing if it is unset or may not be read. It never prompts. */
export function readEnv(variable: string): string | undefined {
  return Deno.permissions.querySync({ name: "env", variable }).state === "granted" ? Deno.env.get(variable) : undefined;
}
