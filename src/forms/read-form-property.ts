import type { Environment } from "../app/environment.js";
import { type ConversionOptions, convert } from "../beans/convert.js";
import { ConversionError } from "../beans/errors.js";
import { builtInType, builtInTypeNames } from "../beans/java-type-names.js";
import { newContainer, zeroOf } from "../beans/new-values.js";
import { ANY, isScalar, type PropertyType, typeOfClass } from "../beans/property-type.js";
import type { FormPropertyConfig } from "../config/form-bean-config.js";
import { nearestName } from "../diagnostics/nearest-name.js";
import type { Position } from "../diagnostics/source-file.js";
import { FormFile } from "../http/form-file.js";
import { FormProperty } from "./form-class.js";
import { problems } from "./problems.js";

/** Java cannot create these, so such a property starts as null. A value is made when a request needs one. */
const INTERFACES: ReadonlyMap<string, string> = new Map([
  ["java.util.Collection", "java.util.ArrayList"],
  ["java.util.List", "java.util.ArrayList"],
  ["java.util.Set", "java.util.HashSet"],
  ["java.util.SortedSet", "java.util.TreeSet"],
  ["java.util.Map", "java.util.HashMap"],
  ["java.util.SortedMap", "java.util.TreeMap"],
]);

/** Struts starts in spite of a wrong type or initial value, so both are warnings. */
export async function readFormProperty(
  config: FormPropertyConfig,
  environment: Environment,
  options: ConversionOptions,
): Promise<FormProperty> {
  const typeName = config.getType() ?? "java.lang.String";
  const declared = await loadType(typeName.trim(), config.positionOf("type"), environment);
  const type = declared.kind === "list" && config.getSize() > 0 ? { ...declared, fixed: true } : declared;
  const initial = givenInitial(config, type, environment, options) ?? defaultInitial(typeName, type, config.getSize());
  const resetWords = (config.getReset() ?? "").toLowerCase().split(/[\s,]+/);
  return new FormProperty(config.getName(), type, initial, resetWords);
}

async function loadType(name: string, at: Position, environment: Environment): Promise<PropertyType> {
  if (name.endsWith("[]")) return { kind: "list", element: await loadType(name.slice(0, -2), at, environment) };
  const builtIn = builtInType(name);
  // The values of a dyna form are read through a map, where no declaration says that they are doubles.
  if (builtIn) return builtIn.kind === "double" || builtIn.kind === "float" ? { ...builtIn, boxed: true } : builtIn;
  if (name === "org.apache.struts.upload.FormFile") return typeOfClass(FormFile);

  const { classes, report } = environment;
  const meant = classes.fileOf(name) === undefined ? nearestBuiltIn(name) : undefined;
  if (meant !== undefined) {
    report(problems.warning("unknown-property-type", at, `There is no type "${name}". Did you mean "${meant}"?`));
    return ANY;
  }
  const type = await classes.loadClass({ className: INTERFACES.get(name) ?? name, at }, report, {
    ifMissing: "warning",
  });
  return type ? typeOfClass(type) : ANY;
}

/** For `String`, `java.lang.Integr` and their like, of which the class loader knows nothing. */
function nearestBuiltIn(name: string): string | undefined {
  if (builtInType(`java.lang.${name}`)) return `java.lang.${name}`;
  return /^(java\.lang\.)?\w+$/.test(name) ? nearestName(name, builtInTypeNames()) : undefined;
}

function givenInitial(
  config: FormPropertyConfig,
  type: PropertyType,
  { report }: Environment,
  options: ConversionOptions,
): (() => unknown) | null {
  const text = config.getInitial();
  if (text === null) return null;
  const failure = failureOf(() => convert(text, type, options));
  if (failure === null) return () => convert(text, type, options);

  const message = `The initial value of "${config.getName()}" is wrong: ${failure.message}`;
  report(problems.warning("bad-initial-value", config.positionOf("initial"), message));
  const leniently = (): unknown => convert(text, type, { ...options, lenient: true });
  return failureOf(leniently) === null ? leniently : () => null;
}

function failureOf(conversion: () => unknown): ConversionError | null {
  try {
    conversion();
    return null;
  } catch (error) {
    if (error instanceof ConversionError) return error;
    throw error;
  }
}

function defaultInitial(typeName: string, type: PropertyType, size: number): () => unknown {
  if (INTERFACES.has(typeName)) return () => null;
  if (type.kind !== "list" || !typeName.endsWith("[]")) return () => newValue(type);
  return () => Array.from({ length: size }, () => newValue(type.element));
}

/** What Java's constructor without arguments gives, where there is one. */
function newValue(type: PropertyType): unknown {
  if (type.kind === "string") return "";
  if (type.kind === "Date") return new Date();
  if (type.kind === "bean" && type.type.prototype instanceof Date) return null;
  return isScalar(type) ? zeroOf(type) : newContainer(type);
}
