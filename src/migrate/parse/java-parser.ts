import { createRequire } from "node:module";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { isComment, Syntax } from "./syntax.js";

export type ParseJava = (source: SourceFile) => Syntax;

/** Lists of statements or members. A comment anywhere else moves up, to stand before its statement. */
const LISTS = new Set([
  "program",
  "block",
  "constructor_body",
  "class_body",
  "interface_body",
  "enum_body",
  "enum_body_declarations",
  "switch_block",
  "switch_block_statement_group",
]);

/** Nodes whose keywords or operators carry meaning although the grammar gives them no role. */
const KEYWORD_HOLDERS = new Set(["modifiers", "update_expression", "import_declaration"]);

/** Before Java 5 it was a common name for an Enumeration. Only the grammar sees the disguise, which is as long. */
const ENUM_AS_NAME = /\benum\b(?=\s*[=.;,)!:[])/g;

const NO_CHILDREN: readonly Syntax[] = [];

export async function loadJavaParser(): Promise<ParseJava> {
  await Parser.init();
  const grammar = createRequire(import.meta.url).resolve("@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm");
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  return (source) => {
    const tree = parser.parse(source.text.replace(ENUM_AS_NAME, "enu_"));
    if (!tree) throw new Error(`${source.name} could not be parsed`);
    const cursor = tree.walk();
    try {
      return copyNode({ cursor, source, hasErrors: tree.rootNode.hasError }, null, []);
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

interface Reading {
  readonly cursor: TreeCursor;
  readonly source: SourceFile;
  readonly hasErrors: boolean;
}

function copyNode(reading: Reading, role: string | null, strayComments: Syntax[]): Syntax {
  const { cursor, source, hasErrors } = reading;
  const { nodeType: type, startIndex, endIndex } = cursor;
  if (type === "string_literal" || !cursor.gotoFirstChild()) {
    return new Syntax(type, role, source, startIndex, endIndex, NO_CHILDREN);
  }
  const children: Syntax[] = [];
  const comments = LISTS.has(type) ? children : strayComments;
  do {
    // The parser makes up a token where one would mend the text. That is a guess, and so counts as an error.
    if (hasErrors && cursor.nodeIsMissing) {
      children.push(new Syntax("ERROR", null, source, cursor.startIndex, cursor.endIndex, NO_CHILDREN));
      continue;
    }
    const childRole = cursor.currentFieldName;
    if (!childRole && !KEYWORD_HOLDERS.has(type) && !cursor.nodeIsNamed) continue;
    const child = copyNode(reading, childRole, comments);
    (isComment(child) ? comments : children).push(child);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  // An array that has grown keeps spare room, which adds up over millions of nodes.
  return new Syntax(type, role, source, startIndex, endIndex, children.slice());
}
