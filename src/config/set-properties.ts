import { writableNames } from "../beans/property-table.js";
import { isWritable, writeProperty } from "../beans/write.js";
import type { Report, Severity } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { asError } from "../values/exceptions.js";
import { forEachInTurn, type MaybeAsync } from "../values/maybe-async.js";
import type { Written } from "./declaration.js";
import { problems } from "./problems.js";

/** Gives an object the values of its `<set-property property="…">` elements, converted to their types. */
export function setProperties(
  bean: object,
  properties: ReadonlyMap<string, Written>,
  report: Report,
  ifUnknown: Severity,
): MaybeAsync<void> {
  return forEachInTurn([...properties], ([name, { value, at }]) => {
    if (!isWritable(bean, name)) {
      const hint = didYouMean(name, writableNames(bean));
      const message = `${bean.constructor.name} has no property "${name}" to set.${hint}`;
      return report(problems[ifUnknown]("unknown-property", at, message));
    }
    const fail = (error: unknown) =>
      report(problems.error("invalid-setting", at, `"${name}" cannot be set. ${asError(error).message}`));
    try {
      return writeProperty(bean, name, value)?.catch(fail);
    } catch (error) {
      return fail(error);
    }
  });
}
