import { posix } from "node:path";
import type { Declaration, ModuleDeclaration, Written } from "../../config/declaration.js";
import { TRUE } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { problems } from "../problems.js";

/** No slash, query or wildcard. */
const PLAIN_NAME = /^[\w.-]+$/;
const PAGE_EXTENSIONS = [".jsp", ".jspx", ".do", ".html", ".htm", ".action"];

/** Warns of each forward, input or exception path that looks like the name of a definition and is none. */
export function verifyForwards(module: ModuleDeclaration, names: ReadonlySet<string>, report: Report): void {
  const actions = [...module.actions.values()];
  const actionIds = new Set(actions.map(({ attributes }) => attributes.get("actionId")?.value));
  for (const { value, at } of new Set(targetsOf(module, actions))) {
    const isName = PLAIN_NAME.test(value) && !PAGE_EXTENSIONS.includes(posix.extname(value));
    if (!isName || names.has(value) || actionIds.has(value)) continue;
    const message = `"${value}" is neither a path nor a definition.${didYouMean(value, names)}`;
    report(problems.warning("unknown-definition", at, message));
  }
}

function targetsOf(module: ModuleDeclaration, actions: readonly Declaration[]): Written[] {
  const inputsAreForwards = TRUE.test(module.controller?.attributes.get("inputForward")?.value ?? "");
  const ofActions = inputsAreForwards ? ["forward", "include"] : ["forward", "include", "input"];
  const exits = [module, ...actions].flatMap(({ forwards, exceptions }) => [
    ...forwards.values(),
    ...exceptions.values(),
  ]);
  return [
    ...exits.flatMap(({ attributes }) => attributes.get("path") ?? []),
    ...actions.flatMap(({ attributes }) => ofActions.flatMap((name) => attributes.get(name) ?? [])),
  ];
}
