import { SourceMap } from "node:module";
import { compileFunction } from "node:vm";
import { type AnyClass, declareMembers, type MemberDeclaration } from "../beans/declarations.js";
import { REQUIRE } from "./annotations.js";
import { DECLARE } from "./member-tables.js";
import type { Transpiled } from "./transpile.js";

export type Exports = Readonly<Record<string, unknown>>;

/** Gives the exports of a module that this one imports. */
export type Link = () => unknown;

/**
 * One compiled file of an application. It runs when one of its exports is first used, as Java initialises
 * a class. So classes may refer to each other in circles, and one that fails does not take its importers along.
 */
export class ApplicationModule {
  readonly links = new Map<string, Link>();
  readonly #module: { exports: Exports } = { exports: {} };
  #code: string | undefined;
  readonly #map: string;
  #failure: { error: unknown } | undefined;
  #deferred: Exports | undefined;
  /** While the module runs: its classes so far. A class's static fields may lead to a subclass that needs it. */
  #unfinished: Map<string | symbol, AnyClass> | undefined;

  constructor(
    readonly file: string,
    { code, map }: Transpiled,
    private readonly onClass: (type: AnyClass) => void,
  ) {
    this.#code = code;
    this.#map = map;
  }

  evaluate(): Exports {
    if (this.#failure) throw this.#failure.error;
    if (this.#code !== undefined) this.#run(this.#code);
    return this.#module.exports;
  }

  /** An object that evaluates the module when it is first asked for a name, and from then on is a plain one. */
  deferred(): Exports {
    const evaluateOnUse: ProxyHandler<object> = {
      get: (_, name, namespace: object) => {
        const exports = this.evaluate();
        if (this.#unfinished) return this.#unfinished.get(name) ?? Reflect.get(exports, name);
        Object.setPrototypeOf(namespace, Object.prototype);
        Object.defineProperties(namespace, Object.getOwnPropertyDescriptors(exports));
        return Reflect.get(exports, name);
      },
    };
    this.#deferred ??= Object.create(new Proxy({}, evaluateOnUse)) as Exports;
    return this.#deferred;
  }

  /** Lines and columns count from 1. */
  sourcePositionOf(line: number, column: number): { line: number; column: number } {
    const entry = new SourceMap(JSON.parse(this.#map)).findEntry(line - 1, column - 1);
    if (!("originalLine" in entry)) return { line, column };
    return { line: entry.originalLine + 1, column: entry.originalColumn + 1 };
  }

  #run(code: string): void {
    this.#code = undefined;
    const require = (specifier: string) => this.links.get(specifier)?.();
    const declare = (type: AnyClass, members: () => MemberDeclaration[]) => {
      declareMembers(type, members);
      this.#unfinished?.set(type.name, type);
      this.onClass(type);
    };
    this.#unfinished = new Map();
    try {
      const body = compileFunction(code, ["module", "exports", "require", REQUIRE, DECLARE], { filename: this.file });
      body(this.#module, this.#module.exports, require, require, declare);
    } catch (error) {
      this.#failure = { error };
      throw error;
    } finally {
      this.#unfinished = undefined;
    }
  }
}
