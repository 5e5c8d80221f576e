import type { Written } from "../../config/declaration.js";
import type { Argument, BeanDefinition, Callback, Value } from "./definitions.js";
import { splitNames } from "./locations.js";
import { type ReadInnerBean, readValue, reference, text, VALUE_ELEMENTS } from "./read-value.js";
import type { SpringElement } from "./spring-element.js";

/** Reports a parent that it cannot give. */
export type FindParent = (name: Written) => BeanDefinition | undefined;

const ATTRIBUTES = `id name class parent abstract scope singleton lazy-init autowire autowire-candidate primary
  dependency-check depends-on init-method destroy-method factory-method factory-bean p:`.split(/\s+/);

export function readBean(element: SpringElement, name: string, findParent: FindParent): BeanDefinition {
  element.allow(ATTRIBUTES, ["constructor-arg", "property"]);
  const readInner: ReadInnerBean = (inner) => readBean(inner, inner.named("id")?.value ?? name, findParent);
  const parentName = element.named("parent");
  const parent = parentName && findParent(parentName);
  const className = element.named("class");
  const bean: BeanDefinition = {
    name,
    at: element.at,
    type: className ? { className: className.value, at: className.at } : parent?.type,
    factoryBean: element.named("factory-bean") ?? parent?.factoryBean,
    factoryMethod: element.named("factory-method") ?? parent?.factoryMethod,
    arguments: readArguments(element, parent, readInner),
    properties: readProperties(element, parent, readInner),
    dependsOn: splitNames(element.attribute("depends-on")),
    init: readCallback(element, "init-method", parent?.init),
    destroy: readCallback(element, "destroy-method", parent?.destroy),
    isAbstract: element.isTrue(element.named("abstract")),
    isPrototype: readIsPrototype(element) ?? parent?.isPrototype ?? false,
    isLazy: element.isTrue(element.setting("lazy-init")),
    autowires: readAutowires(element),
  };
  const canBeMade = bean.factoryBean ? bean.factoryMethod : bean.type;
  if (!canBeMade && !bean.isAbstract && (parent || !parentName)) {
    element.complain('<bean> needs a "class", or a "factory-bean" and a "factory-method".');
  }
  return bean;
}

function readArguments(element: SpringElement, parent: BeanDefinition | undefined, readInner: ReadInnerBean) {
  const own = element.children("constructor-arg").map((child): Argument => {
    child.allow(["index", "type", "value", "ref"], VALUE_ELEMENTS);
    const index = child.named("index");
    if (index && !/^\d+$/.test(index.value)) child.complain(`"${index.value}" is not an index.`, index.at);
    return {
      value: readValue(child, readInner),
      index: index && Number(index.value),
      typeName: child.named("type")?.value,
    };
  });
  const isKept = ({ index }: Argument) => index === undefined || own.every((other) => other.index !== index);
  return [...(parent?.arguments.filter(isKept) ?? []), ...own];
}

function readProperties(element: SpringElement, parent: BeanDefinition | undefined, readInner: ReadInnerBean) {
  const own = new Map<string, Value>();
  const add = (name: string, value: Value) => {
    if (own.has(name)) element.complain(`The property "${name}" is set twice.`, value.at);
    own.set(name, merged(parent?.properties.get(name), value));
  };
  for (const child of element.children("property")) {
    const name = child.allow(["name", "value", "ref"], VALUE_ELEMENTS).required("name");
    if (name) add(name.value, readValue(child, readInner));
  }
  for (const [attribute, written] of element.shortcuts()) {
    const name = attribute.replace(/-ref$/, "").replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    add(name, attribute.endsWith("-ref") ? reference(written) : text(written));
  }
  return new Map([...(parent?.properties ?? []), ...own]);
}

function merged(inherited: Value | undefined, own: Value): Value {
  if (!inherited || !("merges" in own) || !own.merges) return own;
  if ("items" in own && "items" in inherited) return { ...own, items: [...inherited.items, ...own.items] };
  if ("entries" in own && "entries" in inherited) return { ...own, entries: [...inherited.entries, ...own.entries] };
  return own;
}

/** An empty attribute turns the file's default off. */
function readCallback(element: SpringElement, attribute: string, inherited?: Callback): Callback | undefined {
  const own = element.attribute(attribute);
  if (own) return own.value === "" ? undefined : { ...own, isOptional: false };
  const byDefault = element.setting(attribute);
  return inherited ?? (byDefault && { ...byDefault, isOptional: true });
}

function readIsPrototype(element: SpringElement): boolean | undefined {
  const scope = element.named("scope");
  const singleton = element.named("singleton");
  if (!scope) return singleton && !element.isTrue(singleton);
  if (!/^(singleton|prototype)$/.test(scope.value)) element.refuse(`The scope "${scope.value}"`, scope.at);
  return scope.value === "prototype";
}

/** The other modes go by interfaces, which leave no trace in TypeScript. */
function readAutowires(element: SpringElement): boolean {
  const mode = element.setting("autowire");
  if (mode && !/^(no|default|byName)$/.test(mode.value)) element.refuse(`Autowiring "${mode.value}"`, mode.at);
  return mode?.value === "byName";
}
