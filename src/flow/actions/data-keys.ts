import { convert, takesText } from "../../beans/convert.js";
import type { AnyClass } from "../../beans/declarations.js";
import { ConversionError } from "../../beans/errors.js";
import { builtInType, builtInTypeNames } from "../../beans/java-type-names.js";
import { type PropertyType, typeOfClass } from "../../beans/property-type.js";
import type { ClassLoader } from "../../classes/class-loader.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { HttpError } from "../../http/http-error.js";
import { problems } from "../problems.js";

const DATA_KEYS = "dataKeys";

export interface DataKey {
  readonly typeName: string;
  readonly type: PropertyType;
}

/** Reads a mapping's `noteId:java.lang.Long, label:java.lang.String`. */
export async function readDataKeys(
  mapping: ActionMapping,
  classes: ClassLoader,
  report: Report,
): Promise<Map<string, DataKey>> {
  const complain = (message: string): void =>
    report(problems.error("invalid-flow-mapping", mapping.positionOf(DATA_KEYS), message));
  const entries = (mapping.getProperty(DATA_KEYS) ?? "").split(",").filter((entry) => entry.trim() !== "");
  if (entries.length === 0)
    complain(`"${mapping.getPath()}" needs <set-property key="dataKeys" value="id:java.lang.Long"/>.`);

  const keys = new Map<string, DataKey>();
  for (const entry of entries) {
    const [, key, typeName] = /^\s*([^\s:]+)\s*:\s*([^\s:]+)\s*$/.exec(entry) ?? [];
    if (key === undefined || typeName === undefined) {
      complain(`"${entry.trim()}" must be a key and its type, as in "id:java.lang.Long".`);
      continue;
    }
    const type = await typeNamed(typeName, classes);
    if (type) keys.set(key, { typeName, type });
    else
      complain(
        `"${typeName}" is neither a built-in type nor a class with a static fromText().${didYouMean(typeName, builtInTypeNames())}`,
      );
  }
  return keys;
}

async function typeNamed(name: string, classes: ClassLoader): Promise<PropertyType | null> {
  const builtIn = builtInType(name);
  if (builtIn) return builtIn;
  const found = await classes.load(name);
  const type = typeof found === "function" ? typeOfClass(found as AnyClass) : null;
  return type && takesText(type) ? type : null;
}

export function convertData(key: string, { typeName, type }: DataKey, text: string): unknown {
  const mistake = `The value for "${key}" is not a ${typeName}.`;
  // A form's empty number is zero; an empty id in a link is a mistake.
  if (text.trim() === "" && type.kind !== "string") throw new HttpError(400, mistake);
  try {
    return convert(text, type);
  } catch (error) {
    throw error instanceof ConversionError ? new HttpError(400, mistake) : error;
  }
}
