import type { Class, ClassMethod, Node } from "@babel/types";
import type { Lineage, SourceModule } from "./source-index.js";

export interface SourceMember {
  readonly name: string;
  readonly isMethod: boolean;
  readonly isStatic: boolean;
  readonly isHidden: boolean;
  /** The name of the class that it holds or returns, where that is plain to see in `module`. */
  readonly typeName: string | undefined;
  readonly module: SourceModule;
}

/** Those that the application's own classes declare. */
export function membersOf({ own }: Lineage): SourceMember[] {
  return own.flatMap(({ module, node }) => declarationsIn(node).flatMap((each) => describe(each, module)));
}

/** With those of the stock class at the root. Undefined if an ancestor is out of sight. */
export function publicNamesOf(lineage: Lineage): string[] | undefined {
  if (lineage.stock === undefined) return undefined;
  const own = membersOf(lineage).filter(({ isHidden }) => !isHidden);
  return [...own.map(({ name }) => name), ...inheritedNames(lineage.stock?.prototype)];
}

export function inheritedNames(prototype: object | undefined): string[] {
  if (!prototype || prototype === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(prototype), ...inheritedNames(Object.getPrototypeOf(prototype))];
}

function declarationsIn({ body }: Class): Node[] {
  const isConstructor = (node: Node): node is ClassMethod => node.type === "ClassMethod" && node.kind === "constructor";
  return body.body.flatMap<Node>((node) => (isConstructor(node) ? node.params : node));
}

function describe(node: Node, module: SourceModule): SourceMember[] {
  const key = keyOf(node);
  if (key?.type !== "Identifier" && key?.type !== "StringLiteral") return [];
  const accessibility = "accessibility" in node ? node.accessibility : undefined;
  const member = {
    name: key.type === "Identifier" ? key.name : key.value,
    isMethod: "kind" in node && node.kind === "method",
    isStatic: "static" in node && node.static === true,
    isHidden: accessibility === "private" || accessibility === "protected",
  };
  return [{ ...member, typeName: typeNameOf(node), module }];
}

function keyOf(node: Node): Node | undefined {
  if (node.type !== "TSParameterProperty") return "key" in node ? node.key : undefined;
  return node.parameter.type === "AssignmentPattern" ? node.parameter.left : node.parameter;
}

function typeNameOf(node: Node | null | undefined): string | undefined {
  switch (node?.type) {
    case "ClassProperty":
      return typeNameOf(node.typeAnnotation ?? (node.value?.type === "NewExpression" ? node.value.callee : undefined));
    case "ClassMethod":
      return typeNameOf(node.returnType);
    case "TSTypeAnnotation":
      return typeNameOf(node.typeAnnotation);
    case "TSUnionType": {
      const [only, ...others] = node.types.filter(({ type }) => type !== "TSNullKeyword");
      return others.length === 0 ? typeNameOf(only) : undefined;
    }
    case "TSTypeReference":
      return typeNameOf(node.typeName);
    case "Identifier":
      return node.name;
    default:
      return undefined;
  }
}
