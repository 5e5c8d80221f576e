import { compileFunction } from "node:vm";
import type { Environment } from "../../app/environment.js";
import type { Plan } from "../analyse/plan.js";
import type { Unit } from "../read/read-unit.js";
import { locateError } from "../runtime/locate-error.js";
import type { Render } from "../runtime/render.js";
import { CodeWriter } from "./code-writer.js";
import { FACTORY, type Factory, generate } from "./generate.js";

/** Makes a unit's render function. Until then, none of its declarations has run. */
export type Linked = () => Render;

/** The name of a unit's generated code in stack traces. */
export function codeNameOf({ outline }: Unit, { webRoot }: Environment): string {
  return `${webRoot.locate(outline.main.path)}.ts`;
}

/** A unit without scripting elements needs no TypeScript compiler. */
export function linkPlain(unit: Unit, plan: Plan, environment: Environment): Linked {
  const filename = codeNameOf(unit, environment);
  return () => {
    const writer = new CodeWriter(unit.outline.main.source.positionAt(0));
    generate(unit, plan, writer, undefined);
    const factory: Factory = compileFunction(`"use strict";${writer.code}\nreturn ${FACTORY};`, [], { filename })();
    return factory(writer.values, (error, at) => locateError(error, at, filename, () => undefined));
  };
}
