import { convert } from "../../beans/convert.js";
import type { AnyClass } from "../../beans/declarations.js";
import { builtInType } from "../../beans/java-type-names.js";
import { newCollection, newContainer } from "../../beans/new-values.js";
import { ANY, isOpen, type ListType, type MapType } from "../../beans/property-type.js";
import { type Diagnostic, DiagnosticError } from "../../diagnostics/diagnostic.js";
import type { Position } from "../../diagnostics/source-file.js";
import { readProperties } from "../../text/properties-file.js";
import { type MapValue, putValue } from "../../values/collections.js";
import type { BeanDefinition, Value } from "../definitions/definitions.js";
import type { Container } from "./container.js";
import { BeansException } from "./exceptions.js";
import type { Wanted } from "./signatures.js";

type ValueOf<Kind extends Value["kind"]> = Value & { readonly kind: Kind };

const TEXT = { convertNull: true };

/** Turns what a definition says into what a parameter or a property takes. */
export class Values {
  constructor(
    private readonly container: Container,
    private readonly createInner: (bean: BeanDefinition) => Promise<unknown>,
  ) {}

  async resolve(value: Value, wanted: Wanted): Promise<unknown> {
    switch (value.kind) {
      case "null":
        return null;
      case "idref":
        return value.name;
      case "ref":
        return (value.inParent ? this.container.parent : this.container)?.get(value.name);
      case "bean":
        return this.createInner(value.bean);
      case "text":
        return this.#text(value, wanted);
      case "map":
        return this.#map(value.entries, wanted);
      default:
        return this.#collection(value.items, value.kind, wanted);
    }
  }

  #text({ text, typeName, at }: ValueOf<"text">, wanted: Wanted): unknown {
    const part = (piece: string): Value => ({ kind: "text", text: piece, at });
    if (wanted.kind === "class" || typeName === "java.lang.Class") return this.#class(text.trim(), at);
    if (wanted.kind === "list") return this.#collection(splitItems(text, wanted).map(part), "list", wanted);
    if (wanted.kind === "map") {
      const properties = [...readProperties(at.source.name, Buffer.from(text)).values()];
      return this.#map(
        properties.map(({ key, value }) => [part(key), part(value)] as const),
        wanted,
      );
    }
    const named = isOpen(wanted) && typeName !== undefined ? builtInType(typeName) : null;
    return convert(text, named ?? wanted, TEXT);
  }

  async #class(className: string, at: Position): Promise<unknown> {
    const diagnostics: Diagnostic[] = [];
    const type = await this.container.environment.classes.loadClass({ className, at }, (one) => diagnostics.push(one));
    if (!type) throw new DiagnosticError(diagnostics);
    return type;
  }

  async #collection(items: readonly Value[], kind: "list" | "set", wanted: Wanted): Promise<object> {
    const natural: ListType = { kind: "list", element: ANY, type: kind === "set" ? Set : undefined };
    const type = wanted.kind === "list" ? wanted : unlessDeclared(wanted, natural);
    const elements: unknown[] = [];
    for (const item of items) elements.push(await this.resolve(item, type.element));
    return newCollection(await this.#ordered(type), kind === "set" ? [...new Set(elements)] : elements);
  }

  async #map(entries: ValueOf<"map">["entries"], wanted: Wanted): Promise<object> {
    const natural: MapType = { kind: "map", key: ANY, value: ANY, type: Map };
    const type = wanted.kind === "map" ? wanted : unlessDeclared(wanted, natural);
    const map = newContainer(await this.#ordered(type)) as MapValue;
    for (const [key, value] of entries) {
      putValue(map, await this.resolve(key, type.key), await this.resolve(value, type.value));
    }
    return map;
  }

  /** Spring's maps and sets keep the order of the file, which the usual classes for Java's `Map` and `Set` would not. */
  async #ordered<Type extends ListType | MapType>(type: Type): Promise<Type> {
    if (!/^Hash(Map|Set)$/.test(type.type?.name ?? "")) return type;
    const linked = await this.container.environment.classes.load(`java.util.Linked${type.type?.name}`);
    return { ...type, type: linked as AnyClass };
  }
}

function unlessDeclared<Type extends ListType | MapType>(wanted: Wanted, natural: Type): Type {
  if (wanted.kind === "any" || wanted.kind === "inferred") return natural;
  throw new BeansException(`A ${natural.kind} is given where a single value is needed.`);
}

/** Commas part the elements of an array. One of Java's collections takes the text as its only element. */
function splitItems(text: string, { type }: ListType): string[] {
  if (type !== undefined && type !== Array) return [text];
  return text.trim() === "" ? [] : text.split(",").map((item) => item.trim());
}
