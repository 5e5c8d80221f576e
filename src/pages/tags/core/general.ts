import { writeProperty } from "../../../beans/write.js";
import { toElText } from "../../../el/coerce.js";
import { plain } from "../../../el/page-text.js";
import { isMap, putValue, removeKey } from "../../../values/collections.js";
import type { MaybeAsync } from "../../../values/maybe-async.js";
import { toText } from "../../../values/to-text.js";
import { JspTagException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { capture, catching, constant, output } from "../behaviour.js";
import { defineTag } from "../tag.js";
import { RESULT, type ResultValues, SCOPE, scopeOf, trimmedBody, withValueOrBody } from "./result.js";
import { escapeXml, trim } from "./text.js";

export const out = defineTag({
  name: "out",
  description: "Writes a value, escaped.",
  attributes: {
    value: { type: "object", required: true },
    default: { description: "Stands in for null. Without it, the body does." },
    escapeXml: { type: "boolean", default: true },
  },
  prepare({ values: fixed, constantBody }) {
    if (constantBody === null) {
      return capture({
        open: (_page, values) => values.value ?? values.default,
        runsBody: (value) => value === null,
        close: (_page, values, _html, value, body) => print(value ?? trimmedBody(body), values.escapeXml),
      });
    }
    const fallback = trim(constantBody);
    if (fixed !== null) return constant(print(fixed.value ?? fixed.default ?? fallback, fixed.escapeXml));
    return output((_page, values) => print(values.value ?? values.default ?? fallback, values.escapeXml));
  },
});

function print(value: unknown, escapes: boolean): string {
  return escapes ? escapeXml(toText(value)) : toText(value);
}

export const set = defineTag({
  name: "set",
  description: "Sets a variable, a bean's property or a map's entry.",
  attributes: {
    ...RESULT,
    value: { type: "printable", description: "Without it, the body is the value. Null removes." },
    target: { type: "object", description: "A bean or a map." },
    property: {},
  },
  prepare(use) {
    if (use.has("var")) return withValueOrBody(use, setVariable);
    if (!use.has("target") || !use.has("property")) use.report(`${use.name} needs "var", or "target" and "property".`);
    return withValueOrBody(use, (_page, { target, property }, value) =>
      setMember(target, toElText(property), plain(value)),
    );
  },
});

function setVariable(page: PageContext, values: ResultValues, value: unknown): void {
  const name = toElText(values.var);
  if (value === null && values.scope === null) page.removeAttribute(name);
  else page.setAttribute(name, value, scopeOf(values));
}

function setMember(target: unknown, property: string, value: unknown): MaybeAsync<void> {
  if (typeof target !== "object" || target === null) {
    throw new JspTagException(`Cannot set "${property}": the target must be a bean or a map, not "${toText(target)}".`);
  }
  if (!isMap(target)) return writeProperty(target, property, value);
  if (value === null) removeKey(target, property);
  else putValue(target, property, value);
}

export const remove = defineTag({
  name: "remove",
  description: "Removes a variable from one scope, or from all.",
  attributes: { var: { literal: true, required: true }, scope: SCOPE },
  body: "empty",
  prepare: (_use) => output((page, values) => setVariable(page, values, null)),
});

export const catchTag = defineTag({
  name: "catch",
  description: "Catches what its body throws.",
  attributes: { var: { literal: true, description: "Takes the exception, or is removed if there is none." } },
  prepare: (_use) =>
    catching((page, values, error) => {
      if (values.var !== null) page.setAttribute(values.var, error);
    }),
});
