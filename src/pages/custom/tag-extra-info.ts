import type { ScriptingVariable } from "../tags/tag.js";

/** The attributes of one use of a tag, as far as they are known when the page loads. */
export class TagData {
  static readonly REQUEST_TIME_VALUE: unknown = Symbol("computed for each request");
  readonly #attributes: ReadonlyMap<string, unknown>;

  constructor(attributes: ReadonlyMap<string, unknown>) {
    this.#attributes = attributes;
  }

  getAttribute(name: string): unknown {
    return this.#attributes.get(name) ?? null;
  }

  getAttributeString(name: string): string | null {
    const value = this.#attributes.get(name);
    return typeof value === "string" ? value : null;
  }

  getAttributes(): string[] {
    return [...this.#attributes.keys()];
  }

  getId(): string | null {
    return this.getAttributeString("id");
  }
}

export class VariableInfo {
  static readonly NESTED = 0;
  static readonly AT_BEGIN = 1;
  static readonly AT_END = 2;

  constructor(
    readonly varName: string,
    readonly className: string,
    readonly declare: boolean,
    readonly scope: number,
  ) {}
}

/** The base of a TLD's `tei-class`, which names a tag's scripting variables and checks its attributes. */
export class TagExtraInfo {
  getVariableInfo(_data: TagData): readonly VariableInfo[] | null {
    return [];
  }

  isValid(_data: TagData): boolean {
    return true;
  }
}

export function scriptingVariableOf({ varName, className, declare, scope }: VariableInfo): ScriptingVariable {
  const scopes = ["nested", "at-begin", "at-end"] as const;
  return { name: varName, className, declare, scope: scopes[scope] ?? "nested" };
}
