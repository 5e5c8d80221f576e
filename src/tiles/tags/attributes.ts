import { JspException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { scopeNamed } from "../../pages/runtime/scopes.js";
import { output } from "../../pages/tags/behaviour.js";
import { defineTag } from "../../pages/tags/tag.js";
import { currentTile } from "../component-context.js";
import { isAllowed, isTileScope, noSuchAttribute, ROLE, SCOPES, tileAttribute } from "./lookup.js";

const IGNORE = { type: "boolean", default: false, description: "Whether a missing attribute is no error." } as const;
const SCOPE = { default: "page", oneOf: SCOPES, description: "Where to put it." } as const;

export const getAsString = defineTag({
  name: "getAsString",
  description: "Writes an attribute of the current tile as text.",
  attributes: { name: { required: true }, ignore: IGNORE, role: ROLE },
  body: "empty",
  prepare: () =>
    output((page, { name, ignore, role }) => {
      const value = isAllowed(page, role) ? attributeOf(page, name, ignore) : null;
      if (value !== null) page.print(value);
    }),
});

export const useAttribute = defineTag({
  name: "useAttribute",
  description: "Makes an attribute of the current tile a variable of the page.",
  attributes: {
    name: { required: true },
    id: { literal: true, description: "The variable's name; by default the attribute's." },
    classname: { literal: true, description: "The variable's class in Java." },
    scope: SCOPE,
    ignore: IGNORE,
  },
  body: "empty",
  variables({ name, id = name, classname = "java.lang.Object" }) {
    return id === undefined ? [] : [{ name: id, scope: "at-end", className: classname }];
  },
  prepare: () =>
    output((page, { name, id, scope, ignore }) => expose(page, id ?? name, attributeOf(page, name, ignore), scope)),
});

export const importAttribute = defineTag({
  name: "importAttribute",
  description: "Copies one attribute of the current tile, or all of them, into a scope.",
  attributes: { name: { description: "Without it, all are copied." }, scope: SCOPE, ignore: IGNORE },
  body: "empty",
  prepare: () =>
    output((page, { name, scope, ignore }) => {
      const names = name === null ? currentTile(page.getRequest())?.getAttributeNames() : [name];
      if (names === undefined && !ignore)
        throw new JspException("This page is not shown as a tile, so it has no attributes.");
      for (const each of names ?? []) expose(page, each, attributeOf(page, each, ignore), scope);
    }),
});

function attributeOf(page: PageContext, name: string, mayBeMissing: boolean): unknown {
  const value = tileAttribute(page, name);
  if (value === null && !mayBeMissing) throw noSuchAttribute(page, name);
  return value;
}

function expose(page: PageContext, name: string, value: unknown, scope: string): void {
  if (value !== null && !isTileScope(scope)) page.setAttribute(name, value, scopeNamed(scope));
}
