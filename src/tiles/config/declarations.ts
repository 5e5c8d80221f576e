import type { Written } from "../../config/declaration.js";
import type { ClassReference } from "../../config/web-config.js";
import type { Position } from "../../diagnostics/source-file.js";

/** A `<definition>` as plain data. What it leaves to its parent is undefined. */
export interface DefinitionDeclaration {
  readonly name: string;
  readonly at: Position;
  readonly parent: Written | undefined;
  readonly path: Written | undefined;
  readonly role: string | undefined;
  readonly controller: ControllerDeclaration | undefined;
  readonly attributes: ReadonlyMap<string, ValueDeclaration>;
}

export interface ControllerDeclaration extends Written {
  /** Without one, it is a class if there is such a class. */
  readonly type: "classname" | "url" | undefined;
}

export type ValueDeclaration = TextDeclaration | ListDeclaration | BeanDeclaration;

export interface TextDeclaration {
  readonly kind: "text";
  readonly text: string | undefined;
  /** In lower case. */
  readonly type: string | undefined;
  readonly at: Position;
}

export interface ListDeclaration {
  readonly kind: "list";
  readonly items: readonly ValueDeclaration[];
}

export interface BeanDeclaration extends ClassReference {
  readonly kind: "bean";
  readonly properties: ReadonlyMap<string, Written>;
}

export type Definitions = ReadonlyMap<string, DefinitionDeclaration>;
