import type { Written } from "../../config/declaration.js";
import type { ClassReference } from "../../config/web-config.js";
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";

export type Value = { readonly at: Position } & (
  | { readonly kind: "null" }
  | { readonly kind: "text"; readonly text: string; readonly typeName?: string | undefined }
  | { readonly kind: "ref" | "idref"; readonly name: string; readonly inParent?: boolean }
  | { readonly kind: "bean"; readonly bean: BeanDefinition }
  | { readonly kind: "list" | "set"; readonly items: readonly Value[]; readonly merges: boolean }
  | { readonly kind: "map"; readonly entries: readonly (readonly [Value, Value])[]; readonly merges: boolean }
);

export interface Argument {
  readonly value: Value;
  readonly index: number | undefined;
  readonly typeName: string | undefined;
}

export interface Callback extends Written {
  /** A file's default applies only to the beans that have such a method. */
  readonly isOptional: boolean;
}

/** One `<bean>`, with what it inherits and with its placeholders filled in. */
export interface BeanDefinition {
  readonly name: string;
  readonly at: Position;
  readonly type: ClassReference | undefined;
  readonly factoryBean: Written | undefined;
  readonly factoryMethod: Written | undefined;
  readonly arguments: readonly Argument[];
  readonly properties: ReadonlyMap<string, Value>;
  readonly dependsOn: readonly Written[];
  readonly init: Callback | undefined;
  readonly destroy: Callback | undefined;
  readonly isAbstract: boolean;
  readonly isPrototype: boolean;
  readonly isLazy: boolean;
  readonly autowires: boolean;
}

/** What the files of one context say. Reading them runs none of the application's code. */
export class BeanDefinitions {
  /** In the order of the files, under each of their names. */
  readonly byName = new Map<string, BeanDefinition>();
  /** Those that need one another. */
  readonly circular = new Set<BeanDefinition>();

  constructor(readonly parent?: BeanDefinitions) {}

  find(name: string): BeanDefinition | undefined {
    return this.byName.get(name) ?? this.parent?.find(name);
  }

  /** With those of the parent. */
  names(): string[] {
    return [...this.byName.keys(), ...(this.parent?.names() ?? [])];
  }

  /** This context's own beans that can be made, each once. */
  concrete(): BeanDefinition[] {
    return [...new Set(this.byName.values())].filter(({ isAbstract }) => !isAbstract);
  }
}

export function unknownBean({ value, at }: Written, known: Iterable<string>): Diagnostic {
  return problems.error("unknown-bean", at, `There is no bean "${value}".${didYouMean(value, known)}`);
}

/** A value and all that are nested in it, also in inner beans. */
export function valuesIn(value: Value): Value[] {
  return [value, ...partsOf(value).flatMap(valuesIn)];
}

/** A bean and its inner beans. */
export function beansIn(bean: BeanDefinition): BeanDefinition[] {
  return valuesIn({ kind: "bean", bean, at: bean.at }).flatMap((value) => (value.kind === "bean" ? value.bean : []));
}

/** The values that must be ready before the bean itself can exist. */
export function prerequisitesOf(bean: BeanDefinition): Value[] {
  const named = [...bean.dependsOn, ...(bean.factoryBean ? [bean.factoryBean] : [])];
  const references = named.map(({ value, at }): Value => ({ kind: "ref", name: value, at }));
  return [...references, ...bean.arguments.map(({ value }) => value)];
}

function partsOf(value: Value): readonly Value[] {
  if (value.kind === "bean") return [...prerequisitesOf(value.bean), ...value.bean.properties.values()];
  if (value.kind === "map") return value.entries.flat();
  return "items" in value ? value.items : [];
}
