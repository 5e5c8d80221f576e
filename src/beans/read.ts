import { BoundedCache } from "../text/bounded-cache.js";
import { isCollection, isMap, sizeOf, valueAt } from "../values/collections.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { type ClassReader, compiledReader, forClassOf, OTHER_CLASS } from "./class-readers.js";
import { box, needsBox } from "./convert.js";
import { isDynaBean } from "./dyna-bean.js";
import type { Getter } from "./property.js";
import { type PropertyPath, parsePath } from "./property-path.js";
import { tableOf } from "./property-table.js";
import { findProperty, nestedNull, noSuchProperty, TrustedGuide } from "./trusted-guide.js";
import { valueIn, walk } from "./walk.js";

/** Gives null where JavaScript would give undefined. Make one for each place that reads, and keep it. */
export type Reader = (bean: unknown) => MaybeAsync<unknown>;

/** One step of an EL expression. A dyna bean's class comes first here, so that `${form.map}` works. */
export function propertyReader(name: string): Reader {
  return stepReader(name, false);
}

/** A path in the notation of Struts' tags. */
export function pathReader(text: string): Reader {
  const path = parsePath(text);
  return path.every(({ subscript }) => subscript === null) ? chainReader(path) : walkingReader(path);
}

const propertyReaders = new BoundedCache(propertyReader, 1024);
const pathReaders = new BoundedCache(pathReader, 1024);

export function readProperty(bean: unknown, name: string): MaybeAsync<unknown> {
  return propertyReaders.get(name)(bean);
}

export function readPath(bean: unknown, path: string): MaybeAsync<unknown> {
  return pathReaders.get(path)(bean);
}

/** Remembers how the last class was read: the rows of a table are nearly always of one class. */
function stepReader(name: string, dynaFirst: boolean): Reader {
  let read: ClassReader = () => OTHER_CLASS;
  return (bean) => {
    if (bean === null || bean === undefined) throw nestedNull([{ name, subscript: null }], -1);
    let value = read(bean);
    if (value === OTHER_CLASS) {
      read = classReader(bean, name, dynaFirst);
      value = read(bean);
    }
    if (typeof value === "string") return value;
    return value instanceof Promise ? asDataLater(value, bean, name) : asData(value, bean, name);
  };
}

function classReader(sample: object, name: string, dynaFirst: boolean): ClassReader {
  const hasTable = !isMap(sample) && typeof sample !== "function" && !(dynaFirst && isDynaBean(sample));
  const shared = hasTable ? tableOf(Object(sample)).shared(name)?.plain?.getter : undefined;
  return shared ? boxing(compiledReader(sample, shared), shared) : forClassOf(sample, looseReader(sample, name));
}

/** For what no class declares. */
function looseReader(sample: unknown, name: string): (bean: object) => unknown {
  if (isMap(sample)) return (map) => valueAt(map as typeof sample, name);
  if (name === "empty" && typeof sample === "string") return (text) => String(text) === "";
  if (name === "empty" && isCollection(sample)) return (values) => sizeOf(values as typeof sample) === 0;
  return isDynaBean(sample) ? (bean) => readDyna(bean, name) : ownFieldReader(sample, name);
}

function readDyna(bean: object, name: string): unknown {
  const getter = findProperty(bean, name)?.plain?.getter;
  if (getter === undefined) throw noSuchProperty(bean, name, "getter");
  return boxing(getter.get, getter)(bean);
}

/** A field without a declaration may be on one instance and not on the next. */
function ownFieldReader(sample: unknown, name: string): (bean: object) => unknown {
  const getter = findProperty(sample, name)?.plain?.getter;
  if (getter === undefined) throw noSuchProperty(sample, name, "getter");
  return (bean) => {
    if (Object.hasOwn(bean, name)) return getter.get(bean);
    throw noSuchProperty(bean, name, "getter");
  };
}

function boxing(get: ClassReader, { type }: Getter): ClassReader {
  if (!needsBox(type)) return get;
  const boxValue = (value: unknown) => box(value, type);
  return (bean) => {
    const value = get(bean);
    return value instanceof Promise ? value.then(boxValue) : box(value, type);
  };
}

function asData(value: unknown, bean: unknown, name: string): unknown {
  if (typeof value === "function") throw noSuchProperty(bean, name, "getter");
  return value ?? null;
}

async function asDataLater(value: Promise<unknown>, bean: unknown, name: string): Promise<unknown> {
  return asData(await value, bean, name);
}

function chainReader(path: PropertyPath): Reader {
  const readers = path.map(({ name }) => stepReader(name, true));
  return readers.reduce((readHolder, read, position) => {
    const readNext = (holder: unknown): unknown => {
      if (holder === null) throw nestedNull(path, position - 1);
      return read(holder);
    };
    return (bean) => andThen(readHolder(bean), readNext);
  });
}

function walkingReader(path: PropertyPath): Reader {
  const guide = new TrustedGuide(path, "getter");
  const name = path.at(-1)?.name ?? "";
  return (bean) =>
    andThen(walk(bean, path, guide), (slot) => {
      if (!slot?.accessors.getter) throw noSuchProperty(slot?.holder, name, "getter");
      const { type } = slot.accessors.getter;
      return andThen(valueIn(slot), (value) => box(asData(value, slot.holder, name), type));
    });
}
