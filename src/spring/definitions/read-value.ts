import type { Written } from "../../config/declaration.js";
import type { BeanDefinition, Value } from "./definitions.js";
import type { SpringElement } from "./spring-element.js";

export type ReadInnerBean = (element: SpringElement) => BeanDefinition;

type Reader = (element: SpringElement, readBean: ReadInnerBean) => Value;

const READERS: Readonly<Record<string, Reader>> = {
  null: ({ at }) => ({ kind: "null", at }),
  value: (element) => text({ value: element.allow(["type"]).text(), at: element.at }, element.named("type")),
  ref: (element) => readReference("ref", element),
  idref: (element) => readReference("idref", element),
  bean: (element, readBean) => ({ kind: "bean", bean: readBean(element), at: element.at }),
  list: (element, readBean) => readItems("list", element, readBean),
  array: (element, readBean) => readItems("list", element, readBean),
  set: (element, readBean) => readItems("set", element, readBean),
  map: readMap,
  props: readProps,
};

export const VALUE_ELEMENTS = Object.keys(READERS);

/** The one value of an element: an attribute with text, an attribute with a reference, or a child. */
export function readValue(
  holder: SpringElement,
  readBean: ReadInnerBean,
  [textAttribute, referenceAttribute]: readonly [string, string] = ["value", "ref"],
  children = holder.children(...VALUE_ELEMENTS),
): Value {
  const written = holder.attribute(textAttribute);
  const named = holder.attribute(referenceAttribute);
  const [value, ...others] = [
    ...(written ? [text(written)] : []),
    ...(named ? [reference(named)] : []),
    ...readAll(children, readBean),
  ];
  // A child that is not a value has been reported already.
  if (others.length > 0 || (!value && holder.children().every(({ name }) => name === "key"))) {
    holder.complain(`<${holder.name}> needs exactly one of "${textAttribute}", "${referenceAttribute}" and a child.`);
  }
  return value ?? { kind: "null", at: holder.at };
}

export function text({ value, at }: Written, type?: Written): Value {
  return { kind: "text", text: value, typeName: type?.value, at };
}

export function reference({ value, at }: Written): Value {
  return { kind: "ref", name: value.trim(), at };
}

function readAll(elements: readonly SpringElement[], readBean: ReadInnerBean): Value[] {
  return elements.flatMap((element) => READERS[element.name]?.(element, readBean) ?? []);
}

function readReference(kind: "ref" | "idref", element: SpringElement): Value {
  const inParent = element.allow(["bean", "local", "parent"]).named("parent");
  const target = inParent ?? element.named("local") ?? element.required("bean");
  if (!target) return { kind: "null", at: element.at };
  return { kind, name: target.value, at: target.at, inParent: inParent !== undefined };
}

function readItems(kind: "list" | "set", element: SpringElement, readBean: ReadInnerBean): Value {
  element.allow(["merge", "value-type"], VALUE_ELEMENTS);
  const items = readAll(element.children(), readBean).map((item) => typed(item, element.named("value-type")));
  return { kind, items, merges: merges(element), at: element.at };
}

function readMap(element: SpringElement, readBean: ReadInnerBean): Value {
  element.allow(["merge", "key-type", "value-type"], ["entry"]);
  const entries = element.children("entry").map((entry) => {
    entry.allow(["key", "key-ref", "value", "value-ref"], ["key", ...VALUE_ELEMENTS]);
    const keys = entry.children("key").flatMap((key) => key.allow([], VALUE_ELEMENTS).children());
    return [
      typed(readValue(entry, readBean, ["key", "key-ref"], keys), element.named("key-type")),
      typed(readValue(entry, readBean, ["value", "value-ref"]), element.named("value-type")),
    ] as const;
  });
  return { kind: "map", entries, merges: merges(element), at: element.at };
}

function readProps(element: SpringElement): Value {
  element.allow(["merge"], ["prop"]);
  const entries = element.children("prop").flatMap((prop) => {
    const key = prop.allow(["key"]).required("key");
    return key ? [[text(key), text({ value: prop.text().trim(), at: prop.at })] as const] : [];
  });
  return { kind: "map", entries, merges: merges(element), at: element.at };
}

function merges(element: SpringElement): boolean {
  return element.isTrue(element.setting("merge"));
}

function typed(value: Value, type: Written | undefined): Value {
  return value.kind === "text" ? { ...value, typeName: value.typeName ?? type?.value } : value;
}
