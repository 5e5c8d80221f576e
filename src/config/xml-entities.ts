import { type Position, SourceFile } from "../diagnostics/source-file.js";
import type { Resource } from "../values/resource.js";
import { decodeXml } from "./decode-xml.js";
import { XmlFault } from "./xml-fault.js";

/** Finds the file that an entity names, relative to the document, if it lies inside the application. */
export type EntityFinder = (reference: string) => Resource | undefined;

interface EntityVisitor {
  text(plain: string): void;
  entity(content: SourceFile): void;
}

const DECLARATIONS = /<!--.*?-->|<!ENTITY\s+([^\s%]+)\s+(SYSTEM\s+|PUBLIC\s+(?:"[^"]*"|'[^']*')\s+)?(["'])(.*?)\3/gs;
/** The parser can only replace an entity with text, so it gets a mark that no XML text can hold. */
const MARK = "\0";
const MAX_DEPTH = 8;
const MAX_EXPANSIONS = 10_000;
const MAX_CHARACTERS = 16_000_000;

/** The entities of one document. Large applications use them to split a configuration over files. */
export class Entities {
  readonly #contents = new Map<string, (at: Position) => SourceFile>();
  #depth = 0;
  #expansions = 0;
  #characters = 0;

  constructor(private readonly find: EntityFinder | undefined) {}

  static occurIn(text: string): boolean {
    return text.includes(MARK);
  }

  declare(doctype: string, document: SourceFile): this {
    for (const [, name, external, , value = ""] of doctype.matchAll(DECLARATIONS)) {
      if (name === undefined || this.#contents.has(name)) continue;
      this.#contents.set(name, (at) => (external ? this.#readFile(value, at) : new SourceFile(document.name, value)));
    }
    return this;
  }

  announceTo(replacements: Record<string, string>): void {
    for (const name of this.#contents.keys()) replacements[name] = MARK + name + MARK;
  }

  expand(text: string, here: () => Position, visitor: EntityVisitor): void {
    for (const [index, part] of text.split(MARK).entries()) {
      if (index % 2 === 0) visitor.text(part);
      else this.#visit(part, here(), visitor);
    }
  }

  #visit(name: string, at: Position, visitor: EntityVisitor): void {
    const content = this.#contents.get(name)?.(at);
    if (!content) return;
    this.#characters += content.text.length;
    if (++this.#depth > MAX_DEPTH || ++this.#expansions > MAX_EXPANSIONS || this.#characters > MAX_CHARACTERS) {
      throw new XmlFault("refused-entity", at, `The entity "${name}" refers to itself or expands too far.`);
    }
    visitor.entity(content);
    this.#depth--;
  }

  #readFile(reference: string, at: Position): SourceFile {
    const file = this.find?.(reference);
    if (!file) throw new XmlFault("refused-entity", at, `"${reference}" is not a file inside the application.`);
    return decodeXml(file);
  }
}
