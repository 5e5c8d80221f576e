import { DEFAULT_DATA_SOURCE } from "./settings.js";

/** The name of a `<data-source>` without a key. */
export const STRUTS_KEY = "org.apache.struts.action.DATA_SOURCE";

/** The data source that is meant where none is named. */
export function defaultAmong(names: readonly string[]): string | undefined {
  if (names.length === 1) return names[0];
  return [DEFAULT_DATA_SOURCE, STRUTS_KEY].find((name) => names.includes(name));
}
