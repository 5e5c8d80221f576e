import type { Report } from "../../diagnostics/diagnostic.js";
import { accessorStem, isDispatchable } from "../analyse/accessors.js";
import type { Analysis } from "../analyse/analyse.js";
import { isConstant } from "../analyse/constants.js";
import { ancestorsOf, descendsFrom } from "../model/hierarchy.js";
import type { ClassSymbol, MethodSymbol, Unit } from "../model/symbols.js";
import type { ExpressionOf } from "../model/tree.js";
import { BOOLEAN, isString, primitiveOf } from "../model/types.js";
import { codeMembersOf, codeOf, walk } from "../model/walk.js";
import { problems } from "../problems.js";

/** Those that made something happen at run time, or had code generated. */
const ANNOTATIONS = [
  { names: /^(Web(Servlet|Filter|Listener)|ServletSecurity)$/, advice: "Declare it in web.xml." },
  {
    names: /^(Data|Getter|Setter|Builder|\w+ArgsConstructor)$/,
    advice: "Run delombok on the sources, and migrate again.",
  },
];

const TAG_RENDERING = /^(prepare|render|format|calculate)/;
const TAG_HOOKS = /^(prepare|render)OtherAttributes$/;

/** Reports the code that was translated, and that may not do quite what it did. */
export function reportChangesOfMeaning(analysis: Analysis, report: Report): void {
  for (const symbol of analysis.program.classes) {
    if (!symbol.declaration) continue;
    const { unit, start } = symbol.declaration;
    if (descendsFrom(symbol, "org.apache.struts.action.Action")) reportActionState(symbol, unit, analysis, report);
    for (const method of symbol.methods) reportUncalled(method, unit, analysis, report);
    for (const name of symbol.annotations ?? []) {
      const advice = ANNOTATIONS.find(({ names }) => names.test(name))?.advice;
      if (advice)
        report(problems.warning("lost-annotation", unit.positionAt(start), `@${name} has no effect. ${advice}`));
    }
    for (const { symbol: lost } of symbol.interfaces.filter((type) => type.symbol.kind === "missing")) {
      const message = `${lost.fullName} is not available, so nothing calls this class through it.`;
      report(problems.warning("lost-interface", unit.positionAt(start), message));
    }
    walk(codeMembersOf(symbol).flatMap(codeOf), (node) => {
      if (node.kind !== "binary" || !comparesIdentity(node)) return;
      const message = `Java's ${node.operator} asked whether these were one object. Now it compares their values.`;
      report(problems.warning("identity-comparison", unit.positionAt(node.start), message));
    });
  }
}

/** Methods that Struts called by their names, and that Kingpost will not. */
function reportUncalled(method: MethodSymbol, unit: Unit, { names, families }: Analysis, report: Report): void {
  const { name, owner, visibility, declaration } = method;
  if (!declaration || visibility === "private") return;
  const isTag = TAG_RENDERING.test(name) && ancestorsOf(owner).some(({ library }) => library?.extends);
  if (isTag && !TAG_HOOKS.test(name)) {
    const message = `If ${name}() overrides a method of Struts' tag, it is no longer called. Do its work in doStartTag().`;
    report(problems.warning("lost-override", unit.positionAt(declaration.start), message));
  }
  if (visibility !== "public" || !(isDispatchable(method) || accessorStem(method))) return;
  const isFound = (other: MethodSymbol): boolean =>
    other.name === name && (names.of(other) === name || names.isDispatched(other));
  if (families.of(method).overrides.length > 0 || owner.methods.some(isFound)) return;
  report(
    problems.warning(
      "renamed-method",
      unit.positionAt(declaration.start),
      `${name}() is now ${names.of(method)}(), because its name is taken.`,
    ),
  );
}

function comparesIdentity({ operator, left, right }: ExpressionOf<"binary">): boolean {
  if ((operator !== "==" && operator !== "!=") || (isConstant(left) && isConstant(right))) return false;
  const types = [left.type, right.type];
  if (types.some(({ kind }) => kind === "null" || kind === "primitive")) return false;
  return types.some((type) => isString(type) || (primitiveOf(type) ?? BOOLEAN) !== BOOLEAN);
}

function reportActionState({ fields }: ClassSymbol, unit: Unit, { usage }: Analysis, report: Report): void {
  for (const field of fields.filter((one) => !one.static)) {
    const isAssigned = usage.writesOf(field).some(({ by }) => by.kind === "method");
    const { type } = field;
    const isContainer =
      type.kind === "class" &&
      ["java.util.Collection", "java.util.Map"].some((name) => descendsFrom(type.symbol, name));
    if (!isAssigned && !isContainer) continue;
    const message = `Each request now has its own "${field.name}". Make it static if it is meant to be shared, or set shareActions.`;
    report(problems.warning("action-state", unit.positionAt(field.declaration?.start ?? 0), message));
  }
}
