import { createRequire } from "node:module";
import { dirname } from "node:path";

/** The folder of the running Kingpost, whether it runs from its source or from its build. */
export function packageFolder(): string {
  return dirname(createRequire(import.meta.url).resolve("kingpost/package.json"));
}
