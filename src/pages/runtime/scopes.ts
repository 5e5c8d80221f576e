import { IllegalArgumentException } from "../../values/exceptions.js";

export const PAGE_SCOPE = 1;
export const REQUEST_SCOPE = 2;
export const SESSION_SCOPE = 3;
export const APPLICATION_SCOPE = 4;

/** In the order in which they are searched. */
export const SCOPE_NAMES = ["page", "request", "session", "application"] as const;

/** The number of the scope that a tag's `scope` attribute names. */
export function scopeNamed(name: string): number {
  const index = (SCOPE_NAMES as readonly string[]).indexOf(name.toLowerCase());
  if (index < 0) throw new IllegalArgumentException(`There is no scope "${name}". Use ${SCOPE_NAMES.join(", ")}.`);
  return index + PAGE_SCOPE;
}
