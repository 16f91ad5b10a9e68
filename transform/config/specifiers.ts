/** The name of the built-in package, theme or plugin that a specifier may mean, such as `plan` for `@refrakt-md/plan`. */
export function builtInName(specifier: string): string | undefined {
  return /^(?:jsr:|npm:)?@refrakt(?:-md)?\/(?:runes\/|themes\/)?([\w-]+)$/.exec(specifier)?.[1];
}

/** How a config names a built-in package. */
export function builtInSpecifier(name: string): string {
  return name === "plan" ? "@refrakt/plan" : `@refrakt/runes/${name}`;
}

/** The default export if it passes a test, or else the first other export that does. */
export function findExport<T>(module: Record<string, unknown>, test: (value: Partial<T>) => unknown): T | undefined {
  return [module.default, ...Object.values(module)].find((value) =>
    typeof value === "object" && value && test(value)
  ) as T | undefined;
}
