/** What the source declares of a bean's setters, constructors and factory methods. */
import { type AnyClass, declareMembers, ownMembersOf, type TypeAnnotation } from "../../beans/declarations.js";
import { tableOf } from "../../beans/property-table.js";
import { ANY, type PropertyType, typeOfAnnotation } from "../../beans/property-type.js";
import { writableType } from "../../beans/write.js";

/** A class is written by its name, and no property of a form is ever one, so binding has no such type. */
export type Wanted = PropertyType | { readonly kind: "class" };

export interface Signature {
  /** The translator tells constructors of one length apart by a symbol that goes before their arguments. */
  readonly tags: readonly symbol[];
  readonly parameters: readonly Wanted[];
}

const CLASS = "JavaClass";

export function wantedBy(bean: object, property: string): Wanted {
  const { members } = tableOf(bean);
  const [member] = members.get(setterOf(property)) ?? members.get(property) ?? [];
  if ((member?.parameters?.[0] ?? member?.type)?.name === CLASS) return { kind: "class" };
  return writableType(bean, property) ?? ANY;
}

/** The overloads, or none if they are unknown. `holder` is a class for its constructors and static methods. */
export function signaturesOf(holder: object, name: string): Signature[] {
  if (holder === Function.prototype) return name === "constructor" ? [signatureOf([])] : [];
  if (typeof holder === "function" && !ownMembersOf(holder)) return [];
  const declared =
    typeof holder === "function"
      ? ownMembersOf(holder)?.filter((member) => member.static && member.name === name)
      : tableOf(holder).members.get(name);
  if (declared?.length) return declared.map(({ parameters = [] }) => signatureOf(parameters));
  return typeof holder === "function" ? signaturesOf(Object.getPrototypeOf(holder), name) : [];
}

/** Kingpost's own classes do not come through the class loader, so they say what their setters take. */
export function declareSetters(type: AnyClass, typeNames: Readonly<Record<string, string>>): void {
  declareMembers(type, () =>
    Object.entries(typeNames).map(([property, name]) => ({
      name: setterOf(property),
      kind: "method",
      parameters: [{ name }],
    })),
  );
}

function signatureOf(parameters: readonly TypeAnnotation[]): Signature {
  const sample = parameters[0]?.sample?.();
  const tags = typeof sample === "symbol" ? [sample] : [];
  return { tags, parameters: parameters.slice(tags.length).map(wantedAs) };
}

function wantedAs(annotation: TypeAnnotation): Wanted {
  return annotation.name === CLASS ? { kind: "class" } : typeOfAnnotation(annotation);
}

function setterOf(property: string): string {
  return `set${property.charAt(0).toUpperCase()}${property.slice(1)}`;
}
