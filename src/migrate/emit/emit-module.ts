import { posix } from "node:path";
import type { Analysis } from "../analyse/analyse.js";
import type { ClassSymbol, Unit } from "../model/symbols.js";
import { emitClass } from "./classes/emit-class.js";
import { lines } from "./code.js";
import { enterClass, type Gap } from "./context.js";
import { aliased, importStatements, ModuleNames } from "./module-names.js";
import { classesInModuleOf, exportNameOf, modulePathOf } from "./placement.js";
import { emitComment } from "./statements/emit-statement.js";

export interface Module {
  /** From the source root. */
  readonly path: string;
  /** Not yet formatted. */
  readonly text: string;
}

/** The module of a class. Where Java is left standing, that is added to `gaps`. */
export function emitModule(owner: ClassSymbol, unit: Unit, analysis: Analysis, gaps: Gap[]): Module {
  const classes = classesInModuleOf(owner);
  const names = new ModuleNames(unit, classes);
  const declarations = classes.map((symbol) => {
    const [local, exported] = [names.ofClass(symbol, "value"), exportNameOf(symbol)];
    const text = emitClass(enterClass({ analysis, unit, names, gaps }, symbol, null), local === exported);
    const keyword = analysis.reflection.exists(symbol) ? "export" : "export type";
    return local === exported ? text : `${text}\n${keyword} { ${aliased(local, exported)} };\n`;
  });
  const path = `${modulePathOf(owner)}.ts`;
  const heading = unit.heading && `${emitComment(unit.heading)} `;
  return { path, text: lines([heading, ...importStatements(names.imports, posix.dirname(path)), ...declarations]) };
}
