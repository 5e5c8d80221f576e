import { writableType, writeProperty } from "../../beans/write.js";
import { coerceTo } from "../../el/coerce-to.js";
import { plain } from "../../el/page-text.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../../values/maybe-async.js";
import type { PageContext } from "../runtime/page-context.js";
import type { Fragment } from "../tags/behaviour.js";
import type { Attributes, TagUse, Values } from "../tags/tag.js";
import { JspFragment } from "./jsp-fragment.js";
import type { DynamicAttributes } from "./tag-support.js";

type Handler = Partial<DynamicAttributes>;
type Setter = (handler: object, page: PageContext, values: Values<Attributes>) => MaybeAsync<void>;

/** Hands a handler the attributes of one use of its tag, converted to the types of its properties. */
export function attributeSetter(type: new () => object, use: TagUse): Setter {
  const sample: Handler = new type();
  const names = use.written.filter((name) => Object.hasOwn(use.tag.attributes, name));
  const setters = names.map((name) => setterOf(name, sample, use));
  if (use.tag.dynamicAttributes && !sample.setDynamicAttribute) {
    use.report(`${type.name} needs a method setDynamicAttribute, since its TLD allows dynamic attributes.`);
  } else if (names.length < use.written.length) setters.push(setDynamicAttributes);
  return (handler, page, values) => forEachInTurn(setters, (set) => set(handler, page, values));
}

function setterOf(name: string, sample: object, use: TagUse): Setter {
  const method = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const type = writableType(sample, name);
  // The setters of Kingpost's own base classes are not bean properties.
  const isInherited = type === null && typeof Reflect.get(sample, method) === "function";
  if (type === null && !isInherited) {
    use.report(`${sample.constructor.name} has neither a field "${name}" nor a method ${method}.`, name);
  }
  const isFragment = use.tag.attributes[name]?.fragment;
  const keepsNull = use.isScript(name);

  return (handler, page, values) => {
    const given: unknown = values[name];
    let value = plain(given);
    if (isFragment) value = new JspFragment(page, () => (given as Fragment)(handler));
    else if (type !== null && !(keepsNull && value === null)) value = coerceTo(value, type);
    if (!isInherited) return writeProperty(handler, name, value);
    return andThen(Reflect.apply(Reflect.get(handler, method), handler, [value]), () => undefined);
  };
}

function setDynamicAttributes(handler: Handler, _: PageContext, values: Values<Attributes>): MaybeAsync<void> {
  return forEachInTurn([...values.dynamicAttributes], ([name, value]) =>
    handler.setDynamicAttribute?.(null, name, value),
  );
}
