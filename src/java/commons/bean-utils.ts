import { currentEnvironment } from "../../app/environment.js";
import { DEFAULT_SETTINGS } from "../../app/settings.js";
import { convert } from "../../beans/convert.js";
import { registerConverter } from "../../beans/converters.js";
import { NoSuchPropertyError } from "../../beans/errors.js";
import { builtInType } from "../../beans/java-type-names.js";
import { readableNames } from "../../beans/property-table.js";
import { type PropertyType, typeOfClass } from "../../beans/property-type.js";
import { readPath, readProperty } from "../../beans/read.js";
import { isWritable, writableType, writePath, writeProperty } from "../../beans/write.js";
import { TRUE } from "../../config/declaration.js";
import { Globals } from "../../controller/globals.js";
import { bindValues } from "../../forms/populate.js";
import { HttpServlet } from "../../http/servlet.js";
import { entriesOf, isCollection, isMap, type MapValue } from "../../values/collections.js";
import { toText } from "../../values/to-text.js";
import { isArray } from "../collections/arrays.js";
import { HashMap } from "../collections/hash-maps.js";
import type { JavaMap } from "../collections/java-map.js";
import { classOf, type JavaClass } from "../lang/class-of.js";
import { IllegalArgumentException, NoSuchMethodException } from "../lang/exceptions.js";
import { className } from "../language/classes.js";
import { classOfType } from "./property-classes.js";

const LENIENT = { lenient: true };

/** BeanUtils tells of a missing property with the exception that reflection would throw. */
async function reflecting<T>(bean: unknown, access: () => T | Promise<T>): Promise<T> {
  if (bean === null) throw new IllegalArgumentException("No bean specified");
  try {
    return await access();
  } catch (error) {
    throw error instanceof NoSuchPropertyError ? new NoSuchMethodException(error.message) : error;
  }
}

function namesOf(bean: unknown): string[] {
  return isMap(bean) ? Array.from(entriesOf(bean), ([key]) => toText(key)) : readableNames(Object(bean));
}

const DEFAULTED_KINDS: readonly string[] = ["boolean", "byte", "short", "int", "long", "float", "double"];

/** The BeanUtils that comes with Struts converts null as it does empty text, so that a null `Integer` becomes 0. */
function withDefault(target: unknown, name: string, value: unknown): unknown {
  if (value !== null || !DEFAULTED_KINDS.includes(writableType(target, name)?.kind ?? "")) return value;
  const servlet = currentEnvironment()?.context.getAttribute(Globals.ACTION_SERVLET_KEY);
  return servlet instanceof HttpServlet && TRUE.test(servlet.getInitParameter("convertNull") ?? "") ? null : "";
}

async function copyProperties(target: unknown, source: unknown, adapt?: typeof withDefault): Promise<void> {
  if (target === null) throw new IllegalArgumentException("No destination bean specified");
  if (source === null) throw new IllegalArgumentException("No origin bean specified");
  for (const name of namesOf(source).filter((known) => isWritable(target, known))) {
    const value = await readProperty(source, name);
    await writeProperty(target, name, adapt ? adapt(target, name, value) : value, LENIENT);
  }
}

async function describe<T>(bean: unknown, show: (value: unknown) => T): Promise<JavaMap<string, T>> {
  const values = new HashMap<string, T>();
  for (const name of bean === null ? [] : namesOf(bean)) values.put(name, show(await readProperty(bean, name)));
  return values;
}

/** An array or a collection is shown by its first element. */
function shown(value: unknown): string | null {
  const single = isCollection(value) ? (Array.from(value)[0] ?? null) : value;
  return single === null ? null : toText(single);
}

