import { MultiMap } from "../model/multi-map.js";
import type { MethodSymbol } from "../model/symbols.js";
import type { Call, Expression, Node } from "../model/tree.js";
import { childrenOf, codeMembersOf, codeOf, walk } from "../model/walk.js";
import { fieldSetBy } from "./accessors.js";
import type { Analysis } from "./analyse.js";
import { literalValueOf } from "./constants.js";
import { type Storage, storageOf } from "./usage.js";

const TAG = /<\/?[a-z][a-z\d]*(\s*\/?>|\s+[\w-]+\s*=|\s+$)/i;
const ENTITY = /&(#\d+|[a-z]{2,6});/;
const ATTRIBUTE = /\b(class|style|selected|checked|disabled|readonly|href|bgcolor|colspan|on[a-z]{4,})=["']/i;

const BUILDING = /^(append|insert|write|print|println)$/;
const KEEPING = /^(toString|valueOf|trim|concat|format|replace(All|First)?|append|to(Upper|Lower)Case|defaultString)$/;
const ESCAPING = /^(escape(Html|Xml)\w*|filter)$/;

/** A variable, a field, or a scoped attribute by its name. */
type Holder = Storage | string;

/** Finds the values that are evidently HTML which the application built, by following its literals. */
export class MarkupFlow {
  readonly #analysis: Analysis;
  /** What is put into each holder by calls, as opposed to assignments. */
  readonly #added = new MultiMap<Holder, Expression>();
  readonly #verdicts = new Map<Holder | MethodSymbol, boolean>();

  constructor(analysis: Analysis) {
    this.#analysis = analysis;
    walk(analysis.program.classes.flatMap(codeMembersOf).flatMap(codeOf), (node) => {
      const holder = node.kind === "call" ? holderFilledBy(node) : undefined;
      const value = node.kind === "call" ? node.arguments.at(-1) : undefined;
      if (holder && value) this.#added.add(holder, value);
    });
  }

  /** A page does not escape the literals that stand in an expression, so only its other parts count. */
  needsRaw(expression: Expression): boolean {
    if (expression.kind === "literal") return false;
    if (expression.kind === "concatenation") return expression.parts.some((part) => this.needsRaw(part));
    if (expression.kind === "conditional")
      return this.needsRaw(expression.whenTrue) || this.needsRaw(expression.whenFalse);
    return this.#isMarkup(expression);
  }

  #isMarkup(node: Node | null | undefined): boolean {
    switch (node?.kind) {
      case "literal":
        return typeof node.value === "string" && [TAG, ENTITY, ATTRIBUTE].some((sign) => sign.test(String(node.value)));
      case "local":
        return this.#holdsMarkup(node.variable);
      case "field":
        return this.#holdsMarkup(node.field);
      case "call":
        return node.type.kind !== "primitive" && this.#givesMarkup(node);
      case "new":
        return node.type.symbol.fullName.startsWith("java.lang.String") && this.#anyIsMarkup(node.arguments);
      case "conditional":
        return this.#anyIsMarkup([node.whenTrue, node.whenFalse]);
      case "concatenation":
      case "conversion":
      case "cast":
        return this.#anyIsMarkup(childrenOf(node));
      default:
        return false;
    }
  }

  #anyIsMarkup(nodes: readonly (Node | null | undefined)[]): boolean {
    return nodes.some((node) => this.#isMarkup(node));
  }

  #holdsMarkup(holder: Holder): boolean {
    return this.#once(holder, () => {
      if (typeof holder === "string") return this.#anyIsMarkup(this.#added.get(holder));
      const { usage } = this.#analysis;
      const assigned = usage.writesOf(holder).map(({ value }) => value);
      return this.#anyIsMarkup([usage.initialValueOf(holder), ...assigned, ...this.#added.get(holder)]);
    });
  }

  #givesMarkup({ method, target, arguments: values }: Call): boolean {
    if (!method.owner.library) {
      const isHandedBack = (value: Expression, index: number): boolean =>
        this.#isMarkup(value) && this.#handsBack(method, index);
      return (
        values.some(isHandedBack) || this.#analysis.families.of(method).members.some((one) => this.#returnsMarkup(one))
      );
    }
    const attribute = /^(get|find)Attribute$/.test(method.name) && values[0] && literalValueOf(values[0]);
    if (typeof attribute === "string") return this.#holdsMarkup(attribute);
    if (ESCAPING.test(method.name) && method.static) return true;
    // What a replacement looks for is gone from its result.
    const kept = method.name.startsWith("replace") ? [target ?? values[0], values.at(-1)] : [target, ...values];
    return KEEPING.test(method.name) && this.#anyIsMarkup(kept);
  }

  #returnsMarkup(method: MethodSymbol): boolean {
    return this.#once(method, () => this.#anyIsMarkup(valuesReturnedBy(method)));
  }

  /** Whether an argument may come back as it is, like the second of `orElse(text, "&nbsp;")`. */
  #handsBack(method: MethodSymbol, index: number): boolean {
    const { usage } = this.#analysis;
    const seen = new Set<Storage>();
    const isArgument = (value: Expression | null | undefined): boolean => {
      if (value?.kind === "conditional") return isArgument(value.whenTrue) || isArgument(value.whenFalse);
      if (value?.kind !== "local" || seen.has(value.variable)) return false;
      const { variable } = value;
      seen.add(variable);
      const assigned = [usage.initialValueOf(variable), ...usage.writesOf(variable).map((write) => write.value)];
      return variable === method.parameters[index] || assigned.some(isArgument);
    };
    return valuesReturnedBy(method).some(isArgument);
  }

  #once(subject: Holder | MethodSymbol, decide: () => boolean): boolean {
    if (!this.#verdicts.has(subject)) {
      this.#verdicts.set(subject, false);
      this.#verdicts.set(subject, decide());
    }
    return this.#verdicts.get(subject) === true;
  }
}

function valuesReturnedBy({ body = [] }: MethodSymbol): (Expression | null)[] {
  const returned: (Expression | null)[] = [];
  walk(body, (node) => (node.kind === "return" ? returned.push(node.value) : node.kind !== "lambda"));
  return returned;
}

function holderFilledBy({ method, target, arguments: values }: Call): Holder | undefined {
  if (!method.owner.library) return fieldSetBy(method);
  const attribute = method.name === "setAttribute" && values[0] && literalValueOf(values[0]);
  if (typeof attribute === "string") return attribute;
  if (!BUILDING.test(method.name) || !target) return undefined;
  return target.kind === "call" ? holderFilledBy(target) : storageOf(target);
}
