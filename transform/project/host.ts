import type { RunePackage } from "../contract/package.ts";
import type { Theme } from "../contract/theme.ts";

/** What it takes to load a project's packages. */
export interface PackageHost {
  /** The built-in packages. Every site has the one named `core`. */
  packages: readonly RunePackage[];
  /** Imports a module that the config names. `kind` says what it is for, in the `CommandError` if that fails. */
  importModule(specifier: string, kind: string): Promise<Record<string, unknown>>;
  /** The text of a package's style sheets, icons, fixtures and prompt notes, by path from its top. */
  packageFiles?(specifier: string): Record<string, string>;
}

/** What the CLI or an adapter brings to a project. */
export interface ProjectHost extends PackageHost {
  /** The default theme. */
  theme: Theme;
  /** Reads a file that the config names. */
  readFile(path: string): Promise<Uint8Array>;
  /** Reads a file of an npm package that the config names, by its path in the package. */
  readPackageFile(specifier: string, path: string): Promise<Uint8Array>;
}
