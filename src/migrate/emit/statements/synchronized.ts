import type { StatementOf } from "../../model/tree.js";
import { braces, type Code, lines } from "../code.js";
import type { Context } from "../context.js";
import { emit } from "../expressions/emit-expression.js";
import { emitBlock, emitStatements } from "./emit-statement.js";

/** Code that never awaits runs without interruption anyway. */
export function emitSynchronized({ monitor, body }: StatementOf<"synchronized">, context: Context): string {
  if (context.cannotWait || !context.analysis.blocking.needsLock(monitor)) return emitBlock(body, context);
  return braces(locked(emit(monitor, context), emitStatements(body, context), context));
}

export function locked(monitor: Code, body: string, { names, needs }: Context): string {
  const lock = names.generated("lock");
  needs.async = true;
  return lines([
    `const ${lock} = ${names.runtime("hold")}(await ${names.runtime("acquire")}(${monitor.text}));`,
    `try ${braces(body)} finally ${braces(`${lock}.release();`)}`,
  ]);
}
