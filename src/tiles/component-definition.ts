import type { Position } from "../diagnostics/source-file.js";
import { PageText } from "../el/page-text.js";
import { entriesOf, type MapValue } from "../values/collections.js";
import { toText } from "../values/to-text.js";
import type { ControllerDeclaration } from "./config/declarations.js";
import { TileController } from "./controllers.js";
import { ATTRIBUTE_TYPES, TypedAttribute, visibleValue } from "./typed-attribute.js";

/** A layout page, with the attributes to fill it. Those from a file are shared by all requests: change a copy. */
export class ComponentDefinition {
  /** @internal */
  readonly attributes = new Map<string, unknown>();
  /** @internal */
  controller: TileController | null = null;
  /** @internal Where a file declares it. */
  at: Position | undefined;
  #name: string | null = null;
  #path: string | null = null;
  #role: string | null = null;

  constructor(original?: ComponentDefinition | null);
  constructor(name: string | null, path: string | null, attributes?: MapValue | null);
  constructor(
    first: ComponentDefinition | string | null = null,
    path: string | null = null,
    attributes?: MapValue | null,
  ) {
    if (first instanceof ComponentDefinition) {
      this.attributes = new Map(first.attributes);
      this.controller = first.controller;
      this.#name = first.#name;
      this.#path = first.#path;
      this.#role = first.#role;
    } else {
      this.#name = first;
      this.#path = path;
      for (const [name, value] of entriesOf(attributes ?? {})) this.putAttribute(String(name), value);
    }
  }

  getName(): string | null {
    return this.#name;
  }

  setName(name: string | null): void {
    this.#name = name;
  }

  getPath(): string | null {
    return this.#path;
  }

  setPath(path: string | null): void {
    this.#path = path;
  }

  getPage(): string | null {
    return this.getPath();
  }

  setPage(path: string | null): void {
    this.setPath(path);
  }

  getTemplate(): string | null {
    return this.getPath();
  }

  setTemplate(path: string | null): void {
    this.setPath(path);
  }

  getRole(): string | null {
    return this.#role;
  }

  setRole(role: string | null): void {
    this.#role = role;
  }

  getController(): string | null {
    return this.controller?.name ?? null;
  }

  getControllerType(): string | null {
    return this.controller?.type ?? null;
  }

  setControllerClass(className: string): void {
    this.#setController(className, "classname");
  }

  setControllerUrl(url: string): void {
    this.#setController(url, "url");
  }

  getAttribute(name: string): unknown {
    return visibleValue(this.attributes.get(name));
  }

  /** A copy. */
  getAttributes(): Map<string, unknown> {
    return new Map(Array.from(this.attributes, ([name, value]) => [name, visibleValue(value)]));
  }

  putAttribute(name: string, value: unknown): void {
    this.attributes.set(name, value);
  }

  /** Puts text of a type: `string` (or true), `page` (or false) or `definition`. */
  put(name: string, content: unknown, type: string | boolean | null = false, _role: string | null = null): void {
    const typeName = typeof type === "boolean" ? (type ? "string" : "page") : type;
    const known = ATTRIBUTE_TYPES.get(typeName?.toLowerCase() ?? "");
    this.putAttribute(name, known && content !== null ? new TypedAttribute(known, PageText.of(content)) : content);
  }

  toString(): string {
    return `{name=${this.#name}, path=${this.#path}, role=${this.#role}, attributes=${toText(this.attributes)}}`;
  }

  #setController(name: string, type: ControllerDeclaration["type"]): void {
    this.controller = new TileController(name, type);
  }
}
