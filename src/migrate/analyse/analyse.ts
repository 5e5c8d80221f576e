import type { ClassSymbol } from "../model/symbols.js";
import { Blocking } from "./blocking.js";
import { Construction } from "./construction.js";
import { Families } from "./families.js";
import { MemberNames } from "./member-names.js";
import { Program } from "./program.js";
import { Reflection } from "./reflection.js";
import { Usage } from "./usage.js";
import { ValueFacts } from "./value-facts.js";

/** What only the whole program can tell, and the emitter needs for each piece of it. */
export interface Analysis {
  readonly program: Program;
  readonly families: Families;
  readonly usage: Usage;
  readonly blocking: Blocking;
  readonly construction: Construction;
  readonly names: MemberNames;
  readonly facts: ValueFacts;
  readonly reflection: Reflection;
}

/** `calledByName` holds the methods that pages call from EL, which must stay methods. */
export function analyse(topLevel: readonly ClassSymbol[], calledByName: ReadonlySet<string>): Analysis {
  const program = new Program(topLevel);
  const families = new Families(program);
  const usage = new Usage(program);
  const blocking = new Blocking(program, families);
  const construction = new Construction(families, usage, blocking);
  const names = new MemberNames(program, families, construction, calledByName);
  return {
    program,
    families,
    usage,
    blocking,
    construction,
    names,
    facts: new ValueFacts(usage),
    reflection: new Reflection(program),
  };
}
