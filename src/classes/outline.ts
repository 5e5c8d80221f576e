import { type ParserOptions, parse } from "@babel/parser";
import type { Class, ImportDeclaration, Node, Program } from "@babel/types";
import type { SourceFile } from "../diagnostics/source-file.js";

export interface Import {
  readonly specifier: string;
  readonly offset: number;
  /** Takes only named exports, so the module need not run until one is used. */
  readonly deferrable: boolean;
}

export interface ImportedName {
  readonly specifier: string;
  /** Undefined for the whole namespace. */
  readonly exported: string | undefined;
}

/** What the loader needs to know about a module before it runs. */
export interface Outline {
  readonly program: Program;
  readonly imports: readonly Import[];
  readonly importedNames: ReadonlyMap<string, ImportedName>;
  readonly classes: readonly Class[];
}

const PARSER_OPTIONS: ParserOptions = {
  sourceType: "module",
  plugins: ["typescript", "decorators", "decoratorAutoAccessors", "explicitResourceManagement"],
  attachComment: false,
  createImportExpressions: true,
  // The transpiler is the judge of syntax.
  errorRecovery: true,
};

export function outlineOf(source: SourceFile): Outline {
  const { program } = parse(source.text, PARSER_OPTIONS);
  const imports: Import[] = [];
  const importedNames = new Map<string, ImportedName>();
  const classes: Class[] = [];
  const addImport = (from: Node | null | undefined, deferrable: boolean) => {
    if (from?.type === "StringLiteral") imports.push({ specifier: from.value, offset: from.start ?? 0, deferrable });
  };

  walk(program, (node) => {
    switch (node.type) {
      case "ClassDeclaration":
      case "ClassExpression":
        if (!("declare" in node && node.declare)) classes.push(node);
        break;
      case "ImportDeclaration":
        addImport(node.source, takesOnlyNames(node));
        for (const [local, name] of namesOf(node)) importedNames.set(local, name);
        break;
      case "ExportNamedDeclaration":
      case "ExportAllDeclaration":
      case "ImportExpression":
        addImport(node.source, false);
    }
  });
  return { program, imports, importedNames, classes };
}

function takesOnlyNames(declaration: ImportDeclaration): boolean {
  const names = namesOf(declaration);
  return names.length > 0 && names.every(([, { exported }]) => exported !== undefined && exported !== "default");
}

function namesOf({ source, specifiers }: ImportDeclaration): [string, ImportedName][] {
  return specifiers.map((name) => {
    let exported = name.type === "ImportDefaultSpecifier" ? "default" : undefined;
    if (name.type === "ImportSpecifier") {
      exported = name.imported.type === "Identifier" ? name.imported.name : name.imported.value;
    }
    return [name.local.name, { specifier: source.value, exported }];
  });
}

/** Iterative, because generated code can nest deeper than the stack. */
export function walk(root: Node, visit: (node: Node) => void): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (const value of Object.values(node)) {
      if (isNode(value)) pending.push(value);
      else if (Array.isArray(value)) for (const item of value) if (isNode(item)) pending.push(item);
    }
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}
