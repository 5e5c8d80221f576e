import type { Expression } from "../../el/syntax.js";

/** Offsets in the whole file; `end` is the first one after. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type PageNode = TextNode | CommentNode | ElNode | ScriptNode | DirectiveNode | ElementNode;

export interface TextNode extends Span {
  readonly kind: "text";
  /** Without its escapes. */
  readonly text: string;
}

export interface CommentNode extends Span {
  readonly kind: "comment";
}

export interface ElNode extends Span {
  readonly kind: "el";
  readonly expression: Expression;
}

export interface Code {
  /** Without its escapes. */
  readonly code: string;
  readonly codeStart: number;
  readonly codeEnd: number;
}

export interface ScriptNode extends Span, Code {
  readonly kind: "scriptlet" | "expression" | "declaration";
}

export interface DirectiveNode extends Span {
  readonly kind: "directive";
  /** It stands for a namespace of a JSP document, which need not be a tag library. */
  readonly isOptional?: boolean;
  readonly name: string;
  readonly attributes: readonly AttributeNode[];
}

/** A tag of a library that the page has declared. Any other markup is text. */
export interface ElementNode extends Span {
  readonly kind: "element";
  /** With its prefix. */
  readonly name: string;
  readonly attributes: readonly AttributeNode[];
  readonly children: readonly PageNode[];
}

export interface AttributeNode extends Span {
  readonly name: string;
  /** What stands between the quotes, as it was written. */
  readonly raw: string;
  readonly valueStart: number;
  /** Present if the value is `<%= … %>`. */
  readonly script?: Code;
}

/** The nodes and all that they contain, in the order of the file. */
export function* descendants(nodes: readonly PageNode[]): Generator<PageNode> {
  for (const node of nodes) {
    yield node;
    if (node.kind === "element") yield* descendants(node.children);
  }
}

export function splitName(name: string): { prefix: string; localName: string } {
  const colon = name.indexOf(":");
  return { prefix: name.slice(0, colon), localName: name.slice(colon + 1) };
}
