import type { Class, ClassMethod, Node, TSDeclareMethod, TSType } from "@babel/types";
import type { AnnotationWriter } from "./annotations.js";

/** The name under which `declareMembers` is known to the code written here. */
export const DECLARE = "__kingpostDeclare";

type Method = ClassMethod | TSDeclareMethod;

interface Modifiers {
  readonly accessibility?: string | null;
  readonly static?: boolean | null;
  readonly readonly?: boolean | null;
}

/** A constructor is recorded as a hidden static method, so that only those who ask for it see it. */
const CONSTRUCTOR: Modifiers = { static: true, accessibility: "private" };

/**
 * Gives every class a static block that records its members' types and visibility.
 * Each block stays on the line of the class's opening brace, so line numbers do not change.
 */
export function addMemberTables(text: string, classes: readonly Class[], annotations: AnnotationWriter): string {
  const openings = classes.map((type) => ({ type, offset: (type.body.start ?? 0) + 1 }));
  let result = "";
  let copied = 0;
  for (const { type, offset } of openings.sort((left, right) => left.offset - right.offset)) {
    result += `${text.slice(copied, offset)}static{${DECLARE}(this,()=>[${membersOf(type, annotations)}])}`;
    copied = offset;
  }
  return result + text.slice(copied);
}

function membersOf({ body }: Class, annotations: AnnotationWriter): string[] {
  const overloaded = new Set(body.body.flatMap((one) => (one.type === "TSDeclareMethod" ? signatureKey(one) : [])));
  return body.body.flatMap((member) => {
    switch (member.type) {
      case "ClassProperty":
      case "ClassAccessorProperty":
        return member.computed ? [] : field(member.key, member, member, annotations);
      case "TSDeclareMethod":
        return method(member, annotations);
      case "ClassMethod":
        return [
          ...(member.kind === "constructor" ? parameterProperties(member, annotations) : []),
          ...(overloaded.has(signatureKey(member)) ? [] : method(member, annotations)),
        ];
      default:
        return [];
    }
  });
}

function field(key: Node, modifiers: Modifiers, typed: Node, annotations: AnnotationWriter): string[] {
  const type = typeOf(typed) ?? constructedTypeOf(typed);
  return entry(key, "field", modifiers, type ? [`type:${annotations.write(type, isOptional(typed))}`] : []);
}

function method(member: Method, annotations: AnnotationWriter): string[] {
  if (member.computed) return [];
  const parameters = member.params.map((one) => annotations.write(typeOf(one), isOptional(one)));
  const returned = member.returnType?.type === "TSTypeAnnotation" ? member.returnType.typeAnnotation : undefined;
  const fields = [`parameters:[${parameters}]`, ...(returned ? [`type:${annotations.write(returned)}`] : [])];
  if (member.kind === "constructor") return entry(member.key, "method", CONSTRUCTOR, fields);
  return entry(member.key, member.kind ?? "method", member, fields);
}

function parameterProperties({ params }: ClassMethod, annotations: AnnotationWriter): string[] {
  return params.flatMap((one) => {
    if (one.type !== "TSParameterProperty") return [];
    const name = one.parameter.type === "AssignmentPattern" ? one.parameter.left : one.parameter;
    return field(name, one, name, annotations);
  });
}

function entry(key: Node, kind: string, modifiers: Modifiers, details: readonly string[]): string[] {
  const name = nameOf(key);
  if (name === undefined) return [];
  const fields = [`name:${JSON.stringify(name)}`, `kind:"${kind}"`, ...details];
  if (modifiers.static) fields.push("static:true");
  if (modifiers.readonly) fields.push("readonly:true");
  if (modifiers.accessibility && modifiers.accessibility !== "public") fields.push("hidden:true");
  return [`{${fields}}`];
}

function signatureKey(member: Method): string {
  return `${Boolean(member.static)} ${nameOf(member.key)}`;
}

function nameOf(key: Node): string | undefined {
  if (key.type === "Identifier") return key.name;
  return key.type === "StringLiteral" ? key.value : undefined;
}

function typeOf(node: Node): TSType | undefined {
  if (node.type === "AssignmentPattern") return typeOf(node.left);
  if (node.type === "TSParameterProperty") return typeOf(node.parameter);
  const annotation = "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

/** `new Map<int, Line>()` says as much as an annotation, and its value says less. */
function constructedTypeOf(node: Node): TSType | undefined {
  if (node.type !== "ClassProperty" || node.value?.type !== "NewExpression") return undefined;
  const { callee, typeParameters } = node.value;
  if (callee.type !== "Identifier" || typeParameters?.type !== "TSTypeParameterInstantiation") return undefined;
  return { type: "TSTypeReference", typeName: callee, typeParameters };
}

function isOptional(node: Node): boolean {
  return "optional" in node && node.optional === true;
}