/** Reads and writes values as they are. */
export const PropertyUtils = {
  copyProperties: (target: unknown, source: unknown): Promise<void> => copyProperties(target, source),
  describe: (bean: unknown): Promise<JavaMap<string, unknown>> => describe(bean, (value) => value),
  getProperty: (bean: unknown, path: string): Promise<unknown> => reflecting(bean, () => readPath(bean, path)),
  setProperty: (bean: unknown, path: string, value: unknown): Promise<void> =>
    reflecting(bean, () => writePath(bean, path, value)),
  isReadable: (bean: unknown, name: string): boolean => namesOf(bean).includes(name),
  isWriteable: isWritable,

  /** Null if there is no such property. A primitive type is given as its wrapper. */
  async getPropertyType(bean: unknown, path: string): Promise<JavaClass | null> {
    const dot = path.lastIndexOf(".");
    const [owner, name] = [
      dot < 0 ? bean : await PropertyUtils.getProperty(bean, path.slice(0, dot)),
      path.slice(dot + 1),
    ];
    const type = writableType(owner, name);
    if (type) return classOfType(type);
    return PropertyUtils.isReadable(owner, name) ? classOf((await readProperty(owner, name)) ?? {}) : null;
  },
};

/** Reads values as text, converts what it writes, and passes over properties that do not exist. */
export const BeanUtils = {
  copyProperties: (target: unknown, source: unknown): Promise<void> => copyProperties(target, source, withDefault),
  describe: (bean: unknown): Promise<JavaMap<string, string | null>> => describe(bean, shown),
  getProperty: (bean: unknown, path: string): Promise<string | null> =>
    PropertyUtils.getProperty(bean, path).then(shown),

  async getArrayProperty(bean: unknown, path: string): Promise<(string | null)[] | null> {
    const value = await PropertyUtils.getProperty(bean, path);
    return value === null ? null : Array.from(isCollection(value) ? value : [value], shown);
  },

  async setProperty(bean: unknown, path: string, value: unknown): Promise<void> {
    try {
      await writePath(bean, path, value, LENIENT);
    } catch (error) {
      if (!(error instanceof NoSuchPropertyError)) throw error;
    }
  },

  /** Text often comes straight from a request, so it is bound with the same care as a form's. */
  async populate(bean: unknown, values: MapValue | null): Promise<void> {
    if (bean === null || values === null) return;
    const texts = new Map<string, string[]>();
    for (const [name, value] of entriesOf(values)) {
      const parts = isArray(value) ? value : [value];
      if (parts.every((part) => typeof part === "string")) texts.set(toText(name), parts);
      else await BeanUtils.setProperty(bean, toText(name), value);
    }
    const { limits } = currentEnvironment()?.settings ?? DEFAULT_SETTINGS;
    await bindValues(Object(bean), texts, { limits, conversionErrors: false });
  },

  async cloneBean(bean: unknown): Promise<unknown> {
    const copy: unknown = new (classOf(bean))();
    await copyProperties(copy, bean);
    return copy;
  },
};

/** Reads a property for `BeanComparator`, which cannot wait. */
export function propertyOf(path: string): (bean: unknown) => unknown {
  return (bean) => {
    const value = readPath(bean, path);
    if (!(value instanceof Promise)) return value;
    value.catch(() => undefined);
    throw new IllegalArgumentException(`Beans cannot be sorted by "${path}", because its getter is async.`);
  };
}

export type Converter = (type: JavaClass, value: unknown) => unknown;

function typeOf(type: JavaClass): PropertyType {
  return builtInType(className(type)) ?? typeOfClass(type);
}

export const ConvertUtils = {
  toText: shown,
  convert: (value: unknown, type: JavaClass): unknown => convert(value, typeOf(type), LENIENT),
  deregister: (type: JavaClass): void => registerConverter(typeOf(type), null),

  register(converter: Converter, type: JavaClass): void {
    registerConverter(typeOf(type), (text) => converter(type, text));
  },

  /** The stock converters: text that `parse` cannot read gives the fallback. */
  withFallback(parse: (text: string) => unknown, fallback: unknown): Converter {
    return (_, value) => {
      try {
        return parse(toText(value).trim());
      } catch (error) {
        if (error instanceof IllegalArgumentException) return fallback;
        throw error;
      }
    };
  },
};
