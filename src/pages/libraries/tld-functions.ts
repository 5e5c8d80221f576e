import { box } from "../../beans/convert.js";
import { builtInType } from "../../beans/java-type-names.js";
import { ANY } from "../../beans/property-type.js";
import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { coerceTo } from "../../el/coerce-to.js";
import { ELException } from "../../el/errors.js";
import type { ElFunction } from "../../el/value-types.js";
import { andThen } from "../../values/maybe-async.js";
import { problems } from "../problems.js";
import type { Site } from "../read/site.js";

const SIGNATURE = /^(\S+)\s+([\w$]+)\s*\((.*)\)$/s;

/** A static method of one of the application's classes, which is loaded when an expression first calls it. */
export function functionOfTld(element: XmlElement, { classes }: Site, report: Report): ElFunction | undefined {
  const name = element.childText("name");
  const className = element.childText("function-class");
  const [, result = "", method, list = ""] = SIGNATURE.exec(element.childText("function-signature") ?? "") ?? [];
  if (!name || !className || !method) {
    const message = "A <function> needs a <name>, a <function-class> and a <function-signature>.";
    report(problems.error("bad-tld", element.position, message));
    return undefined;
  }
  const types = (list.match(/[^,\s][^,]*/g) ?? []).map((parameter) => typeNamed(parameter.split(/\s/)[0] ?? ""));
  const resultType = typeNamed(result);

  const callOn = (owner: unknown, values: readonly unknown[]) => {
    const target: unknown = Reflect.get(Object(owner), method);
    if (typeof target !== "function") throw new ELException(`There is no static method ${className}.${method}.`);
    const parameters = types.map((type, index) => coerceTo(values[index], type));
    return andThen(target.apply(owner, parameters), (value) => box(value, resultType));
  };
  return {
    name,
    description: element.childText("description") ?? "",
    parameters: types.map(() => "object"),
    call: (...values) => andThen(classes.loaded(className) ?? classes.load(className), (it) => callOn(it, values)),
  };
}

function typeNamed(name: string) {
  return builtInType(name) ?? builtInType(`java.lang.${name}`) ?? ANY;
}
