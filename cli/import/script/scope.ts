import type { Node } from "@babel/types";
import { Unknown } from "./unknown.ts";

/** The file that some code is in. */
export interface Script {
  file: string;
  text: string;
  /** What a specifier exports. */
  load(specifier: string): unknown;
  /** Counts a step, and says whether there is room for it. Code that never ends runs out of them. */
  step(): boolean;
}

/** The names that code can see. Each is worked out when it is first used, so code that is not needed is not read. */
export class Scope {
  private readonly names = new Map<string, () => unknown>();

  constructor(readonly script: Script, private readonly parent?: Scope) {}

  inner(): Scope {
    return new Scope(this.script, this);
  }

  define(name: string, compute: () => unknown): void {
    this.names.set(name, () => {
      // A name that depends on itself finds this.
      this.names.set(name, () => new Unknown(name));
      const value = compute();
      this.names.set(name, () => value);
      return value;
    });
  }

  assign(name: string, value: unknown): void {
    if (this.names.has(name) || !this.parent) this.names.set(name, () => value);
    else this.parent.assign(name, value);
  }

  find(name: string): (() => unknown) | undefined {
    return this.names.get(name) ?? this.parent?.find(name);
  }

  /** The value of code that cannot be followed. */
  unknown(node: Node, origin?: Unknown["origin"], args?: unknown[]): Unknown {
    const { file, text } = this.script;
    return new Unknown(text.slice(node.start!, node.end!), { file, near: node.loc?.start.line }, origin, args);
  }
}
