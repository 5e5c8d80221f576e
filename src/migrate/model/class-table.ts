import { type ClassSymbol, createClass } from "./symbols.js";
import { type ClassType, classType, type JavaType, WRAPPER_NAMES } from "./types.js";

/** The classes of the library and the application, by full name. */
export class ClassTable {
  readonly #classes = new Map<string, ClassSymbol>();
  readonly #missing = new Map<string, ClassSymbol>();
  readonly #packages = new Set<string>();

  add(symbol: ClassSymbol): void {
    this.#classes.set(symbol.fullName, symbol);
    if (!symbol.outer) this.#packages.add(symbol.fullName.slice(0, -symbol.name.length - 1));
  }

  find(fullName: string): ClassSymbol | undefined {
    return this.#classes.get(fullName);
  }

  hasPackage(name: string): boolean {
    return this.#packages.has(name);
  }

  /** The class, or else a stand-in that only has its name. */
  get(fullName: string): ClassSymbol {
    const known = this.#classes.get(fullName) ?? this.#missing.get(fullName);
    if (known) return known;
    const parent = this.find(fullName.endsWith("Exception") ? "java.lang.Exception" : "java.lang.Object");
    const superclass = parent ? classType(parent) : null;
    const missing = createClass({ kind: "missing", name: fullName.replace(/^.*\./, ""), fullName, superclass });
    this.#missing.set(fullName, missing);
    return missing;
  }

  type(fullName: string, ...typeArguments: JavaType[]): ClassType {
    return classType(this.get(fullName), typeArguments);
  }

  get object(): ClassType {
    return this.type("java.lang.Object");
  }

  get string(): ClassType {
    return this.type("java.lang.String");
  }

  /** The wrapper of a primitive type; any other type as it is. */
  wrapped(type: JavaType): JavaType {
    return type.kind === "primitive" ? this.type(WRAPPER_NAMES.get(type) ?? "java.lang.Void") : type;
  }
}
