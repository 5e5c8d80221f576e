import { ancestorsOf } from "../model/hierarchy.js";
import type { ClassSymbol } from "../model/symbols.js";
import type { JavaType } from "../model/types.js";
import { codeMembersOf, codeOf, walk } from "../model/walk.js";
import type { Program } from "./program.js";

/** What the program asks about its types at run time. An interface that it never asks about can be TypeScript's. */
export class Reflection {
  readonly #tested = new Set<ClassSymbol>();

  constructor(program: Program) {
    walk(program.classes.flatMap(codeMembersOf).flatMap(codeOf), (node) => {
      if (node.kind === "instanceof") this.#test(node.tested);
      else if (node.kind === "cast") this.#test(node.type);
      else if (node.kind === "classLiteral") this.#test(node.of);
    });
  }

  #test(type: JavaType): void {
    if (type.kind === "array") this.#test(type.element);
    else if (type.kind === "class") this.#tested.add(type.symbol);
  }

  /** Whether a class must say at run time that it implements the interface. */
  isRecorded(symbol: ClassSymbol): boolean {
    if (symbol.kind !== "interface" || symbol.library?.erased) return false;
    return ancestorsOf(symbol).some((ancestor) => {
      if (ancestor.kind !== "interface" || ancestor.library?.erased) return false;
      // The library may test for its own interfaces, and has default methods on them.
      const matters = ancestor.methods.some((method) => ancestor.library || !(method.abstract || method.static));
      return matters || this.#tested.has(ancestor);
    });
  }

  /** Whether the class or interface is a value in TypeScript, and not only a type. */
  exists(symbol: ClassSymbol): boolean {
    if (symbol.library) return !symbol.library.erased && symbol.kind !== "function";
    if (symbol.kind !== "interface") return symbol.kind !== "missing";
    return this.isRecorded(symbol) || symbol.fields.length > 0 || symbol.methods.some((method) => method.static);
  }
}
