import type { TSEntityName, TSType, TSTypeLiteral, TSTypeReference } from "@babel/types";
import type { Outline } from "./outline.js";

/** The name under which a module's `require` is known to the code written here. */
export const REQUIRE = "__kingpostRequire";

const KEYWORDS: Partial<Record<TSType["type"], string>> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "number",
  TSBooleanKeyword: "boolean",
  TSBigIntKeyword: "bigint",
  TSVoidKeyword: "void",
  TSUnknownKeyword: "unknown",
  TSAnyKeyword: "unknown",
  TSObjectKeyword: "unknown",
};
const OTHER = ['name:"other"'];
const MAX_ALIAS_DEPTH = 8;

/** Writes types as the source text of `TypeAnnotation`s. It goes by syntax, and follows only aliases in the same file. */
export class AnnotationWriter {
  /** The modules in which the annotations look for classes. */
  readonly specifiers = new Set<string>();
  readonly #aliases = new Map<string, TSType>();
  #depth = 0;

  constructor(private readonly outline: Outline) {
    for (const statement of outline.program.body) {
      const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (node?.type === "TSTypeAliasDeclaration") this.#aliases.set(node.id.name, node.typeAnnotation);
    }
  }

  write(type: TSType | undefined, optional = false): string {
    const fields = type ? this.#fields(type) : ['name:"unknown"'];
    return `{${[...fields, ...(optional ? ["nullable:true"] : [])].join(",")}}`;
  }

  #fields(type: TSType): string[] {
    switch (type.type) {
      case "TSArrayType":
        return ['name:"Array"', `arguments:[${this.write(type.elementType)}]`];
      case "TSParenthesizedType":
        return this.#fields(type.typeAnnotation);
      case "TSTypeOperator":
        if (type.operator !== "readonly" || type.typeAnnotation.type !== "TSArrayType") return OTHER;
        return ['name:"ReadonlyArray"', `arguments:[${this.write(type.typeAnnotation.elementType)}]`];
      case "TSUnionType":
        return this.#union(type.types);
      case "TSTypeReference":
        return this.#reference(type);
      case "TSTypeLiteral":
        return this.#indexSignature(type);
      case "TSTypeQuery":
        return type.exprName.type === "TSImportType" ? OTHER : this.#query(partsOf(type.exprName));
      default:
        return [`name:"${KEYWORDS[type.type] ?? "other"}"`];
    }
  }

  #union(types: readonly TSType[]): string[] {
    const present = types.filter(({ type }) => type !== "TSNullKeyword" && type !== "TSUndefinedKeyword");
    const nullable = present.length < types.length ? ["nullable:true"] : [];
    const literals = present.flatMap(literalOf);
    if (literals.length > 1 && literals.length === present.length) {
      return ['name:"union"', `literals:${JSON.stringify(literals)}`, ...nullable];
    }
    const [only, ...others] = present;
    return [...(only && others.length === 0 ? this.#fields(only) : OTHER), ...nullable];
  }

  #indexSignature({ members }: TSTypeLiteral): string[] {
    const [only, ...others] = members;
    if (only?.type !== "TSIndexSignature" || others.length > 0) return OTHER;
    return ['name:"Record"', `arguments:[{name:"string"},${this.write(only.typeAnnotation?.typeAnnotation)}]`];
  }

  #reference({ typeName, typeParameters }: TSTypeReference): string[] {
    const [head = "", ...tail] = partsOf(typeName);
    const typeArguments = typeParameters?.params ?? [];
    const alias = tail.length === 0 ? this.#aliases.get(head) : undefined;
    if (alias) return this.#follow(alias);
    if (["Promise", "Readonly"].includes(head) && typeArguments[0]) return this.#fields(typeArguments[0]);

    const name = tail.at(-1) ?? this.outline.importedNames.get(head)?.exported ?? head;
    const fields = [`name:${JSON.stringify(name)}`, `resolve:()=>${[this.#valueOf(head), ...tail].join("?.")}`];
    if (typeArguments.length > 0) fields.push(`arguments:[${typeArguments.map((type) => this.write(type))}]`);
    return fields;
  }

  #query([head = "", ...tail]: readonly string[]): string[] {
    return [...OTHER, `sample:()=>${[this.#valueOf(head), ...tail].join("?.")}`];
  }

  #follow(alias: TSType): string[] {
    if (this.#depth >= MAX_ALIAS_DEPTH) return OTHER;
    this.#depth++;
    const fields = this.#fields(alias);
    this.#depth--;
    return fields;
  }

  /** Goes past the import itself, which is erased if it is only used as a type. */
  #valueOf(name: string): string {
    const imported = this.outline.importedNames.get(name);
    if (!imported) return `(typeof ${name}==="undefined"?undefined:${name})`;
    if (!/^(\.|kingpost(\/|$))/.test(imported.specifier)) return "(undefined)";
    this.specifiers.add(imported.specifier);
    const namespace = `${REQUIRE}(${JSON.stringify(imported.specifier)})`;
    return imported.exported === undefined ? namespace : `${namespace}?.[${JSON.stringify(imported.exported)}]`;
  }
}

function partsOf(name: TSEntityName): string[] {
  return name.type === "Identifier" ? [name.name] : [...partsOf(name.left), name.right.name];
}

function literalOf(type: TSType): (string | number)[] {
  if (type.type !== "TSLiteralType") return [];
  return type.literal.type === "StringLiteral" || type.literal.type === "NumericLiteral" ? [type.literal.value] : [];
}
