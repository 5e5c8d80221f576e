import { convert } from "../beans/convert.js";
import { type Assignment, type DynaBean, type DynaClass, PROPERTY, PROPERTY_NAMES } from "../beans/dyna-bean.js";
import { zeroOf } from "../beans/new-values.js";
import type { Property } from "../beans/property.js";
import type { Subscript } from "../beans/property-path.js";
import { INFERRED } from "../beans/property-type.js";
import { containsKey, getPart, removeKey, setPart } from "../beans/subscripts.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { HttpRequest } from "../http/request.js";
import type { Checked, DynaForms, DynaProperty } from "../values/application-names.js";
import { isList } from "../values/collections.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { toText } from "../values/to-text.js";
import { ActionForm } from "./action-form.js";
import { ATTACH, FormClass, FormProperty } from "./form-class.js";

/** The dyna form of one `<form-bean>`, with the names and types of its properties as `kingpost types` wrote them. */
export interface DynaForm<Form extends keyof DynaForms> extends Omit<DynaActionForm, "get" | "set"> {
  get<Name extends keyof DynaForms[Form]>(name: Name): DynaForms[Form][Name];
  get(name: keyof DynaForms[Form], subscript: Subscript): unknown;
  set<Name extends keyof DynaForms[Form]>(name: Name, value: DynaForms[Form][Name]): void;
  set(name: keyof DynaForms[Form], subscript: Subscript, value: unknown): void;
}

/** A form without a class of its own: `<form-property>` elements list its properties. */
export class DynaActionForm extends ActionForm implements DynaBean {
  protected readonly dynaValues = new Map<string, unknown>();
  /** The name of the `<form-bean>`, by which a stored form finds its definition again. */
  protected dynaName = "";
  #formClass: FormClass | null = null;

  /** @internal */
  [ATTACH](formClass: FormClass): void {
    if (this.#formClass === formClass) return;
    this.#formClass = formClass;
    this.dynaName = formClass.getName();
    this.#restore((property) => !this.dynaValues.has(property.getName()));
  }

  /** Gives every property its initial value. */
  initialize(_source?: unknown): void {
    this.#restore(() => true);
  }

  /** Gives their initial values to the properties whose `reset` attribute asks for it. */
  override reset(_mapping: ActionMapping, request: HttpRequest): MaybeAsync<void> {
    this.#restore((property) => property.resetsOn(request.getMethod()));
  }

  get<Name extends string>(name: Checked<Name, DynaProperty>, subscript?: Subscript): unknown {
    const value = this.dynaValues.get(name) ?? zeroOf(this.#class().requireProperty(name).type);
    return subscript === undefined ? value : getPart(name, value, subscript);
  }

  getString<Name extends string>(name: Checked<Name, DynaProperty>): string | null {
    return this.get(name) as string | null;
  }

  getStrings<Name extends string>(name: Checked<Name, DynaProperty>): string[] {
    return this.get(name) as string[];
  }

  set<Name extends string>(name: Checked<Name, DynaProperty>, value: unknown): void;
  set<Name extends string>(name: Checked<Name, DynaProperty>, subscript: Subscript, value: unknown): void;
  set(name: string, ...assignment: Assignment): void {
    const { type } = this.#class().requireProperty(name);
    if (assignment.length === 1) this.dynaValues.set(name, convert(assignment[0], type));
    else setPart(name, this.get(name), type, ...assignment);
  }

  contains(name: string, key: string): boolean {
    return containsKey(name, this.get(name), key);
  }

  remove(name: string, key: string): void {
    removeKey(name, this.get(name), key);
  }

  /** The values themselves, not a copy: `${form.map.name}`. */
  getMap(): Map<string, unknown> {
    return this.dynaValues;
  }

  getDynaClass(): DynaClass {
    return this.#class();
  }

  override toString(): string {
    const show = (value: unknown): string =>
      isList(value) ? `{${Array.from(value, toText).join(",")}}` : toText(value ?? "<NULL>");
    const entries = this[PROPERTY_NAMES]().map((name) => `,${name}=${show(this.get(name))}`);
    return `DynaActionForm[dynaClass=${this.dynaName}${entries.join("")}]`;
  }

  [PROPERTY](name: string): Property | null {
    return this.#class().getDynaProperty(name);
  }

  [PROPERTY_NAMES](): string[] {
    return this.#class().propertyNames();
  }

  /** A page may read a stored form before the controller has attached its definition. */
  #class(): FormClass {
    if (this.#formClass) return this.#formClass;
    const describe = (name: string): FormProperty => new FormProperty(name, INFERRED, () => null, []);
    return new FormClass(this.dynaName, Array.from(this.dynaValues.keys(), describe));
  }

  #restore(applies: (property: FormProperty) => boolean): void {
    for (const property of this.#class().properties) {
      if (applies(property)) this.set(property.getName(), property.initial());
    }
  }
}
