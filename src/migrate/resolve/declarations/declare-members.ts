import { ownType } from "../../model/hierarchy.js";
import {
  type ClassSymbol,
  createMethod,
  type FieldSymbol,
  hasOuterObject,
  type InitializerBlock,
  OUTER_FIELD,
  syntheticVariable,
  type Variable,
} from "../../model/symbols.js";
import { arrayOf, classType, VOID } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import { bindValue, guarded } from "../expressions/bind-expression.js";
import { bindConstructorCall, bindEnumConstant } from "../expressions/creation.js";
import type { Scope } from "../scope.js";
import { bindStatements } from "../statements/bind-statement.js";
import { declareTypeParameters, resolveType, withDimensions } from "../type-names.js";
import { hasModifier, type MemberSyntax, visibilityOf } from "./member-list.js";

/** Code is resolved later, when every class has its members. */
export type BindBody = () => void;

type Declare = (member: MemberSyntax, owner: ClassSymbol, scope: Scope) => BindBody[];

const DECLARERS: Readonly<Record<string, Declare>> = {
  field_declaration: declareFields,
  constant_declaration: declareFields,
  enum_constant: declareEnumConstant,
  method_declaration: declareMethod,
  constructor_declaration: declareMethod,
  static_initializer: declareBlock,
  block: declareBlock,
};

export function declareMembers(owner: ClassSymbol, members: readonly MemberSyntax[], scope: Scope): BindBody[] {
  const bodies = members.flatMap((member) => DECLARERS[member.node.type]?.(member, owner, scope) ?? []);
  return [...bodies, ...declareImplicitMembers(owner, scope)];
}

function declareFields({ node, declaration }: MemberSyntax, owner: ClassSymbol, scope: Scope): BindBody[] {
  const isConstant = owner.kind === "interface";
  const declarators = node.all("declarator");
  return declarators.map((declarator, index) => {
    const field: FieldSymbol = {
      kind: "field",
      name: declarator.get("name").text,
      owner,
      type: withDimensions(resolveType(node.get("type"), scope), declarator),
      visibility: isConstant ? "public" : visibilityOf(node),
      static: isConstant || hasModifier(node, "static"),
      final: isConstant || hasModifier(node, "final"),
      transient: hasModifier(node, "transient"),
      declaration: {
        unit: declaration.unit,
        start: declarator.start,
        comments: index === 0 ? declaration.comments : "",
        trailingComment: index === declarators.length - 1 ? declaration.trailingComment : "",
      },
    };
    owner.fields.push(field);
    return () => {
      const value = declarator.find("value");
      field.initializer = value && bindValue(value, scope, field.type);
    };
  });
}

function declareEnumConstant({ node, declaration }: MemberSyntax, owner: ClassSymbol, scope: Scope): BindBody[] {
  const field: FieldSymbol = {
    kind: "field",
    name: node.get("name").text,
    owner,
    type: classType(owner),
    visibility: "public",
    static: true,
    final: true,
    isEnumConstant: true,
    declaration,
  };
  owner.fields.push(field);
  return [
    () => {
      field.initializer = guarded(node, field.type, () => bindEnumConstant(node, scope));
    },
  ];
}

function declareMethod({ node, declaration }: MemberSyntax, owner: ClassSymbol, classScope: Scope): BindBody[] {
  const scope = classScope.block();
  const typeParameters = declareTypeParameters(node, scope);
  const returns = node.find("type");
  const body = node.find("body");
  const method = createMethod({
    kind: returns ? "method" : "constructor",
    name: node.get("name").text,
    owner,
    declaration,
    typeParameters,
    parameters: parametersOf(node.get("parameters"), scope),
    varargs: node.get("parameters").ofType("spread_parameter") !== undefined,
    returns: returns ? withDimensions(resolveType(returns, scope), node) : VOID,
    visibility: owner.kind === "interface" ? "public" : visibilityOf(node),
    static: hasModifier(node, "static"),
    abstract: !body && !hasModifier(node, "native"),
    synchronized: hasModifier(node, "synchronized"),
  });
  (returns ? owner.methods : owner.constructors).push(method);
  const bind = (): void => {
    const inside = scope.routine(method.returns, method.parameters);
    const chain = body?.ofType("explicit_constructor_invocation");
    if (!returns) method.chain = bindConstructorCall(chain, node, inside);
    const statements = body?.children.filter((child) => child !== chain);
    method.body = method.abstract ? undefined : bindStatements(statements ?? [node], inside);
  };
  return [bind];
}

export function parametersOf(list: Syntax, scope: Scope): Variable[] {
  return list.children.flatMap((node): Variable[] => {
    if (node.type === "formal_parameter") {
      const type = withDimensions(resolveType(node.get("type"), scope), node);
      return [{ kind: "variable", name: node.get("name").text, type }];
    }
    if (node.type !== "spread_parameter") return [];
    return [{ kind: "variable", name: node.at(-1).get("name").text, type: arrayOf(resolveType(node.at(-2), scope)) }];
  });
}

function declareBlock({ node, declaration }: MemberSyntax, owner: ClassSymbol, scope: Scope): BindBody[] {
  const isStatic = node.type === "static_initializer";
  const block: InitializerBlock = { kind: "block", static: isStatic, declaration, body: [] };
  owner.blocks.push(block);
  return [
    () => {
      block.body = bindStatements((isStatic ? node.at(-1) : node).children, scope.routine(VOID));
    },
  ];
}

function declareImplicitMembers(owner: ClassSymbol, scope: Scope): BindBody[] {
  if (owner.outer && hasOuterObject(owner)) {
    const type = ownType(owner.outer);
    owner.fields.push({
      kind: "field",
      name: OUTER_FIELD,
      owner,
      type,
      visibility: "private",
      static: false,
      final: true,
    });
  }
  if (owner.kind === "enum") {
    const parameters = [syntheticVariable("name", scope.classes.string)];
    owner.methods.push(
      createMethod({ name: "values", owner, static: true, returns: arrayOf(classType(owner)) }),
      createMethod({ name: "valueOf", owner, static: true, returns: classType(owner), parameters }),
    );
  }
  if (owner.kind === "interface" || owner.constructors.length > 0) return [];
  const implicit = createMethod({ kind: "constructor", name: owner.name, owner, returns: VOID, body: [] });
  owner.constructors.push(implicit);
  return [
    () => {
      if (owner.placement !== "anonymous") implicit.chain = bindConstructorCall(undefined, undefined, scope);
    },
  ];
}
