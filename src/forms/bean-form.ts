import {
  type Assignment,
  type DynaBean,
  DynaClass,
  DynaProperty,
  dynaAccessors,
  isDynaBean,
  PROPERTY,
  PROPERTY_NAMES,
} from "../beans/dyna-bean.js";
import { DECLARE, LazyDynaBean } from "../beans/lazy-dyna-bean.js";
import type { Accessors, Property } from "../beans/property.js";
import { formatPath, type Subscript } from "../beans/property-path.js";
import { readableNames, tableOf } from "../beans/property-table.js";
import { INFERRED } from "../beans/property-type.js";
import { readPath } from "../beans/read.js";
import { containsKey, removeKey } from "../beans/subscripts.js";
import { writePath } from "../beans/write.js";
import { isCollection, isMap, sizeOf } from "../values/collections.js";
import { ActionForm } from "./action-form.js";
import { ATTACH, type FormClass } from "./form-class.js";

/** A form that keeps its data in another object: a plain bean, or a lazy one. */
export class BeanForm extends ActionForm implements DynaBean {
  protected readonly dynaBean: object;
  protected strutsConfigFormName: string | null = null;

  constructor(bean: object) {
    super();
    this.dynaBean = bean;
  }

  /** @internal */
  [ATTACH](formClass: FormClass): void {
    this.strutsConfigFormName = formClass.getName();
    const bean = this.dynaBean;
    if (!(bean instanceof LazyDynaBean)) return;
    bean[DECLARE](formClass, formClass.restricted);
    for (const property of formClass.properties) {
      if (!bean.getMap().has(property.getName())) this.set(property.getName(), property.initial());
    }
  }

  getInstance(): object {
    return this.dynaBean;
  }

  getDynaBean(): DynaBean {
    return isDynaBean(this.dynaBean) ? this.dynaBean : this;
  }

  getStrutsConfigFormName(): string | null {
    return this.strutsConfigFormName;
  }

  /** The values of a lazy bean themselves, or a copy of those of any other. */
  getMap(): Map<string, unknown> {
    if (this.dynaBean instanceof LazyDynaBean) return this.dynaBean.getMap();
    return new Map(this[PROPERTY_NAMES]().map((name) => [name, this.get(name)]));
  }

  get(name: string, subscript?: Subscript): unknown {
    const bean = this.dynaBean;
    if (!isDynaBean(bean)) return readPath(bean, pathOf(name, subscript));
    if (typeof subscript !== "number" || !(bean instanceof LazyDynaBean)) return bean.get(name, subscript);
    // What is read beyond the end of an untyped list is a row, whose properties are about to be used.
    const size = this.size(name);
    if (bean.get(name, subscript) === null && bean[PROPERTY](name)?.indexed?.getter?.type.kind === "any") {
      for (let index = size; index <= subscript; index++) this.set(name, index, this.newIndexedBean(name));
    }
    return bean.get(name, subscript);
  }

  set(name: string, value: unknown): void;
  set(name: string, subscript: Subscript, value: unknown): void;
  set(name: string, ...assignment: Assignment): unknown {
    const bean = this.dynaBean;
    if (assignment.length === 1) {
      return isDynaBean(bean) ? bean.set(name, ...assignment) : writePath(bean, name, ...assignment);
    }
    const [subscript, value] = assignment;
    return isDynaBean(bean) ? bean.set(name, subscript, value) : writePath(bean, pathOf(name, subscript), value);
  }

  contains(name: string, key: string): boolean {
    return this.get(name) !== null && containsKey(name, this.get(name), key);
  }

  remove(name: string, key: string): void {
    if (this.get(name) !== null) removeKey(name, this.get(name), key);
  }

  /** The size of a list or a map; zero for anything else. */
  size(name: string): number {
    const value = this.get(name);
    return isCollection(value) || isMap(value) ? sizeOf(value) : 0;
  }

  getDynaClass(): DynaClass {
    if (isDynaBean(this.dynaBean)) return this.dynaBean.getDynaClass();
    const describe = (name: string): DynaProperty =>
      new DynaProperty(name, this[PROPERTY](name)?.plain?.getter?.type ?? INFERRED);
    return new DynaClass(this.dynaBean.constructor.name, this[PROPERTY_NAMES]().map(describe));
  }

  /** A new row for a list of a lazy form. */
  protected newIndexedBean(_name: string): object {
    return new LazyDynaBean();
  }

  [PROPERTY](name: string): Property | null {
    const bean = this.dynaBean;
    if (isDynaBean(bean)) return mapAccessors(bean[PROPERTY](name), (accessors) => throughForm(name, accessors));
    return mapAccessors(tableOf(bean).findBindable(bean, name), (accessors) => ({
      ...throughForm(name, accessors),
      // `get` would box the numbers of a list, in a copy that a request could not change.
      getter: accessors.getter && { type: accessors.getter.type, get: (_form, at) => accessors.getter?.get(bean, at) },
    }));
  }

  [PROPERTY_NAMES](): string[] {
    return readableNames(this.dynaBean);
  }
}

function mapAccessors(property: Property | null, change: (accessors: Accessors) => Accessors): Property | null {
  if (property === null) return null;
  const { plain = {}, indexed = {}, mapped = {} } = property;
  return { plain: change(plain), indexed: change(indexed), mapped: change(mapped) };
}

/** The same accessors, by way of the form's `get` and `set`, which subclasses override. */
function throughForm(name: string, { getter, setter }: Accessors): Accessors {
  return {
    getter: getter && dynaAccessors(name, getter.type).getter,
    setter: setter && dynaAccessors(name, setter.type).setter,
  };
}

function pathOf(name: string, subscript: Subscript | undefined): string {
  return formatPath([{ name, subscript: subscript ?? null }]);
}
