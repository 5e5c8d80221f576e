import { callsThis } from "../../analyse/construction.js";
import type { MethodSymbol } from "../../model/symbols.js";
import { braces, lines, list } from "../code.js";
import { type ClassContext, type Context, selfDeclaration } from "../context.js";
import { emitAll } from "../expressions/emit-expression.js";
import { emitStatements } from "../statements/emit-statement.js";
import { emitType } from "../types.js";
import { commented, setApart } from "./commented.js";
import { beforeSuper, constructorParameters, emitSuperCall, enterConstructor, keepOuter } from "./constructors.js";
import { continued, emitMovedInitializers } from "./initializers.js";
import { emitParameters } from "./methods.js";
import { overloadTagOf } from "./overload-tags.js";

/** A piece of construction that several constructors run, and that is therefore a private method. */
interface SharedStep {
  readonly name: string;
  readonly isAsync: boolean;
  readonly declaration: string;
}

/** Java's constructors become the signatures and the branches of one. */
export class OverloadedConstructors {
  readonly #context: ClassContext;
  readonly #all: readonly MethodSymbol[];
  readonly #rest: string;
  readonly #steps = new Map<MethodSymbol | "fields", SharedStep | undefined>();

  constructor(context: ClassContext) {
    this.#context = context;
    this.#all = context.owner.constructors;
    this.#rest = context.names.generated("values");
  }

