import { isConstantField } from "../../analyse/constants.js";
import { inSourceOrder } from "../../model/symbols.js";
import type { ConstructorCall } from "../../model/tree.js";
import { type CodeMember, codeOf } from "../../model/walk.js";
import { lines } from "../code.js";
import type { ClassContext } from "../context.js";
import { emitSoleConstructor } from "./constructors.js";
import { emitFieldDeclaration, emitTransientList } from "./fields.js";
import { emitClassRecord } from "./heritage.js";
import { emitAsyncStatics, emitEarlyDefaults, emitStaticBlock } from "./initializers.js";
import { emitDispatcher, emitMethod } from "./methods.js";
import { overloadTagOf } from "./overload-tags.js";
import { OverloadedConstructors } from "./overloaded-constructors.js";

export function emitClassBody(context: ClassContext, chain?: ConstructorCall): string {
  const { owner, analysis } = context;
  const tags = owner.constructors.flatMap((method) => overloadTagOf(method, analysis) ?? []);
  return lines([
    emitClassRecord(context),
    emitEarlyDefaults(context),
    ...tags.map((tag) => `static readonly ${tag} = Symbol();`),
    emitTransientList(context),
    ...membersInOrder(context).map((member) => emitMember(member, context, chain)),
    ...analysis.names.dispatchersOf(owner).map((dispatcher) => emitDispatcher(dispatcher, context)),
    emitAsyncStatics(context),
  ]);
}

/** Java's order, but the static fields that have their values from the start come before all initialisers. */
function membersInOrder({ owner }: ClassContext): CodeMember[] {
  const { fields, blocks, methods, constructors } = owner;
  const [firstConstructor] = constructors;
  const declared: CodeMember[] = [...fields, ...blocks, ...methods.filter(({ declaration }) => declaration)];
  if (firstConstructor?.declaration) declared.push(firstConstructor);
  declared.sort(inSourceOrder);
  if (firstConstructor && !firstConstructor.declaration) {
    declared.splice(declared.findLastIndex(({ kind }) => kind === "field") + 1, 0, firstConstructor);
  }
  const isPreset = (member: CodeMember): boolean =>
    member.kind === "field" && member.static && (!member.initializer || isConstantField(member));
  const firstCode = declared.findIndex(
    (member) => !isPreset(member) && member.kind !== "method" && codeOf(member).some(Boolean),
  );
  const split = firstCode < 0 ? declared.length : firstCode;
  const later = declared.slice(split);
  return [...declared.slice(0, split), ...later.filter(isPreset), ...later.filter((member) => !isPreset(member))];
}

function emitMember(member: CodeMember, context: ClassContext, chain: ConstructorCall | undefined): string {
  const { owner, analysis } = context;
  switch (member.kind) {
    case "field":
      return member.name === "serialVersionUID" && !analysis.usage.isUsed(member)
        ? ""
        : emitFieldDeclaration(member, context);
    case "block":
      return member.static && !analysis.blocking.hasAsyncStatics(owner) ? emitStaticBlock(member, context) : "";
    case "method":
      return analysis.names.propertyOf(member) ? "" : emitMethod(member, context);
    case "constructor":
      if (owner.constructors.length > 1) return new OverloadedConstructors(context).emit(member);
      return emitSoleConstructor(member, context, chain);
  }
}
