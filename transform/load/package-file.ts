/**
 * The text of a file in an npm package, such as `npm:leaflet@1.9.4/dist/leaflet.js`, for a rune's or theme's `files`.
 * It is imported rather than read, so it needs no permission and works from a published module.
 */
export function packageFile(specifier: string): () => Promise<string> {
  const load = async (): Promise<string> => (await import(specifier, { with: { type: "text" } })).default;
  return () =>
    load().catch(async (error) => {
      // Deno imports text only from a package that it knows already. Asking for a module of it makes it known.
      const name = /^npm:(@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
      if (!name) throw error;
      await import(`${name}/package.json`, { with: { type: "json" } }).catch(() => {});
      return load();
    });
}