  emit(first: MethodSymbol): string {
    const { analysis, owner } = this.#context;
    const { superVaries, leavesConstructor } = analysis.construction.planFor(owner);
    const context = enterConstructor(first, this.#context);
    const outer = context.outerParameter ? `const ${context.outerParameter} = ${this.#outerArgument()};` : "";
    const start = superVaries ? [outer] : [emitSuperCall(undefined, context), outer, keepOuter(context)];
    const fields = leavesConstructor ? "" : emitMovedInitializers(false, context);
    const body = lines([...start, selfDeclaration(context), fields, this.#branches()]);
    const signatures = this.#all.map((method) => this.#signature(method));
    const steps = Array.from(this.#steps.values(), (step) => setApart(step?.declaration ?? ""));
    return setApart(lines([...signatures, `constructor(...${this.#rest}: any[]) ${braces(body)}`, ...steps]));
  }

  #tagOf(method: MethodSymbol): string | undefined {
    const tag = overloadTagOf(method, this.#context.analysis);
    return tag && `${this.#context.names.ofClass(method.owner, "value")}.${tag}`;
  }

  /** Takes the enclosing object out, so that only Java's own arguments remain after the tag. */
  #outerArgument(): string {
    const hasTags = this.#all.some((method) => this.#tagOf(method));
    return hasTags
      ? `${this.#rest}.splice(typeof ${this.#rest}[0] === "symbol" ? 1 : 0, 1)[0]`
      : `${this.#rest}.shift()`;
  }

  #signature(method: MethodSymbol): string {
    const tag = this.#tagOf(method);
    const selector = tag ? [`${this.#context.names.generated("overload")}: typeof ${tag}`] : [];
    const parameters = [...selector, ...constructorParameters(method, enterConstructor(method, this.#context))];
    return commented(method.declaration, `constructor(${parameters.join(", ")});`).trimStart();
  }

  #branches(): string {
    const taggedFirst = this.#all.toSorted((one, other) => Number(!this.#tagOf(one)) - Number(!this.#tagOf(other)));
    const branches = taggedFirst.map((method) => ({ method, tag: this.#tagOf(method), body: this.#branch(method) }));
    const needed = branches.filter(({ tag, body }) => tag || body !== "");
    const texts = needed.map(({ method, tag, body }, index) => {
      if (index > 0 && index === branches.length - 1) return braces(body);
      const test = tag ? `${this.#rest}[0] === ${tag}` : `${this.#rest}.length === ${method.parameters.length}`;
      return `if (${test}) ${braces(body)}`;
    });
    return texts.join(" else ");
  }

  /** Follows `this(…)` inwards to compute all arguments, and then runs the bodies outwards, as Java does. */
  #branch(method: MethodSymbol): string {
    const { analysis, owner, names } = this.#context;
    const { superVaries, leavesConstructor } = analysis.construction.planFor(owner);
    const context = enterConstructor(method, this.#context);
    const chain = chainFrom(method);
    const used = new Set(method.parameters.map(({ name }) => name));
    const bindings = chain.slice(1).map((callee, index) => {
      const values = list(emitAll(chain[index]?.chain?.arguments ?? [], beforeSuper(context)));
      for (const parameter of callee.parameters) {
        if (used.has(parameter.name)) names.rename(parameter, names.generated(`${parameter.name}${index + 2}`));
        used.add(parameter.name);
      }
      return this.#unpack(callee, `[${values}]`, context);
    });
    const start = superVaries ? [emitSuperCall(chain.at(-1)?.chain, context), keepOuter(context)] : [];
    const passed = chain.map((link) => this.#argumentsOf(link));
    for (const parameter of chain.flatMap(({ parameters }) => parameters)) names.rename(parameter, undefined);

    const bodies = chain.map((link, index) =>
      this.#isCalledByOthers(link)
        ? callStep(this.#step(link, method), passed[index])
        : emitStatements(link.body ?? [], context),
    );
    const work = lines([leavesConstructor ? callStep(this.#step("fields", method)) : "", ...bodies.reverse()]);
    const rest = lines([...start, selfDeclaration(context), context.cannotWait ? work : continued(work, context)]);
    const source = this.#tagOf(method) ? `${this.#rest}.slice(1)` : this.#rest;
    return rest === "" ? "" : lines([this.#unpack(method, source, context), ...bindings, rest]);
  }

  #unpack({ parameters, varargs }: MethodSymbol, source: string, context: Context): string {
    if (parameters.length === 0) return "";
    const dots = (index: number): string => (varargs && index === parameters.length - 1 ? "..." : "");
    const pattern = parameters.map((parameter, index) => dots(index) + context.names.ofVariable(parameter));
    const types = parameters.map(({ type }, index) => dots(index) + emitType(type, context));
    const isReassigned = parameters.some((parameter) => context.analysis.usage.writesOf(parameter).length > 0);
    return `${isReassigned ? "let" : "const"} [${pattern.join(", ")}] = ${source} as [${types.join(", ")}];`;
  }

  #argumentsOf({ parameters, varargs }: MethodSymbol): string {
    const names = parameters.map((parameter) => this.#context.names.ofVariable(parameter));
    return names.map((name, index) => (varargs && index === names.length - 1 ? `...${name}` : name)).join(", ");
  }

  #isCalledByOthers(method: MethodSymbol): boolean {
    return this.#all.some(({ chain }) => chain?.method === method);
  }

  #step(part: MethodSymbol | "fields", caller: MethodSymbol): SharedStep | undefined {
    if (this.#steps.has(part)) return this.#steps.get(part);
    const { analysis, owner } = this.#context;
    const context = {
      ...enterConstructor(part === "fields" ? caller : part, this.#context),
      outerParameter: undefined,
    };
    const body = part === "fields" ? emitMovedInitializers(false, context) : emitStatements(part.body ?? [], context);
    const wish = part === "fields" ? `init${owner.name}Fields` : `construct${owner.name}${this.#all.indexOf(part) + 1}`;
    const name = analysis.names.added(wish, owner, false);
    const isAsync = context.needs.async;
    const parameters = part === "fields" ? "" : emitParameters(part, context).join(", ");
    const head = isAsync
      ? `private async ${name}(${parameters}): Promise<void>`
      : `private ${name}(${parameters}): void`;
    const step = { name, isAsync, declaration: `${head} ${braces(lines([selfDeclaration(context), body]))}` };
    this.#steps.set(part, body === "" ? undefined : step);
    return this.#steps.get(part);
  }
}

function chainFrom(method: MethodSymbol, seen: readonly MethodSymbol[] = []): MethodSymbol[] {
  const next = callsThis(method) && !seen.includes(method) ? method.chain?.method : undefined;
  return next ? [method, ...chainFrom(next, [...seen, method])] : [method];
}

function callStep(step: SharedStep | undefined, values = ""): string {
  return step ? `${step.isAsync ? "await " : ""}this.${step.name}(${values});` : "";
}
