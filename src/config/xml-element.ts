import type { Position } from "../diagnostics/source-file.js";

/** An element of a configuration file, which remembers where it was written. */
export class XmlElement {
  readonly children: XmlElement[] = [];
  /** The element's own character data, untrimmed. */
  text = "";

  constructor(
    readonly name: string,
    readonly attributes: ReadonlyMap<string, string>,
    readonly position: Position,
    private readonly attributePositions: ReadonlyMap<string, Position> = new Map(),
  ) {}

  attribute(name: string): string | undefined {
    return this.attributes.get(name);
  }

  /** Where an attribute stands, or else where the element does. */
  positionOf(attribute: string): Position {
    return this.attributePositions.get(attribute) ?? this.position;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  childrenNamed(name: string): XmlElement[] {
    return this.children.filter((child) => child.name === name);
  }

  /** The trimmed text of a child. */
  childText(name: string): string | undefined {
    return this.child(name)?.text.trim();
  }

  childTexts(name: string): string[] {
    return this.childrenNamed(name).map(({ text }) => text.trim());
  }
}
