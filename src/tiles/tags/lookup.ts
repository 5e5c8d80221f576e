import { readPath } from "../../beans/read.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { plain } from "../../el/page-text.js";
import { JspException } from "../../pages/runtime/exceptions.js";
import type { PageContext } from "../../pages/runtime/page-context.js";
import { SCOPE_NAMES, scopeNamed } from "../../pages/runtime/scopes.js";
import type { Attributes } from "../../pages/tags/tag.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { currentTile } from "../component-context.js";
import { factoryOf } from "../definitions-factory.js";

const TILE_SCOPES = ["tile", "component", "template"];

export const SCOPES = [...SCOPE_NAMES, ...TILE_SCOPES];

export const BEAN_ATTRIBUTES = {
  beanName: { description: "Takes the value from this attribute of the tile, or of a scope." },
  beanProperty: { description: "A property of that bean." },
  beanScope: { oneOf: SCOPES, description: "Where to look for the bean." },
} as const satisfies Attributes;

export const ROLE = { description: "Does nothing unless the user has this role." } as const;

export function isTileScope(scope: string | null): boolean {
  return scope !== null && TILE_SCOPES.includes(scope.toLowerCase());
}

export function isAllowed(page: PageContext, role: string | null): boolean {
  return role === null || page.getRequest().isUserInRole(role);
}

export function tileAttribute(page: PageContext, name: string): unknown {
  return currentTile(page.getRequest())?.printable(name) ?? null;
}

export function beanValue(
  page: PageContext,
  name: string,
  property: string | null,
  scope: string | null,
): MaybeAsync<unknown> {
  const bean = findBean(page, name, scope);
  return bean === null || property === null ? bean : readPath(plain(bean), property);
}

function findBean(page: PageContext, name: string, scope: string | null): unknown {
  if (scope === null) return tileAttribute(page, name) ?? page.findPrintable(name);
  return isTileScope(scope) ? tileAttribute(page, name) : page.findPrintable(name, scopeNamed(scope));
}

export function noSuchAttribute(page: PageContext, name: string): JspException {
  const names = currentTile(page.getRequest())?.getAttributeNames();
  if (names === undefined)
    return new JspException(`There is no attribute "${name}", because this page is not shown as a tile.`);
  return new JspException(`This tile has no value for the attribute "${name}".${didYouMean(name, names)}`);
}

export function noSuchDefinition(page: PageContext, name: string): JspException {
  const names = factoryOf(page.getRequest())?.names();
  const hint = names ? didYouMean(name, names) : " This module has no TilesPlugin.";
  return new JspException(`There is no definition "${name}".${hint}`);
}
