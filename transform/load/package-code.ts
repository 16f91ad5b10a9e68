// Libraries that few sites need. No tool can follow these imports, so a library is downloaded when it is first used,
// and is in no bundle.

/** A module of an npm package, such as `npm:name@1.0.0`. */
export function packageModule<Module>(specifier: string): Promise<Module> {
  return import(specifier);
}

/**
 * A WebAssembly file of an npm package whose module is loaded already. It is imported rather than read, so it needs no
 * permission. The import is in a module of its own, since runtimes and bundlers that lack it cannot even parse it.
 */
export async function packageWasm(specifier: string): Promise<WebAssembly.Module> {
  const source = `export default await import.source(${JSON.stringify(specifier)})`;
  return (await import(`data:text/javascript,${encodeURIComponent(source)}`)).default;
}
