import type { ClassTable } from "../../model/class-table.js";
import { functionalMethodOf, viewAs } from "../../model/hierarchy.js";
import { commonType } from "../../model/subtyping.js";
import type { Lambda } from "../../model/tree.js";
import { type JavaType, rawValueOf, substitute, substitutionOf, type TypeVariable, VOID } from "../../model/types.js";

/** Finds the type arguments of one call. It is simpler than Java's, having no errors to find. */
export class Inference {
  readonly #variables: readonly TypeVariable[];
  readonly #classes: ClassTable;
  readonly #values = new Map<TypeVariable, JavaType>();
  /** Those that a type argument has fixed; one that only values have suggested can still widen. */
  readonly #exact = new Set<TypeVariable>();

  constructor(variables: readonly TypeVariable[], classes: ClassTable) {
    this.#variables = variables;
    this.#classes = classes;
  }

  get isComplete(): boolean {
    return this.#values.size === this.#variables.length;
  }

  fromArgument(declared: JavaType, actual: JavaType, exact = false): void {
    if (this.#variables.length === 0) return;
    if (declared.kind === "variable") this.#learn(declared, actual, exact);
    else if (declared.kind === "array" && actual.kind === "array") this.fromArgument(declared.element, actual.element);
    else if (declared.kind === "class") {
      for (const [index, argument] of (viewAs(actual, declared.symbol)?.arguments ?? []).entries()) {
        const pattern = declared.arguments[index];
        if (pattern) this.fromArgument(pattern, argument, true);
      }
    }
  }

  /** The context of a call settles what its arguments have left open. */
  fromTarget(returned: JavaType, target: JavaType): void {
    if (this.isComplete || target === VOID) return;
    const settled = Array.from(this.#values.keys());
    for (const variable of settled) this.#exact.add(variable);
    this.fromArgument((target.kind === "class" && viewAs(returned, target.symbol)) || returned, target);
  }

  fromLambda(declared: JavaType, lambda: Lambda): void {
    const method = declared.kind === "class" ? functionalMethodOf(declared.symbol) : undefined;
    const view = method && viewAs(declared, method.owner);
    if (!method || !view) return;
    const values = substitutionOf(view);
    for (const [index, { type }] of method.parameters.entries()) {
      const actual = lambda.parameters[index];
      if (actual) this.fromArgument(substitute(type, values), actual.type);
    }
    this.fromArgument(substitute(method.returns, values), lambda.returns);
  }

  /** The type with what is known so far. */
  apply(type: JavaType): JavaType {
    const values = this.#variables.map(
      (variable) => [variable, this.#values.get(variable) ?? rawValueOf(variable)] as const,
    );
    return substitute(type, new Map(values));
  }

  #learn(variable: TypeVariable, actual: JavaType, exact: boolean): void {
    if (!this.#variables.includes(variable) || this.#exact.has(variable)) return;
    if (actual.kind === "null" || actual.kind === "unchecked" || actual === VOID) return;
    const value = this.#classes.wrapped(actual);
    const earlier = this.#values.get(variable);
    this.#values.set(variable, earlier && !exact ? commonType(earlier, value) : value);
    if (exact) this.#exact.add(variable);
  }
}
