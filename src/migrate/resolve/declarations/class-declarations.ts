import { directSupertypes, ownType } from "../../model/hierarchy.js";
import { type ClassSymbol, createClass, withNested } from "../../model/symbols.js";
import type { ClassType } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { declareTypeParameters, resolveType } from "../type-names.js";
import { type BindBody, declareMembers } from "./declare-members.js";
import { annotationsOf, hasModifier, listMembers, type MemberSyntax } from "./member-list.js";
import { boxOverrides } from "./overrides.js";

const KINDS: Readonly<Record<string, ClassSymbol["kind"]>> = {
  class_declaration: "class",
  interface_declaration: "interface",
  annotation_type_declaration: "interface",
  enum_declaration: "enum",
};

export function isClassDeclaration({ type }: Syntax): boolean {
  return Object.hasOwn(KINDS, type);
}

interface Unfinished {
  /** Null once the supertypes are known. */
  header: Syntax | null;
  readonly members: readonly MemberSyntax[];
  /** Holds the class's type parameters. */
  readonly scope: Scope;
}

/** Takes classes from their names, through their supertypes and members, to their code. */
export class ClassDeclarations {
  readonly #unfinished = new Map<ClassSymbol, Unfinished>();

  /** Names a class and those nested in it. */
  outline({ node, declaration }: MemberSyntax, scope: Scope, placement: ClassSymbol["placement"]): ClassSymbol {
    const name = node.get("name").text;
    const outer = scope.enclosingClass;
    const holder = outer?.fullName ?? scope.file.unit.packageName;
    const kind = KINDS[node.type] ?? "class";
    const abstract = kind === "interface" || hasModifier(node, "abstract");
    const fullName = holder ? `${holder}.${name}` : name;
    const symbol = createClass({
      kind,
      name,
      fullName,
      placement,
      outer,
      abstract,
      declaration,
      annotations: annotationsOf(node),
    });
    this.#outlineBody(symbol, node, node.get("body"), scope);
    return symbol;
  }

  /** Declares the class of `new Supertype() { … }` completely. */
  anonymous(body: Syntax, supertype: ClassType, scope: Scope): ClassSymbol {
    const extendsIt = supertype.symbol.kind !== "interface" && supertype.symbol.kind !== "function";
    const symbol = createClass({
      kind: "class",
      name: "",
      fullName: `${scope.owner.fullName}.${body.start}`,
      placement: "anonymous",
      outer: scope.owner,
      declaration: { unit: scope.file.unit, start: body.start, comments: "", trailingComment: "" },
      superclass: extendsIt ? supertype : scope.classes.object,
      interfaces: extendsIt ? [] : [supertype],
    });
    this.#outlineBody(symbol, null, body, scope);
    this.complete([symbol]);
    return symbol;
  }

  #outlineBody(symbol: ClassSymbol, header: Syntax | null, body: Syntax, outerScope: Scope): void {
    const members = listMembers(body.children, outerScope.file.unit);
    const scope = outerScope.block();
    this.#unfinished.set(symbol, { header, members, scope });
    for (const member of members.filter(({ node }) => isClassDeclaration(node))) {
      const isInner = member.node.type === "class_declaration" && symbol.kind !== "interface";
      const placement = isInner && !hasModifier(member.node, "static") ? "inner" : "static";
      const nested = this.outline(member, scope.classBody(symbol), placement);
      symbol.nested.set(nested.name, nested);
    }
  }

  /** Resolves outlined classes, which may refer to each other. `onBound` hears of each whose code is done. */
  complete(classes: readonly ClassSymbol[], onBound?: (symbol: ClassSymbol) => void): void {
    const all = classes.flatMap(withNested);
    for (const symbol of all) this.#resolveHeader(symbol);
    const bodies = new Map(all.map((symbol) => [symbol, this.#declareMembers(symbol)]));
    for (const symbol of all) boxOverrides(symbol);
    for (const [symbol, pending] of bodies) {
      for (const bind of pending) bind();
      // Lets go of the syntax, which is most of the memory in use.
      bodies.delete(symbol);
      onBound?.(symbol);
    }
  }

  #declareMembers(symbol: ClassSymbol): BindBody[] {
    const unfinished = this.#unfinished.get(symbol);
    this.#unfinished.delete(symbol);
    return unfinished ? declareMembers(symbol, unfinished.members, unfinished.scope.classBody(symbol)) : [];
  }

  /** A member class, declared or inherited. Asked while supertypes are still being resolved. */
  findNested(symbol: ClassSymbol, name: string, seen = new Set<ClassSymbol>()): ClassSymbol | undefined {
    const own = symbol.nested.get(name);
    if (own || seen.has(symbol)) return own;
    seen.add(symbol);
    this.#resolveHeader(symbol);
    return directSupertypes(symbol)
      .map((parent) => this.findNested(parent.symbol, name, seen))
      .find(Boolean);
  }

  #resolveHeader(symbol: ClassSymbol): void {
    const unfinished = this.#unfinished.get(symbol);
    if (!unfinished?.header) return;
    const { header, scope } = unfinished;
    unfinished.header = null;
    symbol.typeParameters = declareTypeParameters(header, scope);
    const supertype = (node: Syntax): ClassType => {
      const type = resolveType(node, scope);
      return type.kind === "class" && !extendsItself(type.symbol, symbol) ? type : scope.classes.object;
    };
    const extended = header.find("superclass")?.at(-1);
    const implemented = (header.find("interfaces") ?? header.ofType("extends_interfaces"))?.at(-1).children ?? [];
    const base = symbol.kind === "enum" ? scope.classes.type("java.lang.Enum", ownType(symbol)) : scope.classes.object;
    symbol.superclass = extended ? supertype(extended) : base;
    symbol.interfaces = implemented.map(supertype);
  }
}

/** Java forbids it, but two versions of a class in one project can close a circle. */
function extendsItself(parent: ClassSymbol, symbol: ClassSymbol): boolean {
  return parent === symbol || directSupertypes(parent).some((type) => extendsItself(type.symbol, symbol));
}
