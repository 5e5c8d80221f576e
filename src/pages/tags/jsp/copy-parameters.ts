import { takesText } from "../../../beans/convert.js";
import { ConversionError } from "../../../beans/errors.js";
import { isOpen } from "../../../beans/property-type.js";
import { writableType, writeProperty } from "../../../beans/write.js";
import { HttpError } from "../../../http/http-error.js";
import type { HttpRequest } from "../../../http/request.js";
import { isMap } from "../../../values/collections.js";
import { forEachInTurn, type MaybeAsync } from "../../../values/maybe-async.js";

/** The visitor chooses the names, so only declared properties that text can stand for are set. */
export function copyParameters(bean: unknown, request: HttpRequest): MaybeAsync<void> {
  const names = isMap(bean) ? [] : request.getParameterNames().filter((name) => takesParameter(bean, name));
  return forEachInTurn(names, (name) => copyParameter(bean, name, request, name));
}

/** A parameter that is missing or empty changes nothing. */
export async function copyParameter(bean: unknown, property: string, request: HttpRequest, parameter: string) {
  const values = request.getParameterValues(parameter);
  const isList = writableType(bean, property)?.kind === "list";
  if (values === null || (!isList && values[0] === "")) return;
  try {
    await writeProperty(bean, property, isList ? values : values[0]);
  } catch (error) {
    if (!(error instanceof ConversionError)) throw error;
    throw new HttpError(400, `The parameter "${parameter}" cannot be read. ${error.message}`);
  }
}

function takesParameter(bean: unknown, name: string): boolean {
  const type = writableType(bean, name);
  const single = type?.kind === "list" ? type.element : type;
  return single !== null && (isOpen(single) || takesText(single));
}
